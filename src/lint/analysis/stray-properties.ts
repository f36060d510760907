import { isKnownClass } from '../../gtk/classes.js';
import { stylePropertiesOf } from '../../gtk/style-properties.js';
import { STYLE_PROPERTIES } from '../../gtk/style-property-table.js';
import { oncePer, remember } from '../../core/memo.js';
import { nearest } from '../../core/suggest.js';
import type { Property } from '../../syntax/ast.js';
import { dashed, type Located, type RuleContext } from '../context.js';

interface Guess {
  /** The other classes that have a property of this very name. */
  owners: string[];
  /** Failing that, the name that it is a slip for. */
  near?: string;
}

function guess(owner: string, name: string): Guess {
  const owners = Object.keys(STYLE_PROPERTIES).filter((type) => Object.hasOwn(STYLE_PROPERTIES[type] ?? {}, name));
  if (owners.length) return { owners };
  if (isKnownClass(owner)) return { owners, near: nearest(name, stylePropertiesOf(owner).keys()) };
  // An application's class has names of its own, some close to GTK's on purpose: `vlink-color`.
  const inherited = [...stylePropertiesOf('GtkWidget').keys()].filter((known) => known[0] === name[0]);
  return { owners, near: nearest(name, inherited, 1) };
}

/** The style properties that their class does not have, as far as GTK's own tables go. */
export const strayProperties = oncePer((context: RuleContext): (Located<Property> & Guess)[] => {
  const guesses = new Map<string, Guess>();
  return context.nodes('property').flatMap((located) => {
    const [owner, name] = [located.node.owner.text, dashed(located.node.name.text)];
    if (stylePropertiesOf(owner).has(name)) return [];
    return { ...located, ...remember(guesses, `${isKnownClass(owner) && owner}::${name}`, () => guess(owner, name)) };
  });
});
