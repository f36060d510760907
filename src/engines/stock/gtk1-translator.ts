// Our widgets are described by the calls that GTK 2 makes. This turns them into GTK 1.2's, before an engine gets them.
import type { State } from '../../gtk/states.js';
import { type Drawing, fill, stamp, within } from '../../paint/drawing.js';
import { area } from '../../paint/geometry.js';
import type { DrawCall, DrawFunction, Painter } from '../../paint/painter.js';
import { dash } from './gtk1-marks.js';

type Indicator = 'check' | 'option';

const BUTTONS: Record<Indicator, { type: string; detail: string }> = {
  check: { type: 'GtkCheckButton', detail: 'checkbutton' },
  option: { type: 'GtkRadioButton', detail: 'radiobutton' },
};

/** An engine that replaces a widget's own code draws it in the state that it really has. */
const isPatched = ({ widget }: DrawCall): boolean => widget.flag('patched');

/** A check box that is on is always active, and a radio button unless it is lit or insensitive. */
function indicatorState(kind: Indicator, call: DrawCall): State {
  const { state, shadow, detail } = call;
  if (detail !== BUTTONS[kind].detail || shadow !== 'in' || isPatched(call)) return state;
  return kind === 'check' || state === 'NORMAL' ? 'ACTIVE' : state;
}

/** GTK 1.2 has no value in between, so that is the empty indicator with a dash. */
function indicator(kind: Indicator, call: DrawCall): Drawing {
  const { widget, state, shadow, width } = call;
  if (shadow !== 'etched-in') return widget.draw(kind, { ...call, state: indicatorState(kind, call) });
  const empty = widget.draw(kind, { ...call, shadow: 'out' });
  // The dash lies on whole pixels if it is odd where the box is.
  const length = width - 2 * Math.floor(width / 4);
  return [...empty, stamp(dash(length, widget.fg(state)))];
}

/** GTK 1.2's lists have no check boxes or radio buttons, so a cell gets a button's. */
const indicatorAnywhere = (kind: Indicator) => (call: DrawCall) => {
  if (!call.detail.startsWith('cell')) return indicator(kind, call);
  const { type, detail } = BUTTONS[kind];
  const widget = call.widget.child(type);
  const size = widget.number('indicator-size');
  const square = { width: size, height: size };
  return within(area(square), indicator(kind, { ...call, widget, detail, ...square }));
};

/** A range looks the same whether or not it is sensitive. */
const sensitive = (name: DrawFunction, call: DrawCall, state: State): Drawing | undefined =>
  call.state === 'INSENSITIVE' && !isPatched(call) ? call.widget.draw(name, { ...call, state }) : undefined;

function box(call: DrawCall): Drawing | undefined {
  const { widget, detail } = call;
  if (detail === 'trough' && widget.isA('GtkRange')) return sensitive('box', call, 'ACTIVE');
  // A toolbar draws nothing. Applications put it in a handle box, which does.
  if (detail === 'toolbar') return widget.child('GtkHandleBox').draw('box', { ...call, detail: 'handlebox_bin' });
  if (detail === 'entry-progress') return [fill(widget.bg('SELECTED'))];
  return undefined;
}

export const gtk1Translator: Painter = {
  box,
  check: indicatorAnywhere('check'),
  option: indicatorAnywhere('option'),
  slider: (call) => sensitive('slider', call, 'NORMAL'),
  stepper: (call) => sensitive('stepper', call, 'NORMAL'),
  // A GtkCList fills its rows itself, without asking the engine.
  flatBox: ({ widget, state, detail }) => (detail.startsWith('cell_') ? [fill(widget.base(state))] : undefined),
  // An arrow in a button is always raised, until the button is pressed.
  arrow: (call) =>
    call.shadow === 'none'
      ? call.widget.draw('arrow', { ...call, shadow: call.state === 'ACTIVE' ? 'in' : 'out' })
      : undefined,
};
