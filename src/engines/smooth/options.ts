import { STATES } from '../../gtk/states.js';
import type { OptionPart, OptionParts, OptionSpec, OptionSpecs, OptionTable } from '../../syntax/options/table.js';
import { COLOR, STRING, flag, float, integer, keyword } from '../specs.js';

/** The engine takes any word that begins with one that it knows, in either case: `CleanIce` is `clean`. */
function meaningOf(word: string, beginnings: readonly string[], synonyms: Record<string, string>): string | undefined {
  const lowerCase = word.toLowerCase();
  const found = beginnings
    .filter((beginning) => lowerCase.startsWith(beginning))
    .sort((a, b) => b.length - a.length)
    .at(0);
  // A letter on its own is not a word.
  return found && word.length > 1 ? (synonyms[found] ?? found) : undefined;
}

/** Each key is a keyword, with its synonyms. The first is the default. */
function choice(words: Record<string, string>): OptionSpec {
  const keywords = Object.keys(words);
  const usual = keywords[0] as string;
  const pairs = Object.entries(words).flatMap(([word, others]) => others.split(' ').map((other) => [other, word]));
  const synonyms = Object.fromEntries([...pairs.filter(([other]) => other), ['default', usual]]);
  const beginnings = [...keywords, ...Object.keys(synonyms)];
  return {
    ...keyword(keywords.join(' '), usual),
    forgiving: true,
    otherSpelling: (word) => meaningOf(word, beginnings, synonyms),
  };
}

function truthOf(word: string): boolean | undefined {
  if (/^[ty]./i.test(word)) return true;
  return /^[fn]./i.test(word) ? false : undefined;
}

const toggle = (usual: boolean): OptionSpec => ({ ...flag(usual), forgiving: true, otherSpelling: truthOf });

const whole = (usual: number, least: number, most = Infinity): OptionSpec => ({
  ...integer(usual, [least, most]),
  clamps: true,
  signed: true,
});

const shadeFactor = (usual: number): OptionSpec => ({ ...float(usual, [0, 2.5]), clamps: true });
const forEachState = (spec: OptionSpec): OptionSpec => ({ ...spec, states: 'required' });

const DIAGONALS = {
  northern_diagonal: 'northerndiagonal ndiagonal forward_diagonal forwarddiagonal fdiagonal',
  southern_diagonal: 'southerndiagonal sdiagonal backward_diagonal backwarddiagonal bdiagonal',
};

const FILL: OptionPart = {
  isSwitch: true,
  options: {
    style: choice({ solid: 'flat', gradient: '', shaded: 'shade', tile: 'pixbuf pixmap xpm' }),
    hdirection: choice({ horizontal: '', vertical: '', ...DIAGONALS }),
    vdirection: choice({ vertical: '', horizontal: '', ...DIAGONALS }),
    quadratic: toggle(false),
    shade1: shadeFactor(1.3),
    shade2: shadeFactor(0.7),
    color1: forEachState(COLOR),
    color2: forEachState(COLOR),
    file: forEachState({ type: { kind: 'image' } }),
    dither: { ...whole(8, 0, 24), states: 'all' },
  },
};

const LINE: OptionPart = {
  isSwitch: true,
  options: {
    style: choice({
      thin: '',
      smooth: '',
      flat: '',
      bevel: '',
      soft: '',
      standard: 'normal',
      redmond: '',
      cold: '',
      iced: '',
      wonderland: '',
      none: '',
    }),
    thickness: whole(2, 1, 10),
  },
};

/** An `edge` block. The engine accepts every style here, but draws only the block's `line`. */
const PLAIN_EDGE: OptionPart = {
  options: { style: choice({ line: 'normal standard', none: '', gradient: '', pixbuf: 'pixmap xpm' }) },
  parts: { line: LINE, fill: FILL },
};
const EDGE: OptionPart = { ...PLAIN_EDGE, parts: { ...PLAIN_EDGE.parts, edge: PLAIN_EDGE } };

const PADDING: OptionSpecs = { xpadding: whole(0, -25, 25), ypadding: whole(0, -25, 25) };

/** A part of a widget, which can have a fill and lines of its own. */
const surface = (options: OptionSpecs = {}, parts: OptionParts = {}): OptionPart => ({
  options: { ...options, ...PADDING },
  parts: { fill: FILL, line: LINE, edge: EDGE, ...parts },
});

const ARROW_STYLE = choice({
  clean: '',
  dirty: '',
  slick: '',
  wonderland: '',
  icegradient: '',
  xfce: '',
  thinice: '',
  xpm: '',
});

const ARROW_OPTIONS: OptionSpecs = {
  style: ARROW_STYLE,
  solid: toggle(false),
  etched: toggle(false),
  tail: whole(0, 0, 3),
  ...PADDING,
};

const capitalized = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1).toLowerCase();

