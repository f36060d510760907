import type { Advice } from '../../core/finding.js';
import { fixedIf, listed, nearest, withEnding, withNear } from '../../core/suggest.js';
import type { Attach, Reference } from '../../syntax/ast.js';
import { moveBelow } from '../../syntax/lines.js';
import { quoted } from '../../syntax/literals.js';
import { lineOf } from '../../core/position.js';
import type { Style } from '../model.js';
import type { Reader } from './reader.js';

export const IN_MISSING_INCLUDE = ' It may be in the included file that was not found.';

const afterMissingInclude = ({ theme }: Reader): string =>
  theme.trace.includes.some(({ file }) => !file) ? IN_MISSING_INCLUDE : '';

export function describeUndefinedTarget(reader: Reader, node: Attach): Advice {
  const { what, target, end } = node;
  const { styles, keySets, trace } = reader.theme;
  const { file } = reader.current;
  const lack = `There is no ${what} \`${target.text}\`.`;
  if (!reader.maySuggest()) return { message: lack };
  const following = trace.documents.get(file)?.statements.filter(({ start }) => start >= end) ?? [];
  const later = following.find((other) => other.kind === what && other.name?.text === target.text);
  if (!later) {
    const near = nearest(target.text, (what === 'style' ? styles : keySets).keys());
    return near ? withNear(lack, near, target, quoted(near)) : { message: lack + afterMissingInclude(reader) };
  }
  const line = lineOf(file, later.start);
  const edits = moveBelow(file.text, node, later);
  // Of two lines that match a widget the later one wins, so moving past another could change the look.
  const keepsOrder = !following.some(({ kind, start }) => start < later.start && /attach|include|mistake/.test(kind));
  const passesSwitch = /gtkrc-(?:enable|disable)(?!-)/.test(file.text.slice(end, later.end));
  return fixedIf(keepsOrder && !passesSwitch, {
    message: `The ${what} \`${target.text}\` is not defined until line ${line}. Move this line below it.`,
    suggestions: edits && [{ title: `Move this line below the ${what} \`${target.text}\``, edits }],
  });
}

export function describeUndefinedColor(reader: Reader, node: Reference, style?: Style): Advice {
  const { name } = node;
  const { colorScheme, styles } = reader.theme;
  if (!style) return { message: `A setting cannot use a symbolic colour such as \`@${name}\`.` };
  const lack = `There is no colour \`@${name}\``;
  const lost = reader.rejectedColors.get(name);
  if (lost) return { message: `${lack}: ${lost}.` };
  if (!reader.maySuggest()) return { message: `${lack}.` };
  const owner = [...styles.values()].find(({ namedColors }) => namedColors.has(name));
  if (owner)
    return { message: `${lack} here: only the style \`${owner.name}\` and those that inherit from it have one.` };
  const names = [...new Set([...style.namedColors.keys(), ...colorScheme.keys()])];
  const near = nearest(name, names);
  const others = names.filter((other) => other !== near);
  const verb = others.length > 1 ? 'are' : 'is';
  if (near) {
    const rest = others.length ? ` There ${verb} also ${listed(others, 'and')}.` : '';
    return withEnding(withNear(`${lack}.`, near, node, `@${near}`), rest);
  }
  const known = others.length ? `So far there ${verb} ${listed(others, 'and')}.` : 'None is defined before this line.';
  return { message: `${lack}.${afterMissingInclude(reader)} ${known}` };
}
