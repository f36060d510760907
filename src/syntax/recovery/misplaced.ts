import { oncePer } from '../../core/memo.js';
import { lineOf } from '../../core/position.js';
import type { Node, Property, Span } from '../ast.js';
import {
  BIND,
  BINDING,
  blockOpenedBy,
  type Container,
  engineContainer,
  FILE,
  fits,
  groupContainer,
  knowsName,
  matchIn,
  STYLE,
} from '../containers.js';
import type { BlockNode, Cursor } from '../cursor.js';
import { isKeyword } from '../grammar/keywords.js';
import type { OptionTable } from '../options/table.js';
import { isUnclosed } from '../scanner.js';
import { depthMeant } from './braces.js';
import { describeFlaw, shown } from './flaws.js';

function titleOf(node: BlockNode): string {
  if (node.kind === 'group') return node.name.text;
  if ('key' in node) return `${node.kind} "${node.key.text}"`;
  return 'name' in node && node.name ? `${node.kind} "${node.name.text}"` : node.kind;
}

/** A property whose value seems to hold the items after it, or the `}` of its style. */
function swallowsBrace({ file }: Cursor, node: Node | undefined): node is Property {
  if (node?.kind !== 'property' || node.value.kind !== 'compound') return false;
  return /[=:]|\n\s*}$/.test(file.text.slice(node.value.start, node.end));
}

/** Says that a `}` is missing before the cursor, and leaves the blocks that are deeper than `depth`. */
export function reportUnclosed(cursor: Cursor, depth: number): void {
  const node = cursor.block.node as BlockNode;
  const here = cursor.token();
  const last = cursor.block.items.at(-1);
  const flawed = cursor.tokens.find((token) => isUnclosed(token) && token.start > node.start);
  const title = `\`${titleOf(node)}\``;

  if (swallowsBrace(cursor, last)) {
    cursor.block.items.pop();
    const message = `The \`{\` of this value is not closed, so it takes the \`}\` of ${title} for its own.`;
    cursor.complain({ message, start: last.value.start, end: here.end });
  } else if (here.kind !== 'end') {
    const message = `A \`}\` is missing before ${shown(here)}: ${title}, from line ${lineOf(cursor.file, node.start)}, is still open.`;
    cursor.complain({ message, start: here.start, end: here.end });
  } else if (!flawed) {
    cursor.complain({ message: `${title} is never closed: a \`}\` is missing.`, start: node.start, end: node.end });
  } else if (!cursor.mistakes.some((mistake) => mistake.end > flawed.start)) {
    cursor.complain(describeFlaw(flawed));
  }
  while (cursor.depth > depth) cursor.close();
}

const containersOf = oncePer((table: OptionTable): Container[] => [
  engineContainer(table),
  ...Object.keys(table.groups ?? {}).map((name) => groupContainer(table, name)),
]);