const inAnyCase = (names: readonly string[], part: OptionPart): OptionParts =>
  Object.fromEntries(
    names.flatMap((name) => [name.toUpperCase(), name.toLowerCase(), capitalized(name)]).map((name) => [name, part]),
  );

const ARROW_STATES = inAnyCase(STATES, { options: ARROW_OPTIONS });

const ARROW: OptionPart = {
  options: ARROW_OPTIONS,
  parts: {
    ...ARROW_STATES,
    ...inAnyCase(['up', 'down', 'left', 'right'], { options: ARROW_OPTIONS, parts: ARROW_STATES, takesState: true }),
  },
  // Here the engine takes any word that is not one of its own for a state or a direction.
  stopsAt: (word) => !namesIn(smoothOptions).includes(word),
};

function namesIn({ options, parts = {} }: Pick<OptionPart, 'options' | 'parts'>): string[] {
  return [...Object.keys(options), ...Object.keys(parts), ...Object.values(parts).flatMap(namesIn)];
}

const SIGNS = {
  fast: '',
  sloppy: '',
  cross: 'criss_cross criss-cross crisscross x',
  plus: '',
  block: 'square box',
  diamond: '',
  pixbuf: 'pixmap png',
  none: '',
};

const TAB_STYLE = choice({ square: 'normal standard', round: '', triangle: '', xpm: '' });

const GRIP_STYLE = choice({
  fixedlines_in: 'fixedlines midlines',
  fixedlines_out: '',
  lines_in: '',
  lines_out: 'lines',
  bars_in: '',
  bars_out: 'bars',
  slashes: '',
  dots_in: 'dots',
  dots_out: '',
  smalldots_in: 'smalldots',
  smalldots_out: '',
  autodots_in: 'autodots',
  autodots_out: '',
  mac_buds_in: 'mac_buds',
  mac_buds_out: '',
  ns_buds_in: 'ns_buds buds',
  ns_buds_out: 'buds_out',
  xpm: '',
  none: '',
});

const DEFAULT_BUTTON_STYLE = choice({ triangle: '', gtk: 'normal standard', win32: 'redmond', none: '' });

/** The options of gtk-engines 2.14, the last release to have this engine. */
export const smoothOptions: OptionTable = {
  name: 'smooth',
  dialects: ['gtk2'],
  grammar: 'smooth',
  mergesBackwards: true,
  options: {
    real_sliders: toggle(false),
    resize_grip: toggle(true),
    // The options of older versions, which had no nested blocks.
    tab_style: TAB_STYLE,
    arrow_style: ARROW_STYLE,
    solid_arrow: toggle(false),
    etched_arrow: toggle(false),
    use_gradient: { ...toggle(true), default: undefined },
  },
  parts: {
    fill: FILL,
    line: LINE,
    edge: EDGE,
    arrow: ARROW,
    focus: {
      options: { foreground: forEachState(COLOR), pattern: forEachState(STRING), width: forEachState(whole(1, -5, 5)) },
    },
    button: surface(
      { embeddable: toggle(false), show_triangle: toggle(true) },
      { default: { ...surface({ style: DEFAULT_BUTTON_STYLE }), isSwitch: true } },
    ),
    tabs: surface(
      { style: TAB_STYLE, highlight: toggle(false) },
      { active_tab: { ...surface({ style: TAB_STYLE }), isSwitch: true } },
    ),
    grip: surface({ style: GRIP_STYLE, count: whole(3, 1), spacing: whole(2, 0), toolbar_overlap: toggle(false) }),
    check: surface({ style: choice({ clean: '', circle: 'round', ...SIGNS }), motif: toggle(true) }),
    option: surface({ style: choice({ circle: 'round', clean: '', ...SIGNS }), motif: toggle(true) }),
    stepper: surface({}, { arrow: ARROW }),
    progress: surface(),
    trough: { options: { show_value: toggle(false), ...PADDING }, parts: { fill: FILL, line: LINE } },
  },
};

/** GTK 1.2 lets no theme set these, so the engine does. */
export const GTK1_METRICS = [
  'xthickness',
  'ythickness',
  'GtkCheckButton::indicator-size',
  'GtkPaned::handle-size',
  'GtkRadioButton::indicator-size',
  'GtkRange::slider-width',
  'GtkRange::stepper-size',
  'GtkRange::stepper-spacing',
  'GtkScale::slider-length',
  'GtkScale::slider-width',
  'GtkScrollbar::min-slider-length',
  'GtkWidget::focus-line-width',
  'GtkWidget::focus-padding',
  'GtkWidget::interior-focus',
];

const METRIC: OptionSpec = { ...integer(), signed: true, forgiving: true };

export const gtk1SmoothOptions: OptionTable = {
  ...smoothOptions,
  dialects: ['gtk1'],
  takesProperties: true,
  options: { ...smoothOptions.options, ...Object.fromEntries(GTK1_METRICS.map((name) => [name, METRIC])) },
};
