import { printTree, treeOf } from './tree.js';

/** The standard colours that libadwaita has variables for. */
const STANDARD_NAMES = ['accent_bg_color', 'accent_fg_color', 'error_color', 'warning_color', 'success_color'];

const OTHERS = {
  '--border-color': '@borders',
  '--border-opacity': '15%',
  '--dim-opacity': '60%',
  '--disabled-opacity': '50%',
  '--window-radius': '0',
};

/** The variables that applications read since libadwaita 1.6, each from the named colour of the same name. */
export function printVariables(colorNames: readonly string[]): string {
  const colors = [...STANDARD_NAMES, ...colorNames].map((name): [string, string] => [
    `--${name.replaceAll('_', '-')}`,
    `@${name}`,
  ]);
  const declarations = { ...Object.fromEntries(colors), ...OTHERS };
  return printTree(treeOf([{ title: "libadwaita's variables", groups: [{ selectors: [':root'], declarations }] }]));
}
