import { isA, isAbstract, isKnownClass, isNotAWidget, widgetClasses } from '../../gtk/classes.js';
import type { PatternKind } from '../../gtk/priorities.js';
import type { Dialect } from '../../gtk/states.js';

/** The start of a statement, as in `widget_class "*<GtkRange>"`. */
export type Match = readonly [kind: PatternKind, pattern: string];

/** `why` ends the sentence "This pattern never matches: …". `instead` is free of this fault, but may have another. */
type Fault = readonly [why: string, instead?: Match | false];
type Reason = (pattern: string, kind: PatternKind, dialect: Dialect) => Fault | '' | false | undefined;

const empty: Reason = (pattern) => !pattern && ['it is empty.'];

const pathAsClass: Reason = (pattern, kind) =>
  kind === 'class' &&
  pattern.includes('.') && ['`class` matches one class name, not a path.', ['widget_class', pattern]];

const brackets: Reason = (pattern, kind, dialect) => {
  // A widget's name can hold anything: menus from an item factory are named like `<main>`.
  if (!(kind === 'widget' ? /<Gtk\w+>/ : /[<>]/).test(pattern)) return undefined;
  const [, only] = /^[*.]*<(\w+)>$/.exec(pattern) ?? [];
  if (dialect === 'gtk1') return ['GTK 1.2 takes `<Class>` as plain text.', !!only && ['class', only]];
  const why = `\`<Class>\` has a meaning only in \`widget_class\`, and is plain text in \`${kind}\`.`;
  if (kind !== 'widget_class') return [why, only ? ['class', only] : ['widget_class', pattern]];
  if (/[<>]/.test(pattern.replace(/<[^<>]*>/g, ''))) return ['its angle brackets are not in pairs.'];
  if (/<[\w+-]*[*?.]|<>/.test(pattern)) return ['angle brackets take one class name, without wildcards or dots.'];
  return /\w<|>\w/.test(pattern) && ['`<Class>` is a whole step of the path, so it needs a `.` or a `*` beside it.'];
};

const strayCharacter: Reason = (pattern, kind) => {
  const stray = kind !== 'widget' && /[^\w+.*?<>-]/u.exec(pattern)?.[0];
  const why = `no class name holds ${stray === ' ' ? 'a space' : `\`${stray}\``}. The only wildcards are \`*\` and \`?\`.`;
  return stray && [why, [kind, pattern.replace(/\B | \B/g, '')]];
};

const emptyStep: Reason = (pattern, kind) =>
  kind === 'widget_class' &&
  /^\.(?!<)|\.\.|\.$/.test(pattern) && ['a `.` stands between two widgets, and one of them is missing.'];

const notAWidget: Reason = (pattern, kind, dialect) => {
  // GtkEditable became an interface in GTK 2, and only `<GtkEditable>` matches the classes that have it.
  const entries: Match | false = /^[*.]*\w+\*?$/.test(pattern) && ['class', 'GtkEntry'];
  if (dialect === 'gtk2' && /(?:^|[.*])GtkEditable(?:$|[.*])/.test(pattern))
    return ['`GtkEditable` is an interface in GTK 2, not a class.', entries];
  const name = pattern.split(/[.*<>]/).find(isNotAWidget);
  return name && [`\`${name}\` is not a widget.`, name.startsWith('GtkTooltip') && ['widget', 'gtk-tooltip*']];
};

const notFromWindow: Reason = (pattern, kind, dialect) => {
  const [, bracket, name = '', next] = /^(<?)(\w+)(>|\*|\.|$)/.exec(pattern) ?? [];
  if (kind === 'class' || !isKnownClass(name, dialect) || (bracket && isA('GtkWindow', name))) return undefined;
  const starts = next === '*' ? widgetClasses(dialect).filter((type) => type.startsWith(name)) : [name];
  if (starts.some((type) => isA(type, 'GtkWindow', dialect) || type === 'GtkInvisible')) return undefined;
  // `*GtkScale*` would match only a GtkScaleButton.
  const wider = !bracket && isAbstract(name, dialect) && withSubclasses(pattern, name, dialect);
  return [`a path starts at the window, never at a \`${name}\`.`, wider || [kind, `*${pattern}`]];
};

/** GTK 1.2 can take in subclasses only with `class`, which has no path. A widget's name has no place in `widget_class`. */
function withSubclasses(pattern: string, name: string, dialect: Dialect): Match | false {
  const words = pattern.match(/[\w-]+/g) ?? [];
  if (dialect === 'gtk1') return words.length === 1 && ['class', name];
  const bracketed = pattern.replace(new RegExp(`(?<![\\w<])${name}\\b`), '<$&>');
  return words.every((word) => /^[A-Z]/.test(word)) && ['widget_class', bracketed];
}

const abstractStep: Reason = (pattern, kind, dialect) => {
  // `*GtkScale*` matches a GtkScaleButton, and `*GtkWidget*` Mozilla's MozillaGtkWidget.
  const isWhole = (name: string): boolean =>
    name !== 'GtkWidget' && !widgetClasses(dialect).some((type) => type.startsWith(name) && !isAbstract(type, dialect));
  const steps = kind === 'class' ? [] : [...pattern.matchAll(/(?<=^|[.*])(Gtk\w+)(?=$|\.|(\*))/g)];
  const name = steps.find(([name, , star]) => isAbstract(name, dialect) && (!star || isWhole(name)))?.[0];
  const why = `a path holds each widget's exact class, and there are only subclasses of \`${name}\`.`;
  return name && [why, withSubclasses(pattern, name, dialect)];
};

const holdsWidgets = (type: string, dialect: Dialect): boolean =>
  isA(type, 'GtkContainer', dialect) || isA('GtkContainer', type, dialect);

const childOfLeaf: Reason = (pattern, kind, dialect) => {
  const leaf = [...pattern.matchAll(/(?:^|[.*<])(Gtk\w+)(?:>\*?\.|\.|>\*?<)(?=\*?\.?<?\w)/g)]
    .map(([, name = '']) => name)
    .find((name) => isKnownClass(name, dialect) && !holdsWidgets(name, dialect));
  return kind === 'widget_class' && leaf && [`a \`${leaf}\` has no widgets inside it.`];
};

const REASONS = [
  empty,
  pathAsClass,
  brackets,
  strayCharacter,
  emptyStep,
  notAWidget,
  notFromWindow,
  abstractStep,
  childOfLeaf,
];

/** `instead` is given only if it can match, which may take a few steps: `GtkRange*` needs both brackets and a `*`. */
export function whyUnmatchable([kind, pattern]: Match, dialect: Dialect, stepsLeft = 4): Fault | undefined {
  for (const reason of REASONS) {
    const [why, instead] = reason(pattern, kind, dialect) || [];
    if (!why) continue;
    if (!instead || !stepsLeft) return [why];
    const next = whyUnmatchable(instead, dialect, stepsLeft - 1);
    return [why, next ? next[1] : instead];
  }
  return undefined;
}
