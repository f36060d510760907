import { STATES, type State } from '../../../../gtk/states.js';
import type { Widget } from '../../../../paint/widget.js';
import { type Nodes, type Part, at } from '../../place.js';

const SELECTORS = {
  NORMAL: '',
  ACTIVE: ':active',
  PRELIGHT: ':hover',
  SELECTED: ':selected',
  INSENSITIVE: ':disabled',
};

/** A window manager asks for two colours in each state. Its borders were drawn for the style's own, whatever a list shows. */
const colorsIn =
  (states: readonly State[]) =>
  (nodes: Nodes, window: Widget): Part[] =>
    states.map((state) => ({
      ...at(nodes, SELECTORS[state]),
      css: { 'background-color': window.bg(state), color: window.fg(state) },
    }));

/** For marco, whose borders can name any state. Browsers ask the same question about `NORMAL`, so that is left alone. */
export const frameStates = colorsIn(STATES.filter((state) => state !== 'NORMAL'));

/** For xfwm4. */
export const frameColors = colorsIn(['NORMAL', 'SELECTED', 'INSENSITIVE']);
