import {
  type OptionPart,
  type OptionSpec,
  type OptionSpecs,
  type OptionTable,
  engineRule,
  findTable,
} from '../../syntax/options/table.js';
import { clamp } from '../../gtk/color.js';
import { type State, STATES } from '../../gtk/states.js';
import type { Advice } from '../../core/finding.js';
import { withEnding } from '../../core/suggest.js';
import type { Engine, Group, Option } from '../../syntax/ast.js';
import { describeUnknownState } from '../../syntax/state-names.js';
import { absenceOf } from '../absent-engine.js';
import type { EngineBlock, OptionGroup, Style } from '../model.js';
import { readOptionValue } from './option-value.js';
import type { Reader } from './reader.js';

interface Scope {
  reader: Reader;
  style: Style;
  table: OptionTable;
  block: EngineBlock;
  /** In a part, what comes before an option's name in its key: `trough.fill.`. */
  path?: string;
}

function describeNeedlessState(reader: Reader, { name, value }: Option): Advice {
  const end = name.end + reader.textOf({ start: name.end, end: value.start }).indexOf(']') + 1;
  return {
    message: `\`${name.text}\` takes no state: it holds for all of them. Write \`${name.text} = ${reader.textOf(value)}\`.`,
    suggestions: [{ title: 'Remove the state', edits: [{ start: name.end, end, text: '' }] }],
  };
}

/** What follows the name in each key that the option sets: `[STATE]`, or nothing. */
function keySuffixes({ reader, table, path }: Scope, node: Option, { states }: OptionSpec): string[] {
  const { state } = node;
  if (!state) {
    if (!states) return [''];
    const implied = states === 'all' ? STATES : STATES.filter((each) => each !== 'INSENSITIVE');
    return implied.map((each) => `[${each}]`);
  }
  if (states && STATES.includes(state.text as State)) return [`[${state.text}]`];
  const rule = engineRule(table, 'invalid-value');
  const advice = states ? describeUnknownState(state) : describeNeedlessState(reader, node);
  if (table.isLenient) reader.report(rule, state, advice);
  else if (path && !states) reader.warn(rule, state, withEnding(advice, ' The engine passes over it.'));
  else reader.stop(rule, state, advice);
  return [];
}

function readOption(scope: Scope, node: Option, specs: OptionSpecs, group?: OptionGroup): void {
  const { reader, style, table, block, path = '' } = scope;
  const spec = specs[node.name.text];
  // A style property that the engine ignores.
  if (!spec) return;
  const suffixes = keySuffixes(scope, node, spec);
  const written = readOptionValue({ reader, style, table, spec, node, isInPart: Boolean(path) });
  if (!suffixes.length || (written === undefined && spec.type.kind !== 'image')) return;
  const origin = reader.at(node);
  reader.theme.trace.options.push({ node, origin, table, spec, value: written, style, block, group });
  if (written === undefined || spec.retired) return;

  let value = spec.renamed?.translate?.(written) ?? written;
  if (spec.clamps && spec.range && typeof value === 'number') value = clamp(value, ...spec.range);
  for (const suffix of suffixes) {
    const key = path + (spec.renamed?.to ?? node.name.text) + suffix;
    reader.overrides('option', key, reader.put((group ?? block).options, key, { value, origin }), origin);
  }
}

function readGroup(scope: Scope, node: Group): void {
  const { reader, table, block } = scope;
  const specs = table.groups?.[node.name.text] as OptionSpecs;
  const group: OptionGroup = { name: node.name.text, origin: reader.at(node), options: new Map() };
  const written = new Set<string>();
  reader.each(node.items, (item) => {
    written.add(item.name.text);
    if (item.kind === 'option') readOption(scope, item, specs, group);
  });
  block.groups.push(group);
  reader.undoSteps?.push(() => block.groups.pop());

  // A mistake may have taken the file with it, and one that is not found has been reported.
  if (node.items.some(({ kind }) => kind === 'mistake')) return;
  for (const name of written) {
    const { needs } = specs[name] as OptionSpec;
    if (!needs || written.has(needs)) continue;
    written.add(needs);
    reader.report(
      'engine/missing-file',
      node,
      `This \`${group.name}\` sets \`${name}\` but has no \`${needs}\`, so the engine warns and draws nothing for it.`,
    );
  }
}

function readPart(scope: Scope, node: Group, part: OptionPart): void {
  const { reader, block, path = '' } = scope;
  const names = node.state ? `${node.name.text}.${node.state.text}` : node.name.text;
  const ownPath = path + names.toLowerCase();
  if (part.isSwitch) reader.put(block.options, ownPath, { value: true, origin: reader.at(node.name) });
  const inside = { ...scope, path: `${ownPath}.` };
  reader.each(node.items, (item) => {
    if (item.kind === 'group') readPart(inside, item, part.parts?.[item.name.text] as OptionPart);
    else readOption(inside, item, part.options);
  });
}

/** GTK 2 passes over an engine that it does not find. GTK 1.2 also forgets the style's earlier one. */
function skipEngine(reader: Reader, style: Style, node: Engine): void {
  if (reader.dialect === 'gtk1') style.engine = undefined;
  // Its block holds nothing but mistakes.
  reader.each(node.items, () => {});
}

/** In GTK 2 a second block for the same engine adds to the first; any other block replaces it. */
export function readEngine(reader: Reader, style: Style, node: Engine): void {
  if (absenceOf(node.name.text, reader.options.engines, reader.dialect)) return skipEngine(reader, style, node);
  const table = findTable(reader.options.engines, node.name.text, reader.dialect);
  const name = table?.name ?? node.name.text;
  const earlier = style.engine;
  const adds = earlier?.name === name && reader.dialect === 'gtk2';
  const block: EngineBlock = adds ? earlier : { name, origin: reader.at(node.name), options: new Map(), groups: [] };
  if (table?.mergesBackwards) block.mergesBackwards = true;
  if (table?.ownStyles && reader.dialect === 'gtk2') block.ownStyles = table.ownStyles;
  if (!adds) reader.overrides('style-value', 'engine', earlier, block.origin);
  reader.undoSteps?.push(() => (style.engine = earlier));
  style.engine = block;
  reader.each(node.items, (item) => {
    if (!table) return;
    const scope = { reader, style, table, block };
    const part = table.parts?.[item.name.text];
    if (item.kind === 'option') readOption(scope, item, table.options);
    else if (part) readPart(scope, item, part);
    else readGroup(scope, item);
  });
}