const ENGINE_NAMES = /(?<=\bengine\s{0,9}")[\w-]+/g;
const namedEngines = oncePer(({ file }: Cursor) => new Set(file.text.match(ENGINE_NAMES)));

/** Where else the piece at the cursor could belong, the likeliest first. */
function otherContainers(cursor: Cursor): Container[] {
  const { engines, dialect } = cursor.language;
  const { lastClosed } = cursor.block;
  // Engines share many names of options, but `image {` says whose it is.
  const anyEngine = cursor.container === STYLE || cursor.token(cursor.index + 1).text === '{';
  const tables = engines.filter(
    (table) => table === cursor.container.table || (anyEngine && table.dialects.includes(dialect)),
  );
  // `thickness` is an option of metal and of Xenophilia: the engine that the file names is meant.
  const named = namedEngines(cursor);
  tables.sort((first, second) => Number(named.has(second.name)) - Number(named.has(first.name)));
  return [
    ...cursor.openBlocks.map(({ container }) => container).reverse(),
    ...(lastClosed ? [lastClosed.container] : []),
    STYLE,
    BINDING,
    BIND,
    ...tables.flatMap(containersOf),
  ];
}

/** The container in which the piece at the cursor would be right. */
function findHome(cursor: Cursor): Container | undefined {
  const { tokens, index } = cursor;
  // No piece starts with a symbol, and asking each block about each stray `;` would take long.
  if (cursor.token().kind === 'symbol') return undefined;
  // GTK 1.2 has no `xthickness` in a style either, so there it is a slip for the engine's own option.
  const isThickness = isKeyword(cursor.token().text, 'thickness') && knowsName(cursor.container, 'thickness');
  if (isThickness && cursor.language.dialect === 'gtk1') return undefined;
  // Any `name = value` would pass for a setting.
  const isAssignment = cursor.token(index + 1).text === '=';
  const mayBeStatement = !isAssignment || depthMeant(cursor, index) === 0 || /^gtk[-_]/.test(cursor.token().text);
  return otherContainers(cursor).find(
    (container) => (container !== FILE || mayBeStatement) && fits(container, tokens, index),
  );
}

/** Passes over the pieces from the cursor on that belong in `home`, and gives the index after them. */
function endOfRun(cursor: Cursor, home: Container): number {
  let index = cursor.index;
  do {
    const match = matchIn(home, cursor.tokens, index);
    if ('failedAt' in match) break;
    const opensBlock = blockOpenedBy(match, home);
    // After a lost `}`, the styles would run on to the end of the file.
    if (opensBlock && home === FILE && index > cursor.index) break;
    index = opensBlock ? cursor.closerOf(index + match.to) + 1 : index + match.to;
  } while (!fits(cursor.container, cursor.tokens, index));
  return index;
}

const isProperty = (cursor: Cursor, home: Container): boolean =>
  home === STYLE && cursor.token(cursor.index + 1).text === ':';

/** "`name` belongs inside …", and the beginning of the piece to show for it. */
function describeHome(cursor: Cursor, home: Container): { subject: string; span: Span } {
  const { index } = cursor;
  const here = cursor.token();
  const last = cursor.token(isProperty(cursor, home) ? index + 3 : index + 1);
  const name = isProperty(cursor, home) ? { ...here, text: `${here.text}::${last.text}` } : here;
  const subject = `${shown(name)} belongs ${home === FILE ? 'at' : 'inside'} ${home.name}`;
  return { subject, span: { start: here.start, end: last.end } };
}

/** A `}` is still to come for the piece at the cursor, so its block was closed too early or never opened. */
function reopen(cursor: Cursor, home: Container): void {
  const { subject, span } = describeHome(cursor, home);
  const { lastClosed } = cursor.block;
  if (lastClosed?.node && lastClosed.container.name === home.name) {
    const cause = `The \`}\` on line ${lineOf(cursor.file, lastClosed.node.end)} has ended \`${titleOf(lastClosed.node)}\` already.`;
    cursor.complain({ message: `${subject}. ${cause}`, ...span });
    cursor.openBlocks.push(lastClosed);
  } else {
    cursor.complain({ message: `${subject}.`, ...span });
    cursor.openBlocks.push({ container: home, items: [], node: { kind: 'style', items: [], ...span } });
  }
}

/** Deals with a piece that is right in itself but in the wrong block, which mostly means a brace too few or too many. */
export function recoverMisplaced(cursor: Cursor): boolean {
  const home = findHome(cursor);
  if (!home) return false;
  const resume = endOfRun(cursor, home);
  const homeDepth = cursor.openBlocks.findLastIndex(({ container }) => container === home);
  const isInsideHome = homeDepth >= 0;
  const lacksBrace = depthMeant(cursor, home === FILE ? resume : cursor.index) < cursor.depth;
  const hasSpareBrace = depthMeant(cursor, cursor.index) > cursor.depth;
  const isReported = (cursor.mistakes.at(-1)?.end ?? 0) > cursor.token().start;

  if (isInsideHome && lacksBrace) {
    reportUnclosed(cursor, homeDepth);
  } else if (home.table && !hasSpareBrace && isReported) {
    // The options after an `engine "name"` that has no braces.
    cursor.index = resume;
  } else if (isInsideHome || !hasSpareBrace) {
    const { subject, span } = describeHome(cursor, home);
    const message = isInsideHome ? `${subject}, not inside ${cursor.container.name}.` : `${subject}.`;
    const isTooNew = isProperty(cursor, home) && cursor.language.dialect === 'gtk1';
    cursor.complain({ message: isTooNew ? 'GTK 1.2 has no style properties.' : message, ...span }, resume);
  } else {
    reopen(cursor, home);
  }
  return true;
}
