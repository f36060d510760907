// Whatever an assignment changes in a whole conversion, --overrides-only must write or report.
import postcss from 'postcss';
import { expect, test } from 'vitest';
import { APPLICATIONS } from '../../src/convert/places/applications/index.js';
import { PLACES } from '../../src/convert/places/index.js';
import { COLOR_SLOTS, STATES } from '../../src/gtk/states.js';
import { stylePropertiesOf } from '../../src/gtk/style-properties.js';
import { FUZZ_SCALE, converted, randomSource } from './helpers.js';

const TYPES = [...new Set(PLACES.map(({ type }) => type))];

const STATEMENTS = {
  "GTK's widgets": TYPES.map((type) => `widget_class "*.${type}*"`),
  applications: APPLICATIONS.flatMap(({ widgets }) =>
    widgets.map(({ path }) => `widget "${path.replace(/\w+#/g, '')}*"`),
  ),
};

const seeds = (count: number) => Array.from({ length: count * FUZZ_SCALE }, (_, index) => index + 1);

/** The names of the colours that some rule uses, directly or through other names. */
function namesUsed(css: string) {
  const root = postcss.parse(css);
  const definitions = new Map();
  root.walkAtRules('define-color', ({ params }) => void definitions.set(params.split(' ')[0], params));
  const used = new Set<string>();
  const note = (text = '') => {
    for (const name of text.match(/(?<=@)[\w-]+/g) ?? [])
      if (!used.has(name)) note(used.add(name) && definitions.get(name));
  };
  root.walkDecls(({ value }) => note(value));
  return used;
}

test.each(Object.keys(STATEMENTS).flatMap((kind) => seeds(1).map((seed) => [kind, seed])))(
  'a colour for each of %s, with seed %i',
  (kind, seed) => {
    const { below, pick } = randomSource(seed);
    const target = kind === 'applications' ? 'gtk3' : pick(['gtk3', 'gtk4']);
    // Each line has a colour of a name of its own, which the stylesheets keep through any shade.
    const lines = STATEMENTS[kind].map((statement, at) => {
      const color = `color["c${at}"] = "#${below(2 ** 24)
        .toString(16)
        .padStart(6, '0')}"`;
      const key = `${pick(COLOR_SLOTS)}[${pick(['NORMAL', ...STATES])}]`;
      return `style "s${at}" { ${color} ${key} = @c${at} } ${statement} style "s${at}"`;
    });
    const shown = namesUsed(converted(lines.join('\n'), { target }).css);
    const { css, diagnostics } = converted(lines.join('\n'), { target, overridesOnly: true });
    const written = namesUsed(css);
    const isReported = (at: number) => diagnostics.some(({ line }) => line === at + 1);
    expect(lines.filter((_, at) => shown.has(`c${at}`)).length).toBeGreaterThan(3);
    expect(lines.filter((_, at) => shown.has(`c${at}`) && !written.has(`c${at}`) && !isReported(at))).toEqual([]);
  },
);

const rulesOf = (css: string) => css.replace(/^\/\*.*\n/gm, '').trim();

test.each(seeds(3))('a size or a style property, with seed %i', (seed) => {
  const { below, pick } = randomSource(seed);
  const type = pick(TYPES);
  const valueOf = ({ kind, default: usual, enumeration }) =>
    ({
      boolean: Number(!usual),
      integer: usual + 1 + below(5),
      float: 0.3,
      enum: pick(enumeration?.nicks ?? []),
      color: '"#123456"',
      border: '{ 3, 4, 5, 6 }',
    })[kind];
  const properties = [...stylePropertiesOf(type).values()].filter((each) => each.owner !== 'GtkWidget' || !below(6));
  const items = properties.flatMap(({ owner, name, type: own }) =>
    valueOf(own) === undefined ? [] : `${owner}::${name} = ${valueOf(own)}`,
  );
  const gtkrc = `style "s" { ${pick([...items, 'xthickness = 5', 'ythickness = 0'])} } class "${type}" style "s"`;
  const { css, places } = converted(gtkrc, { overridesOnly: true });
  const isSilent = !rulesOf(css) && !places.length;
  expect(isSilent && rulesOf(converted(gtkrc).css) !== rulesOf(converted('').css), gtkrc).toBe(false);
});
