import { type Color, shade } from '../../gtk/color.js';
import { type Bevel, type Drawing, bevels, fill, openTowards, ring, stamp, within } from '../../paint/drawing.js';
import { area } from '../../paint/geometry.js';
import { type Figure, mark } from '../../paint/mark.js';
import { type DrawCall, type Painter, breadthOf } from '../../paint/painter.js';
import { oriented } from '../../paint/turn.js';
import {
  arrowEtching,
  etched,
  etchedLine,
  filled,
  hatched,
  lowered,
  pixelTick,
  raised,
  separators,
  solidArrow,
} from '../common/flat.js';
import { joinedSide } from '../common/cairo.js';
import { bevelledDisc } from '../common/shapes.js';
import { isSpinHalf } from '../stock/painter.js';

const blackOf = ({ widget, state }: DrawCall): Color => shade(widget.bg(state), 0.3);

/** A combo box that opens a menu, and not a list, is a plain button. */
const isInField = ({ widget }: DrawCall): boolean =>
  Boolean(widget.ancestor('GtkComboBoxEntry') ?? widget.ancestor('GtkComboBox')?.flag('appears-as-list'));

function shadow(call: DrawCall): Drawing {
  const { widget, state, detail } = call;
  const [light, dark, bg] = [widget.light(state), widget.dark(state), widget.bg(state)];
  const black = blackOf(call);
  const isStepper = detail.endsWith('scrollbar');
  const isThin = detail === 'frame' || (detail === 'button' && Boolean(widget.ancestor('GtkToolbar')));
  switch (call.shadow) {
    case 'none':
      return [];
    case 'etched-in':
    case 'etched-out':
      return bevels(etched(call.shadow, dark, light));
    case 'in':
      if (detail === 'buttondefault') return [ring(black)];
      if (isStepper || call.isDefault) return [ring(dark)];
      if (isThin && !isInField(call)) return [lowered(call)];
      return within(
        area({ right: detail === 'entry' && joinedSide(call) === 'right' ? -2 : 0 }),
        bevels([
          [dark, light],
          [black, bg],
        ]),
      );
    case 'out':
      if (isStepper || detail === 'slider' || detail === 'menu' || isSpinHalf(call) || isInField(call))
        return bevels([
          [bg, black],
          [light, dark],
        ]);
      return isThin
        ? [raised(call)]
        : bevels([
            [light, black],
            [bg, dark],
          ]);
  }
}

/** A combo box's button lies inside a sunken field. */
function comboButton(call: DrawCall): Drawing {
  const { widget, state } = call;
  const field = [
    fill(widget.base(state === 'INSENSITIVE' ? state : 'NORMAL')),
    ...shadow({ ...call, detail: 'field', shadow: 'in' }),
  ];
  const button = filled(call, call.shadow === 'in' ? [ring(widget.dark(state))] : shadow(call));
  return [...within(area({ left: -2 }), field), ...within(area({ top: 2, right: 2, bottom: 2 }), button)];
}

function trough(call: DrawCall): Drawing | undefined {
  const { widget, state, orientation } = call;
  if (widget.isA('GtkScrollbar')) return hatched(widget.bg(state), widget.light(state));
  if (!widget.isA('GtkScale')) return undefined;
  return oriented(orientation, within(area({ top: (breadthOf(call) >> 1) - 1, height: 4 }), shadow(call)));
}

function box(call: DrawCall): Drawing | undefined {
  const { widget, detail } = call;
  if (detail === 'trough') return trough(call);
  if (detail === 'spinbutton') return within(area({ left: -2 }), shadow({ ...call, shadow: 'in' }));
  if (isSpinHalf(call)) return within(area({ right: 2, [call.side]: 2 }), filled(call, shadow(call)));
  if (['toolbar', 'menubar', 'handlebox_bin', 'handlebox'].includes(detail)) return filled(call, [raised(call)]);
  if (detail === 'menuitem' && widget.parent?.isA('GtkMenuBar'))
    return filled({ ...call, state: 'NORMAL' }, [lowered({ ...call, state: 'NORMAL' })]);
  if (detail === 'bar') return filled({ ...call, state: 'SELECTED' }, []);
  if (detail === 'button' && isInField(call)) return comboButton(call);
  const isHeldDown = widget.isA('GtkToggleButton') && call.shadow === 'in' && call.state !== 'PRELIGHT';
  return isHeldDown ? [...hatched(widget.bg('NORMAL'), widget.light('NORMAL')), ...shadow(call)] : undefined;
}

function colorsOf({ widget, state, shadow: kind }: DrawCall): Record<'inside' | 'ink', Color> {
  const isGrey = state === 'ACTIVE' || state === 'INSENSITIVE';
  const ink = state === 'INSENSITIVE' || kind === 'etched-in' ? widget.fg('INSENSITIVE') : widget.fg('NORMAL');
  return { inside: isGrey ? widget.bg('NORMAL') : widget.base('NORMAL'), ink };
}

function check(call: DrawCall): Drawing {
  const { inside, ink } = colorsOf(call);
  const isInMenu = call.detail === 'check';
  const well = isInMenu ? [] : [fill(inside), ...shadow({ ...call, state: 'NORMAL', shadow: 'in' })];
  if (call.shadow === 'out') return well;
  return [...well, stamp(pixelTick(isInMenu ? call.widget.fg(call.state) : ink))];
}

function option(call: DrawCall): Drawing {
  const { widget, width } = call;
  const { inside, ink } = colorsOf(call);
  const [middle, radius] = [width >> 1, Math.max(6, width >> 1)];
  const disc = (size: number, ...tones: Bevel): Figure => bevelledDisc(middle, size, tones);
  const figures = [
    disc(radius, widget.dark('NORMAL'), widget.light('NORMAL')),
    disc(radius - 1, blackOf({ ...call, state: 'NORMAL' }), widget.bg('NORMAL')),
    disc(radius - 2, inside, inside),
  ];
  return [stamp(mark(width, width, call.shadow === 'out' ? figures : [...figures, disc(radius / 2 - 1, ink, ink)]))];
}

function arrow(call: DrawCall): Drawing {
  const { widget, detail } = call;
  const state = call.state === 'INSENSITIVE' || detail === 'menuitem' ? call.state : 'NORMAL';
  const sized = widget.ancestor('GtkComboBox') ? { ...call, width: 7, height: 8 } : call;
  const etching = state === 'INSENSITIVE' ? arrowEtching(sized, widget.light(state)) : [];
  return [...etching, ...solidArrow(sized, widget.fg(state))];
}

export const redmond95Painter: Painter = {
  shadow,
  box,
  check,
  option,
  arrow,
  slider: (call) => filled(call, shadow({ ...call, shadow: 'out' })),
  extension: (call) => filled(call, openTowards(call.side, shadow(call))),
  handle: (call) =>
    call.detail === 'paned' ? filled(call, []) : within(area({ left: 4, width: 3, top: 3, bottom: 2 }), [raised(call)]),
  ...separators(etchedLine),
};
