import path from 'node:path';
import { positionOf } from '../core/position.js';
import type { Origin } from '../core/source.js';
import { type Color, clamp, toHex } from '../gtk/color.js';
import { SETTINGS } from '../gtk/settings.js';
import { stylePropertiesOf } from '../gtk/style-properties.js';
import { probeImage } from '../images/probe.js';
import { dashed } from '../lint/context.js';
import { showNumber } from '../lint/inspect.js';
import { describeOption } from '../report/option-text.js';
import type { Span } from '../syntax/ast.js';
import type { OptionSpec, OptionTable } from '../syntax/options/table.js';
import type { OptionUse } from '../theme/trace.js';
import { colorAt, colorOfEntry, schemeEntriesIn } from './colors.js';
import { describeValue } from './descriptions.js';
import { touches } from './positions.js';
import { situationAt } from './situation.js';
import { scanOf, type View } from './view.js';
import { type Outcome, outcomesOf, type Tone } from './xeno.js';

export interface Explanation {
  span: Span;
  /** Markdown. */
  paragraphs: string[];
}

type Explainer = (view: View, offset: number) => Explanation | undefined;

const MOST_OUTCOMES = 3;

const fromHere = (view: View, file: string): string => path.relative(path.dirname(view.file.path), file);

function placeOf(view: View, { file, start }: Origin): string {
  const { line } = positionOf(file, start);
  return file === view.file ? `on line ${line}` : `in \`${fromHere(view, file.path)}:${line}\``;
}

function describeColor(color: Color): string {
  const channels = [color.red, color.green, color.blue].map((channel) => Math.round(channel * 255));
  return `\`${toHex(color)}\`, rgb(${channels.join(', ')})`;
}

const explainColor: Explainer = (view, offset) => {
  const entry = schemeEntriesIn(view).find((origin) => touches(origin, offset));
  const written = entry ? colorOfEntry(entry)[0] : colorAt(view, offset);
  if (!written) return undefined;
  const definition = written.definition ? [`Defined ${placeOf(view, written.definition)}.`] : [];
  return { span: entry ?? written, paragraphs: [describeColor(written.color), ...definition] };
};

/** On the left of `bg[NORMAL] = …`. */
const explainAssignedColor: Explainer = (view, offset) => {
  const node = view.nodeAt(offset);
  if (node?.kind !== 'color' && node?.kind !== 'named-color') return undefined;
  const color = view.theme.trace.colors.get(node.value);
  return color && { span: node, paragraphs: [describeColor(color)] };
};

const explainImage: Explainer = (view, offset) => {
  const use = view.useAt(view.theme.trace.images, offset);
  const image = use?.path && probeImage(use.path);
  if (!use?.path || !image) return undefined;
  const size = image.width === undefined ? '' : `, ${image.width} × ${image.height}`;
  return { span: use.origin, paragraphs: [`\`${fromHere(view, use.path)}\`: ${image.format.toUpperCase()}${size}`] };
};

function describeTone({ state, asked, effective, bound, background, color }: Tone): string {
  const limit = typeof bound === 'string' ? ` by \`${bound}\`` : '';
  const clamped = bound === undefined ? '' : ` (clamped from ${showNumber(asked)}${limit})`;
  return `- ${state}: ${showNumber(effective)}${clamped}, which turns \`${toHex(background)}\` into \`${toHex(color)}\``;
}

function headingOf({ widget }: Outcome, isFirst: boolean): string {
  if (!widget) return 'No widget is known to get this value. After clamping, it would be:';
  return isFirst ? `After clamping, for a \`${widget}\`:` : `But for a \`${widget}\`:`;
}

/** The first widget in full, and of others what differs. Another clamping matters more than another background. */
function describeOutcomes(outcomes: readonly Outcome[]): string[] {
  const numbers = outcomes.map(({ tones }) => tones.map(({ effective }) => effective).join());
  const clampedAnew = outcomes.filter((_, index) => numbers.indexOf(numbers[index] as string) === index);
  const told = new Set<string>();
  const sections: string[][] = [];
  for (const outcome of [...clampedAnew, ...outcomes]) {
    const lines = outcome.tones.map(describeTone).filter((line) => !told.has(line));
    for (const line of lines) told.add(line);
    if (lines.length) sections.push([headingOf(outcome, !sections.length), lines.join('\n')]);
  }
  return sections.slice(0, MOST_OUTCOMES).flat();
}

function describeEffect(view: View, use: OptionUse): string[] {
  const outcomes = outcomesOf(view.theme, use);
  if (outcomes.length) return describeOutcomes(outcomes);
  const { range, clamps, clampsLater } = use.spec;
  const written = [use.value].flat().filter((item) => typeof item === 'number');
  if (!range || !(clamps || clampsLater) || !written.length) return [];
  return [`After clamping: ${written.map((number) => showNumber(clamp(number, ...range))).join(' ')}.`];
}

const aboutOption = (name: string, spec: OptionSpec, table: OptionTable): string[] => [
  `\`${name}\`, an option of the ${table.name} engine.`,
  describeOption(spec, table),
];

const explainOption: Explainer = (view, offset) => {
  const use = view.useAt(view.theme.trace.options, offset);
  if (!use) return undefined;
  const paragraphs = [...aboutOption(use.node.name.text, use.spec, use.table), ...describeEffect(view, use)];
  return { span: use.origin, paragraphs };
};

/** The name of an option, a style property or a setting. Its value may be wrong, or still to be typed. */
const explainName: Explainer = (view, offset) => {
  const word = scanOf(view.file).tokens.find((token) => token.kind === 'word' && touches(token, offset));
  if (!word) return undefined;
  const { container, piece } = situationAt(view, word.start);
  const about = (...paragraphs: string[]): Explanation => ({ span: word, paragraphs });
  const { table, options = {} } = container;
  if (table) {
    const isOption = !piece.length && Object.hasOwn(options, word.text);
    return isOption ? about(...aboutOption(word.text, options[word.text] as OptionSpec, table)) : undefined;
  }
  const name = dashed(word.text);
  const setting = SETTINGS.get(name);
  if (setting && !piece.length) return about(`\`${name}\`, a setting.`, describeValue(setting));
  const property = piece.at(-1)?.text === ':' && stylePropertiesOf(piece[0]?.text ?? '').get(name);
  if (!property) return undefined;
  return about(`\`${property.owner}::${name}\`, a style property.`, describeValue(property.type));
};

/** The narrowest first. */
const EXPLAINERS = [explainColor, explainAssignedColor, explainImage, explainOption, explainName];

function explain(view: View, offset: number): Explanation | undefined {
  for (const explainer of EXPLAINERS) {
    const explanation = explainer(view, offset);
    if (explanation) return explanation;
  }
  return undefined;
}

/** Where the themes that include a fragment differ, as a light and a dark one do, each has its say. */
export function explanationAt(views: readonly View[], offset: number): Explanation | undefined {
  const byText = new Map<string, { view: View; explanation: Explanation }>();
  for (const view of views) {
    const explanation = explain(view, offset);
    const text = explanation?.paragraphs.join() ?? '';
    if (explanation && !byText.has(text)) byText.set(text, { view, explanation });
  }
  const all = [...byText.values()];
  if (!all[0] || all.length === 1) return all[0]?.explanation;
  const paragraphs = all.flatMap(({ view, explanation }) => [
    `Within \`${fromHere(view, view.theme.files[0]?.path ?? '')}\`:`,
    ...explanation.paragraphs,
  ]);
  return { span: all[0].explanation.span, paragraphs };
}
