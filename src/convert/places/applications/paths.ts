import type { PathStep } from '../../../theme/cascade.js';
import type { Application } from './application.js';

export const ownClassesOf = ({ classes }: Application): string[] => Object.keys(classes);

export const ownNamesOf = ({ widgets }: Application): string[] => [
  ...new Set(widgets.flatMap(({ path }) => path.match(/(?<=#)[^.]+/g) ?? [])),
];

/** Reads one step of a path, `Class` or `Class#name`. */
export function stepOf(text: string, { classes }: Application): PathStep {
  const [own = '', name] = text.split('#');
  const subclasses: string[] = [];
  let base = own;
  for (; classes[base]; base = classes[base] as string) subclasses.push(base);
  return { type: base, name, subclasses: subclasses.length ? subclasses : undefined };
}

/** GTK 2's class behind the last step of a path. */
export const gtkClassOf = (path: string, application: Application): string =>
  stepOf(path.slice(path.lastIndexOf('.') + 1), application).type;
