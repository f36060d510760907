import { listed } from '../../core/suggest.js';
import type { NumberNode } from '../../syntax/ast.js';
import { keywordsOf } from '../../syntax/grammar/keywords.js';
import { listOfFitted, Misfit, wordAmong } from '../../syntax/options/misfit.js';
import type { CustomType } from '../../syntax/options/table.js';

export const SHADOW_KINDS = keywordsOf('shadowKind', 'xeno');
export const SIDES = keywordsOf('side', 'xeno');
export const SLOPES = keywordsOf('slope', 'xeno');
const NONE = keywordsOf('none', 'xeno');
const INTERLACED = keywordsOf('interlaced', 'xeno');

/** The kinds that draw something. */
export const DRAWN_KINDS = SHADOW_KINDS.filter((kind) => !NONE.includes(kind));

/** Stored as `[kind, side]` or `['none']`. */
export const SHADOW: CustomType = {
  kind: 'custom',
  name: 'shadow',
  description: `\`none\`, or \`in\` or \`out\` after an optional ${listed(DRAWN_KINDS)}`,
  sharedWords: [...SHADOW_KINDS, ...SIDES],
  read([first, second]) {
    if (second) {
      const shadow = listOfFitted([wordAmong(first, SHADOW_KINDS), wordAmong(second, SIDES)]);
      return Array.isArray(shadow) && shadow[0] === 'none' ? ['none'] : shadow;
    }
    const word = wordAmong(first, [...NONE, ...SIDES]);
    if (word instanceof Misfit) return word;
    return word === 'none' ? ['none'] : ['default', word];
  },
};

/** Stored as `[slope, interlaced, factor]` or `['none']`. */
export const GRADIENT: CustomType = {
  kind: 'custom',
  name: 'gradient',
  description: `\`none\`, or ${listed(SLOPES)}, then an optional \`interlaced\` and a factor`,
  read([first, ...rest]) {
    const factor = rest.pop() as NumberNode | undefined;
    if (!factor) return listOfFitted([wordAmong(first, NONE)]);
    const word = rest[0] && wordAmong(rest[0], INTERLACED);
    const interlaced = word instanceof Misfit ? word : Boolean(word);
    return listOfFitted([wordAmong(first, SLOPES), interlaced, factor.number]);
  },
};

/** Stored as `[x, y]`. */
export const ALIGNMENT: CustomType = {
  kind: 'custom',
  name: 'align',
  description: 'two numbers with a space between them',
  read: (parts) => parts.map((part) => (part as NumberNode).number),
};
