import { isDeepStrictEqual } from 'node:util';
import { painterOf } from '../../engines/painters.js';
import type { Finding } from '../../core/finding.js';
import type { Origin } from '../../core/source.js';
import { isA, isKnownClass } from '../../gtk/classes.js';
import { convertValue } from '../../gtk/convert-value.js';
import { BUILT_IN } from '../../gtk/defaults.js';
import { stylePropertiesOf } from '../../gtk/style-properties.js';
import type { PropertyValue } from '../../gtk/values.js';
import { optionName } from '../../paint/options.js';
import type { EngineBlock, OptionGroup, Style } from '../../theme/model.js';
import { lost } from '../../project/losses.js';
import { ledgerOf } from '../overrides/ledger.js';
import { STEPPER_PROPERTIES } from '../places/gtk/scrollbars.js';
import type { PaintOptions, ThemeResources } from '../palette/resources.js';
import type { ThemeScopes } from '../surroundings/theme-scopes.js';
import { patternLoss } from './patterns.js';

/** What went into the stylesheets. */
interface Written {
  css: ReadonlyMap<string, unknown>;
  scopes: ThemeScopes;
  companions: ReadonlyMap<unknown, ThemeScopes>;
}

/** It tells the engine which widget it draws, which a painter knows anyway. */
const IDLE_OPTION = 'hint';

function describeGroup({ name, options }: OptionGroup): string {
  const words = ['function', 'detail', 'state'].flatMap((key) => options.get(key)?.value ?? []).map(String);
  return `this \`${name}\` block${words.length ? ` (${words.join(', ')})` : ''}`;
}

function* engineLosses(engine: EngineBlock, resources: ThemeResources): Generator<Finding> {
  const { name, options: specs } = resources.tableOf(engine) ?? {};
  if (name === undefined || !painterOf(name, resources.dialect)) {
    if (engine.name)
      yield lost(
        'engine',
        engine.origin,
        `There is no painter for the ${engine.name} engine. Its widgets keep their colours, and get GTK's stock look.`,
      );
    return;
  }
  for (const [key, { value, origin }] of engine.options) {
    const option = optionName(key);
    const asksNothing = option === IDLE_OPTION || isDeepStrictEqual(value, specs?.[option]?.default);
    if (!asksNothing && !resources.carried.has(`${name} ${option}`))
      yield lost('engine-option', origin, `${name}'s \`${option}\` changes nothing that is drawn in GTK 3 and 4.`);
  }
  for (const group of engine.groups) {
    if (!resources.carried.has(group))
      yield lost('engine-option', group.origin, `No widget of GTK 3 and 4 uses ${describeGroup(group)}.`);
  }
}

/** Why a style property is lost, if it is. */
function propertyLoss(key: string, value: PropertyValue, resources: ThemeResources): string | undefined {
  const [owner = '', name = ''] = key.split('::');
  // It becomes a setting, and what is lost of it is reported with those.
  if (name === 'cursor-aspect-ratio') return undefined;
  if (!isKnownClass(owner))
    return resources.hasRead(owner, name) ? undefined : 'belongs to an application, and has no counterpart in CSS';
  const type = stylePropertiesOf(owner).get(name)?.type;
  if (!type) return 'is unknown to GTK 2.24, and has no counterpart in CSS';
  // The sizes of steppers are read only where there are some.
  if (resources.hasRead(owner, name) || (isA(owner, 'GtkRange') && /^(stepper|arrow)-/.test(name))) return undefined;
  const conversion = convertValue(type, value);
  const written = conversion.ok ? conversion.value : undefined;
  // A border that has no default is drawn as none.
  const isDefault = [type.default, ...(type.default === undefined ? [[0, 0, 0, 0]] : [])].some((usual) =>
    isDeepStrictEqual(written, usual),
  );
  return isDefault ? undefined : 'has no counterpart in CSS';
}

function* valueLosses(style: Style, resources: ThemeResources): Generator<Finding> {
  for (const [key, { value, origin }] of style.properties) {
    const why = propertyLoss(key, value, resources);
    if (why) yield lost('style-property', origin, `\`${key}\` ${why}.`);
  }
  if (style.engine) yield* engineLosses(style.engine, resources);
}

/** Only where the theme asks for steppers: it is no loss that GTK's own default has changed. */
function* stepperLosses({ properties, engine }: Style): Generator<Finding> {
  const asked = STEPPER_PROPERTIES.flatMap((name) => properties.get(`GtkScrollbar::${name}`) ?? []).filter(
    ({ value }) => 'number' in value && value.number,
  );
  const styled = [...(engine?.options ?? [])].filter(([key]) => key.startsWith('stepper')).map(([, option]) => option);
  for (const { origin } of [...asked, ...styled])
    yield lost('steppers', origin, 'GTK 4 has no scrollbar steppers, so this counts in GTK 3 only.');
}

/** The losses of those statements of one reading that `isCounted`. */
function lossesIn(
  scopes: ThemeScopes,
  isCounted: (origin: Origin) => boolean,
  sheets: Written,
  { overridesOnly }: PaintOptions,
): Finding[] {
  const { resources, plan, resolver } = scopes;
  const own = [...plan.readings.keys()].filter(({ origin }) => isCounted(origin));
  const used = [...new Set(own.filter((attachment) => resolver.matched.has(attachment)).map(({ target }) => target))];
  const losses = [
    ...own.flatMap((attachment) => patternLoss(attachment, scopes) ?? []),
    ...used.flatMap((style) => [...valueLosses(style, resources)]),
    ...used.flatMap((style) => (sheets.css.has('gtk4') ? [...stepperLosses(style)] : [])),
    ...(overridesOnly ? ledgerOf(scopes).losses() : []),
    ...imageLosses(scopes),
  ];
  return losses.filter(({ origin }) => isCounted(origin));
}

function* imageLosses({ theme, resources }: ThemeScopes): Generator<Finding> {
  const icons = new Map(
    [...theme.styles.values()].flatMap((style) => [...style.stockIcons].map(([id, origin]) => [origin, id] as const)),
  );
  for (const [origin, id] of icons)
    yield lost('stock-icon', origin, `The stock icon \`${id}\` is lost: GTK 3 and 4 take icons from the icon theme.`);
  for (const { name, path = '', origin } of theme.trace.images) {
    const problem = resources.problemWith(path);
    // Themes write `file = ""` to draw nothing.
    if (problem && name)
      yield { ...lost('image', origin, `The image \`${name}\` ${problem}, so it is left out.`), severity: 'warning' };
  }
}

/** What the theme's styles and patterns say and the stylesheets do not. */
export function styleLosses(sheets: Written, options: PaintOptions): Finding[] {
  const themeFiles = new Set([BUILT_IN.file, ...sheets.scopes.theme.files].map(({ path }) => path));
  const ofCompanions = [...sheets.companions.values()].flatMap((scopes) =>
    lossesIn(scopes, ({ file }) => !themeFiles.has(file.path), sheets, options),
  );
  return [...lossesIn(sheets.scopes, (origin) => origin !== BUILT_IN, sheets, options), ...ofCompanions];
}
