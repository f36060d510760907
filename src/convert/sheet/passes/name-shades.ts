import type { ChildNode } from 'postcss';
import { commentNode, statementNode } from '../tree.js';

/** A string is matched too, so that nothing within it is. */
const SHADE = /"(?:[^"\\\n]|\\.)*"|shade\(@([\w-]+), (\d+(?:\.\d\d?)?)\)/g;

/** With fewer uses, a name would save less than its definition takes. */
const LEAST_USES = 5;

/**
 * Engines shade a few colours over and over. This gives the commonest shades short names, such as `@bg_96` for
 * `shade(@bg_color, 0.96)`. `taken` has the names that the stylesheet defines already.
 */
export function nameShades(texts: readonly string[], taken: Set<string>): [definitions: ChildNode[], texts: string[]] {
  const uses = new Map<string, number>();
  const names = new Map<string, string>();
  const definitions: ChildNode[] = [];
  for (const text of texts)
    for (const [formula, color, factor] of text.matchAll(SHADE)) {
      uses.set(formula, (uses.get(formula) ?? 0) + 1);
      if (!color || uses.get(formula) !== LEAST_USES) continue;
      const stems = [color.replace(/^theme_(?=[a-z])|_color(?![a-z])/g, ''), color];
      const name = stems.map((stem) => `${stem}_${Math.round(100 * Number(factor))}`).find((each) => !taken.has(each));
      if (!name) continue;
      taken.add(name);
      names.set(formula, `@${name}`);
      definitions.push(statementNode('define-color', `${name} ${formula}`));
    }
  if (definitions.length) definitions.unshift(commentNode('Shades of those, in percent'));
  return [definitions, texts.map((text) => text.replace(SHADE, (formula) => names.get(formula) ?? formula))];
}
