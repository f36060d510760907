// Themes that between them give each option of each GTK 2 engine each of its values. A theme sets many options at once, so
// few are needed. The seed decides which values meet, and the colours, which differ in every slot.
import { PAINTERS } from '../../src/engines/painters.js';
import { findEngine } from '../../src/engines/registry.js';
import { STATES } from '../../src/gtk/states.js';
import { randomSource } from '../convert/helpers.js';

/** xeno never ran in GTK 2, and pixmap draws only the images of a theme. The first is GTK's own look. */
export const SWEPT_ENGINES = ['', ...PAINTERS.keys()].filter((name) => !['xeno', 'pixmap'].includes(name));

/** Among more options than this, one can hide another, so each value is then in two themes. */
const FEW_OPTIONS = 8;
/** A longer range of whole numbers is one of sizes, and not a choice between looks. */
const MOST_LOOKS = 8;

/** The least value of a colour's channels, and their span. Text is dark and fills are light, so all text shows. */
const CHANNELS = { bg: [100, 140], base: [120, 135], fg: [0, 70], text: [0, 70] };

function colorIn(slot, { below }) {
  const [least, span] = CHANNELS[slot];
  return `"#${Buffer.from([0, 1, 2].map(() => least + below(span))).toString('hex')}"`;
}

function wholeNumbers({ range: [least, most] = [0, 4], default: usual = least }) {
  if (most - least < MOST_LOOKS) return Array.from({ length: most - least + 1 }, (_, step) => least + step);
  return [usual - 1, usual, usual + 1, usual + 3].filter((number) => number >= least && number <= most);
}

/** The values of an option, as a gtkrc spells them. `undefined` leaves it out, since a colour can hide a whole look. */
function valuesOf(spec, [yes, no], random) {
  const near = (usual = 1) => (usual * (0.8 + random.below(41) / 100)).toFixed(2);
  const item = (index) => (spec.type.of === 'color' ? colorIn('bg', random) : near(spec.default[index]));
  const numbers = () => [undefined, near(spec.default), undefined, near(spec.default)];
  const kinds = {
    boolean: () => [yes, no],
    keyword: () => spec.type.words,
    integer: () => wholeNumbers(spec),
    float: numbers,
    number: numbers,
    color: () => [undefined, undefined, colorIn('bg', random)],
    list: () => [undefined, undefined, `{ ${Array.from({ length: spec.type.length }, (_, i) => item(i)).join(', ')} }`],
  };
  return kinds[spec.type.kind]?.() ?? [];
}

/** Each option of a table and of the blocks directly inside it, with the blocks that lead to it. */
function optionsOf({ options = {}, groups = {}, parts = {} }, blocks = []) {
  const own = Object.entries(options)
    .filter(([, spec]) => !spec.retired && !spec.renamed)
    .flatMap(([name, spec]) =>
      (spec.states === 'required' ? STATES.map((state) => `${name}[${state}]`) : [name]).map((key) => ({
        key,
        spec,
        blocks,
      })),
    );
  const inner = [
    ...Object.entries(groups).map(([name, specs]) => [name, { options: specs }]),
    ...Object.entries(parts),
  ];
  return blocks.length ? own : [...own, ...inner.flatMap(([name, part]) => optionsOf(part, [name]))];
}

/** `count` items in a random order, among which each of `values` is as common as any other. */
function dealt(values, count, { below }) {
  const deck = Array.from({ length: count }, (_, index) => values[index % values.length]);
  return Array.from({ length: count }, () => deck.splice(below(deck.length), 1)[0]);
}

function engineBlock(settings) {
  const linesIn = (block) =>
    settings.filter(({ blocks }) => blocks[0] === block).map(({ key, value }) => `    ${key} = ${value}\n`);
  const blocks = new Set(settings.flatMap(({ blocks }) => blocks));
  return [
    ...linesIn(undefined),
    ...[...blocks].flatMap((name) => [`    ${name} {\n`, ...linesIn(name), '    }\n']),
  ].join('');
}

/** Each theme has a `name`, its `gtkrc`, and the `options` that it sets. */
export function sweepOf(engine: string, seed: number) {
  const random = randomSource(seed);
  const table = findEngine(engine, 'gtk2') ?? {};
  const options = optionsOf(table)
    .map((option) => ({ ...option, values: valuesOf(option.spec, table.booleans?.[0] ?? ['TRUE', 'FALSE'], random) }))
    .filter(({ values }) => values.length);
  const count = Math.max(2, ...options.map(({ values }) => values.length)) * (options.length > FEW_OPTIONS ? 2 : 1);
  const hands = options.map(({ values }) => dealt(values, count, random));
  // Many engines draw an outer ring only around a thick widget.
  const thicknesses = dealt([2, 3, 1], count, random);
  return thicknesses.map((thickness, index) => {
    const settings = options
      .map((option, each) => ({ ...option, value: hands[each][index] }))
      .filter(({ value }) => value !== undefined);
    const colors = STATES.map((state) =>
      Object.keys(CHANNELS).map((slot) => `  ${slot}[${state}] = ${colorIn(slot, random)}`),
    );
    const gtkrc = `style "all" {
${colors.map((line) => line.join('')).join('\n')}
  xthickness = ${thickness}  ythickness = ${thickness}
  GtkScale::trough-side-details = ${index % 2}
  engine "${engine}" {\n${engineBlock(settings)}  }
}
class "GtkWidget" style "all"
`;
    const byPath = settings.map(({ blocks, key, value }) => [[...blocks, key].join('.'), String(value)]);
    return { name: `${engine || 'stock'}-${index + 1}`, engine, gtkrc, options: Object.fromEntries(byPath) };
  });
}
