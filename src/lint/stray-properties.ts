import { isKnownClass } from '../gtk/classes.js';
import { stylePropertiesOf } from '../gtk/style-properties.js';
import { STYLE_PROPERTIES } from '../gtk/style-property-table.js';
import { remember } from '../memo.js';
import { nearest } from '../suggest.js';
import type { Property } from '../syntax/ast.js';
import { dashed, type Located, type RuleContext } from './context.js';

interface Guess {
  /** The other classes that have a property of this very name. */
  owners: string[];
  /** Failing that, the name that it is a slip for. */
  near?: string;
}

function guess(owner: string, name: string): Guess {
  const tables = Object.entries(STYLE_PROPERTIES);
  const owners = tables.filter(([, properties]) => Object.hasOwn(properties, name)).map(([type]) => type);
  if (owners.length) return { owners };
  if (isKnownClass(owner)) return { owners, near: nearest(name, stylePropertiesOf(owner).keys()) };
  // An application's class can derive from any of GTK's, and have names of its own that are close to theirs.
  return {
    owners,
    near: nearest(
      name,
      tables.flatMap(([, properties]) => Object.keys(properties)),
      1,
    ),
  };
}

const found = new WeakMap<RuleContext, (Located<Property> & Guess)[]>();

/** The style properties that their class does not have, as far as GTK's own tables go. */
export const strayProperties = (context: RuleContext): (Located<Property> & Guess)[] =>
  remember(found, context, () => {
    const guesses = new Map<string, Guess>();
    return context.nodes('property').flatMap((located) => {
      const [owner, name] = [located.node.owner.text, dashed(located.node.name.text)];
      if (stylePropertiesOf(owner).has(name)) return [];
      return { ...located, ...remember(guesses, `${isKnownClass(owner) && owner}::${name}`, () => guess(owner, name)) };
    });
  });
