import { isKnownClass, isNotAWidget, widgetClasses } from '../../gtk/classes.js';
import { remember } from '../../core/memo.js';
import { nearest, withNear } from '../../core/suggest.js';
import type { Attach } from '../../syntax/ast.js';
import { type Origin, at, spanWithin } from '../../core/source.js';
import type { Problem, Rule } from '../rule.js';

let allClasses: string[] | undefined;

/** The class that `word` is a slip for. An `open` word is followed by a wildcard, so it may be a name's start. */
function intended(word: string, open: boolean): string | undefined {
  if (isKnownClass(word) || isNotAWidget(word)) return undefined;
  const classes = (allClasses ??= [...new Set([...widgetClasses('gtk2'), ...widgetClasses('gtk1')])]);
  if (classes.some((name) => (open ? name.startsWith(word) : name === word))) return undefined;
  // C's name for the structure of a class: `GtkCheckButtonClass`.
  if (classes.includes(word.replace(/Class$/, ''))) return word.replace(/Class$/, '');
  const near = nearest(word, classes, word.length < 12 ? 1 : 2);
  // Applications name their variants so: GtkXText, GtkSCTree.
  const isVariant = near && /^Gtk[A-Z]{2}/.test(word) && word.slice(4).endsWith(near.slice(3));
  return isVariant ? undefined : near;
}

/** The names that must be a class's whole name to match. Elsewhere `*MenuItem` is a fine way to leave out `Gtk`. */
const wholeClassNames = ({ by, pattern }: Attach): string[] =>
  by === 'widget' ? [] : (pattern.text.match(by === 'class' ? /^\w+$/ : /(?<=<)\w+(?=>)/g) ?? []);

/** The word stands at `index` of the pattern, or later. */
const slip = (word: string, near: string, origin: Origin, index: number): Problem => ({
  ...withNear(`GTK has no class \`${word}\`, so this applies to nothing.`, near, spanWithin(origin, word, index)),
  origin,
});

export const misspelledClass: Rule = {
  name: 'misspelled-class',
  severity: 'warning',
  summary: "A class name is nearly one of GTK's.",
  explanation: `GTK takes any name, since applications have classes of their own, and so a slip matches nothing. Two kinds
are reported: a near miss such as \`GtkTreeview\` (case matters), and a class without its \`Gtk\`, such as \`class "Button"\`.`,
  example: {
    bad: `style "calm" { xthickness = 1 }
class "GtkTreeview" style "calm"`,
    good: `style "calm" { xthickness = 1 }
class "GtkTreeView" style "calm"`,
  },
  *check(context) {
    const slips = new Map<string, string>();
    const names = [
      ...context.nodes('attach').map(({ node, file }) => ({ span: node.pattern, file, isName: node.by === 'widget' })),
      ...context.nodes('property').map(({ node, file }) => ({ span: node.owner, file, isName: false })),
    ];
    for (const { node, file } of context.nodes('attach')) {
      const word = wholeClassNames(node).find((name) => isKnownClass(`Gtk${name}`));
      if (word) yield slip(word, `Gtk${word}`, at(file, node.pattern), node.pattern.text.indexOf(`<${word}>`));
    }
    for (const { span, file, isName } of names) {
      for (const { 0: whole, 1: word = '', 2: wildcard, index } of span.text.matchAll(
        /(?<![\w?-])((?:gtk|gkt)[a-z]+)(?![\w-])([*?])?/gi,
      )) {
        if (isName && !/^Gtk[A-Z]/.test(word)) continue;
        const near = remember(slips, whole, () => intended(word, Boolean(wildcard)) ?? '');
        if (near) yield slip(word, near, at(file, span), index);
      }
    }
  },
};
