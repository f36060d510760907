import { keywordsOf } from '../../syntax/grammar/keywords.js';
import type { OptionSpec, OptionSpecs, OptionTable } from '../../syntax/options/table.js';
import { flag, integer, keyword, number } from '../specs.js';
import { ABOUT } from './about.js';
import { DEFAULT_FACTORS, factorsByKey } from './factors.js';
import { optionsMeant } from './other-names.js';
import { correctValue } from './slips.js';
import { ALIGNMENT, GRADIENT, SHADOW } from './value-types.js';

/** The options that a rule of grammar/xeno.ohm names, each with what they share and with what is its own. */
function optionsOf(rule: string, shared: OptionSpec, own: Record<string, Partial<OptionSpec>> = {}): OptionSpecs {
  return Object.fromEntries(
    keywordsOf(rule, 'xeno').map((name) => [name, { ...shared, about: ABOUT[name], ...own[name] }]),
  );
}

// The model keeps numbers as written, since factors are clamped only once styles are merged.
const FACTOR: OptionSpec = { ...number(undefined, [0, 2]), states: 'sensitive', signed: true };
const KNOB: OptionSpec = { ...keyword('none dimple lines holes buds box', 'none'), olderWords: { normal: 'none' } };

const [name, ...olderNames] = keywordsOf('xenoName', 'xeno') as [string, ...string[]];

/** Options without a default take theirs from the widget, or from another option. */
export const xenoOptions: OptionTable = {
  name,
  olderNames,
  // The engine ran on GTK 1.2 only, but one `font_name` should not cost a file its checks and its look.
  dialects: ['gtk1', 'gtk2'],
  impliesGtk1: true,
  grammar: 'xeno',
  hasOwnRules: true,
  isLenient: true,
  environmentVariables: ['XENO_THEME_PATCH', 'XENO_THEME_CMAP'],
  effectiveNumbers: factorsByKey,
  correctValue: (option, written) => correctValue(option, xenoOptions.options[option] as OptionSpec, written),
  optionsMeant: (option, written) => optionsMeant(option, written, Object.keys(ABOUT)),
  booleans: [['true', 'false']],
  options: {
    ...optionsOf('factorName', FACTOR, {
      shine: { default: DEFAULT_FACTORS.shine, range: [1, 2] },
      shade: { default: DEFAULT_FACTORS.shade, range: [0, 1] },
      white: { default: DEFAULT_FACTORS.white, range: [1, 2] },
      black: { default: DEFAULT_FACTORS.black, range: [0, 1] },
    }),
    ...optionsOf('thicknessName', { ...integer(2, [0, 3]), clamps: true, signed: true }),
    ...optionsOf('gradientName', { type: GRADIENT, default: ['none'], range: [0, 2], clampsLater: true }),
    ...optionsOf('alignName', { type: ALIGNMENT, default: [0, 0], range: [0, 1], clampsLater: true }),
    ...optionsOf('switchName', flag(false), { stepper_box: { default: undefined } }),
    ...optionsOf('widthName', { ...integer(15, [1, Infinity]), clamps: true, signed: true }),
    ...optionsOf('knobName', KNOB, {
      paned_knob: { default: 'box' },
      handle_knob: keyword('none lines holes buds box', 'none'),
    }),
    ...optionsOf(
      'shadowName',
      { type: SHADOW },
      {
        in: { states: 'all' },
        out: { states: 'all' },
        label: { states: 'all' },
        button_default: { default: ['thin', 'in'] },
        menu_item_shadow: { default: ['thin', 'out'] },
      },
    ),
    ...optionsOf('olderSwitchName', flag(), {
      thin: { renamed: { to: 'thickness', translate: (on) => (on ? 1 : 2) } },
      scrollbar_dimple: { renamed: { to: 'scrollbar_knob', translate: (on) => (on ? 'dimple' : 'none') } },
    }),
  },
};
