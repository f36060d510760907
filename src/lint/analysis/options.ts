import { at, textOf } from '../../core/source.js';
import { clamp } from '../../gtk/color.js';
import type { OptionUse } from '../../theme/trace.js';
import { replace } from '../fix.js';
import type { Problem } from '../rule.js';

export function outOfRange({ node, origin, table, spec, value }: OptionUse): Problem | undefined {
  if (!spec.range || spec.retired) return undefined;
  const [low, high] = spec.range;
  const numbers = [value].flat().filter((item) => typeof item === 'number');
  if (numbers.every((number) => number >= low && number <= high)) return undefined;
  const range = Number.isFinite(high) ? `from ${low} to ${high}` : `from ${low} up`;
  const effective = numbers.map((number) => clamp(number, low, high)).join(' ');
  const name = `\`${node.name.text}\``;
  const written = numbers.join(' ');
  const problem = (message: string): Problem => ({ message, origin: at(origin.file, node.value) });
  if (spec.clamps || spec.clampsLater) {
    const isFactor = spec.type.kind === 'custom' && numbers.length === 1;
    return problem(
      `${isFactor ? 'The factor of ' : ''}${name} runs ${range}, so ${written} is clamped to ${effective}.`,
    );
  }
  if (spec.type.kind === 'integer')
    return problem(`${name} runs ${range}, so ${written} means nothing to ${table.name}.`);
  return problem(`${name} is meant to run ${range}, and ${table.name} does not clamp ${written} to that.`);
}

export function olderName({ node, origin, spec, value }: OptionUse): Problem | undefined {
  const { renamed, olderWords = {} } = spec;
  const written = textOf(at(origin.file, node.value));
  if (renamed && value !== undefined) {
    const translated = String(renamed.translate?.(value) ?? written);
    const current = spec.type.kind === 'float' && /^\d+$/.test(translated) ? `${translated}.0` : translated;
    const message = `\`${node.name.text}\` is an older name. Write \`${renamed.to} = ${current}\`.`;
    return { message, origin, fix: [...replace(node.name, renamed.to), ...replace(node.value, current)] };
  }
  const word = Object.hasOwn(olderWords, written) ? olderWords[written] : undefined;
  if (!word) return undefined;
  return {
    message: `\`${written}\` is an older name. Write \`${word}\`.`,
    origin: at(origin.file, node.value),
    fix: replace(node.value, word),
  };
}
