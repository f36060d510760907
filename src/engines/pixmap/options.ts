import { STATES } from '../../gtk/states.js';
import { flag, keyword, STRING } from '../specs.js';
import type { OptionSpec, OptionSpecs, OptionTable } from '../../syntax/options/table.js';

const FILE: OptionSpec = { type: { kind: 'image' } };
/** Left, right, top, bottom. */
const BORDER: OptionSpec = { type: { kind: 'list', of: 'integer', length: 4 }, default: [0, 0, 0, 0] };

const GTK1_FUNCTIONS = `HLINE VLINE SHADOW POLYGON ARROW DIAMOND OVAL STRING BOX FLAT_BOX CHECK OPTION CROSS RAMP TAB
  SHADOW_GAP BOX_GAP EXTENSION FOCUS SLIDER ENTRY HANDLE`;
const GTK2_FUNCTIONS = `${GTK1_FUNCTIONS} STEPPER EXPANDER RESIZE_GRIP`;

const CONDITIONS: OptionSpecs = {
  detail: STRING,
  state: keyword(STATES.join(' ')),
  shadow: keyword('NONE IN OUT ETCHED_IN ETCHED_OUT'),
  orientation: keyword('HORIZONTAL VERTICAL'),
  gap_side: keyword('TOP BOTTOM LEFT RIGHT'),
  arrow_direction: keyword('UP DOWN LEFT RIGHT'),
};

const GTK2_CONDITIONS: OptionSpecs = {
  direction: keyword('LTR RTL'),
  expander_style: keyword('COLLAPSED SEMI_COLLAPSED SEMI_EXPANDED EXPANDED'),
  window_edge: keyword('NORTH_WEST NORTH NORTH_EAST WEST EAST SOUTH_WEST SOUTH SOUTH_EAST'),
};

const FILES: OptionSpecs = {
  file: FILE,
  border: { ...BORDER, needs: 'file' },
  stretch: { ...flag(true), needs: 'file' },
  overlay_file: FILE,
  overlay_border: { ...BORDER, needs: 'overlay_file' },
  overlay_stretch: { ...flag(true), needs: 'overlay_file' },
  gap_file: FILE,
  gap_border: { ...BORDER, needs: 'gap_file' },
  gap_start_file: FILE,
  gap_start_border: { ...BORDER, needs: 'gap_start_file' },
  gap_end_file: FILE,
  gap_end_border: { ...BORDER, needs: 'gap_end_file' },
};

export const pixmapOptions: OptionTable = {
  name: 'pixmap',
  dialects: ['gtk2'],
  options: {},
  groups: {
    image: {
      function: { ...keyword(GTK2_FUNCTIONS), forgiving: true },
      ...CONDITIONS,
      ...GTK2_CONDITIONS,
      recolorable: flag(false),
      ...FILES,
    },
  },
};

/** The options of gtk-engines 0.12, which accepts a `border` or `stretch` that has no file. */
export const gtk1PixmapOptions: OptionTable = {
  name: 'pixmap',
  dialects: ['gtk1'],
  options: {},
  groups: {
    image: {
      function: { ...keyword(GTK1_FUNCTIONS), forgiving: true },
      ...CONDITIONS,
      recolorable: flag(true),
      ...Object.fromEntries(Object.entries(FILES).map(([name, spec]) => [name, { ...spec, needs: undefined }])),
      overlay_stretch: flag(false),
    },
  },
  gtk2Options: Object.keys(GTK2_CONDITIONS),
};
