import type { Advice } from '../../core/finding.js';
import { fixedIf, listed, nearest, squashed, suggestion, withLead } from '../../core/suggest.js';
import type { Span } from '../ast.js';
import { blockNamesIn } from '../containers.js';
import type { Complaint, Cursor } from '../cursor.js';
import { engineRule, type OptionTable } from '../options/table.js';
import { shown } from './flaws.js';
import { optionLineAt, valueOf } from './option-line.js';

/** As in `menu item shadow`. */
const MOST_WORDS = 3;

/** The option whose name is spelt by the words at the cursor, be it as `Shine`, `flatWindows` or `flat windows`. */
function respelled(cursor: Cursor, names: readonly string[]): { name: string; span: Span } | undefined {
  const { start } = cursor.token();
  for (let words = 1; words <= MOST_WORDS; words++) {
    const { end, kind, startsLine } = cursor.token(cursor.index + words - 1);
    if (kind !== 'word' || (words > 1 && startsLine)) break;
    const written = squashed(cursor.file.text.slice(start, end));
    const name = names.find((known) => squashed(known) === written);
    if (name) return { name, span: { start, end } };
  }
  return undefined;
}

const oneOf = (meant: readonly string[], span: Span): Advice => ({
  message: ` Did you mean ${listed(meant)}?`,
  suggestions: meant.map((name) => suggestion(span, name)),
});

function hint(cursor: Cursor, table: OptionTable): Advice {
  const { container } = cursor;
  const token = cursor.token();
  if (table.gtk2Options?.includes(token.text))
    return { message: ' It came with GTK 2, and this file is read as GTK 1.2.' };
  const current = Object.entries(container.options ?? {}).filter(([, spec]) => !spec.retired && !spec.renamed);
  const names = [...current.map(([name]) => name), ...blockNamesIn(container)];
  const same = respelled(cursor, names);
  if (same) return fixedIf(true, oneOf([same.name], same.span));

  const near = nearest(token.text, names);
  const meant = near ? [near] : table.optionsMeant?.(token.text, valueOf(cursor, optionLineAt(cursor, cursor.index)));
  if (meant?.length) return oneOf(meant, token);
  return { message: names.length ? ` It takes ${listed(names, 'and', 24)}.` : ' Its block must be empty.' };
}

export function describeUnknownOption(cursor: Cursor, table: OptionTable): Complaint {
  const { container } = cursor;
  const token = cursor.token();
  const owner = table.name ? `The ${table.name} engine` : '`engine ""`';
  const where = container.options === table.options ? '' : ` in ${container.name}`;
  return {
    ...withLead(`${owner} has no option ${shown(token)}${where}.`, hint(cursor, table)),
    rule: engineRule(table, 'unknown-option'),
    fatal: !table.isLenient || !/^[=[]$/.test(cursor.token(cursor.index + 1).text),
    start: token.start,
    end: token.end,
  };
}
