import { TRANSPARENT } from '../../gtk/color.js';
import type { TypedValue } from '../../gtk/convert-value.js';
import { type Drawing, bevels, fill, gradient, stamp, stripes, tile, within } from '../../paint/drawing.js';
import { area } from '../../paint/geometry.js';
import {
  type DrawCall,
  type DrawFunction,
  type Ink,
  type Painter,
  type TextCall,
  breadthOf,
} from '../../paint/painter.js';
import { oriented } from '../../paint/turn.js';
import type { Widget } from '../../paint/widget.js';
import { groove, isPlainCombo, notebookWith, separators, solidArrow } from '../common/flat.js';
import { bevelledArrow } from '../stock/gtk1-marks.js';
import { backgroundPicture } from '../stock/painter.js';
import { type Patch, patchesIn } from './environment.js';
import { blend } from './factors.js';
import { etchedFrame, knob } from './knobs.js';
import { INDICATOR_SIZE, arrowPair, check, option } from './marks.js';
import { type ShadowValue, shadowColors, thicknessOf, tonesOf } from './shadows.js';

/**
 * The widgets that the engine draws only while `XENO_THEME_PATCH` has their switch on. A radio button is also a check
 * button, so it comes first.
 */
const PATCHED: readonly (readonly [Patch, ...string[]])[] = [
  ['SCROLLBAR', 'GtkScrollbar'],
  ['SCALE', 'GtkScale'],
  ['RADIO_BUTTON', 'GtkRadioButton'],
  ['CHECK_BUTTON', 'GtkCheckButton'],
  ['PANED', 'GtkPaned'],
  ['SPIN_BUTTON', 'GtkSpinButton'],
  ['COMBO', 'GtkComboBoxEntry'],
  ['CLIST', 'GtkTreeView'],
];

function isDrawn(widget: Widget): boolean {
  const [patch] = PATCHED.find(([, ...types]) => widget.isA(...types) || widget.ancestor(...types)) ?? [];
  return !patch || patchesIn(widget.resources.environment).has(patch);
}

const DIRECTIONS: Record<string, readonly [number, number]> = {
  horizontal: [1, 0],
  vertical: [0, 1],
  diagonal: [1, 1],
};

function background(call: DrawCall): Drawing | undefined {
  const { widget, state } = call;
  const [bg, picture] = [widget.bg(state), backgroundPicture(call)];
  if (picture) {
    const [x = 0, y = 0] = (widget.options.list('align') ?? []).map((value) => Math.max(0, Math.min(1, value)));
    return [fill(bg), fill(tile(picture, [x, y]))];
  }
  const [name = 'none', interlaced, factor = 1] =
    widget.options.list<readonly [string, boolean?, number?]>('gradient') ?? [];
  const direction = DIRECTIONS[name];
  if (!direction || widget.style.pixmaps.get(state)?.value === '<parent>') return undefined;
  const lines = interlaced ? [fill(stripes([0, 1], [1, TRANSPARENT], [1, bg]))] : [];
  return [fill(bg), fill({ ...gradient(direction, bg, blend(bg, factor)), toCorner: true }), ...lines];
}

const shadow = (call: DrawCall): Drawing => bevels(shadowColors(call));

const isFlush = (widget: Widget): boolean => widget.isA('GtkScrollbar') && widget.options.flag('scrollbar_flush');

function box(call: DrawCall): Drawing {
  const isBare = call.detail === 'trough' && isFlush(call.widget);
  return [...call.widget.draw('background', call), ...(isBare ? [] : shadow(call))];
}

function flatBox(call: DrawCall): Drawing | undefined {
  if (call.detail !== 'base' || call.widget.options.flag('flat_windows')) return undefined;
  return box({ ...call, shadow: 'out' });
}

function slider(call: DrawCall): Drawing | undefined {
  const { widget, state, detail, orientation } = call;
  if (detail !== 'slider') return undefined;
  const room = breadthOf(call) - 2 * thicknessOf(widget);
  return [
    ...box(call),
    ...oriented(orientation, knob(widget.options.word('scrollbar_knob'), tonesOf(widget, state), 8, room)),
  ];
}

function handle(call: DrawCall): Drawing {
  const { widget, state, detail, orientation } = call;
  const tones = tonesOf(widget, state);
  const isPane = detail === 'paned';
  const kind = widget.options.word(isPane ? 'paned_knob' : 'handle_knob') ?? (isPane ? 'box' : 'none');
  if (kind === 'box') return [...widget.draw('background', call), ...etchedFrame(tones)];
  const room = breadthOf(call) - (isPane ? 0 : 2 * thicknessOf(widget));
  return [
    ...box(call),
    ...oriented(orientation, knob(kind === 'none' && !isPane ? 'staggered' : kind, tones, isPane ? 26 : 17, room)),
  ];
}

function stepper(call: DrawCall): Drawing {
  const { widget, state, side, width, height } = call;
  const isBevelled = widget.options.flag('stepper_arrows');
  const hasBox = widget.options.has('stepper_box') ? widget.options.flag('stepper_box') : !isBevelled;
  const size = Math.max(3, Math.min(width, height, 40) - (hasBox ? 2 * thicknessOf(widget) : 0));
  const arrow = isBevelled
    ? [
        stamp(
          bevelledArrow(
            { side, width: size, height: size },
            shadowColors(call).slice(0, hasBox ? 1 : 2),
            widget.bg(state),
          ),
        ),
      ]
    : solidArrow({ ...call, width: Math.min(size - 2, 15), height: 16 }, widget.fg(state));
  return [...(hasBox ? box(call) : []), ...arrow];
}

/** GTK asks for an arrow alone. The engine makes a button of it, out to the edges of the panel. */
function spinButton(call: DrawCall): Drawing {
  const { widget, state, side } = call;
  const { xthickness, ythickness } = widget;
  const outer = side === 'top' ? { top: 1 - ythickness, bottom: -1 } : { top: -1, bottom: 1 - ythickness };
  return within(area({ left: 1 - xthickness, right: -1 - xthickness, ...outer }), [
    ...box(call),
    ...solidArrow({ ...call, width: 7, height: 8 }, widget.fg(state)),
  ]);
}

function arrow(call: DrawCall): Drawing {
  const { widget, state, width } = call;
  if (isPlainCombo(call) && widget.options.flag('popup_arrows')) return arrowPair(call);
  if (call.detail === 'spinbutton') return spinButton(call);
  return solidArrow({ ...call, width: Math.min(width, 9), height: 10 }, widget.fg(state));
}

function line({ widget, state }: DrawCall): Drawing {
  const { D, S } = tonesOf(widget, state);
  return groove(D, S);
}

function text({ widget, state, detail, useText }: TextCall): Ink {
  const color = useText ? widget.text(state) : widget.fg(state);
  const isTitle = widget.isA('GtkFrame') || widget.parent?.isA('GtkFrame');
  const [kind, direction] =
    widget.options.list<ShadowValue>(`label[${state}]`) ?? (isTitle ? ['default', 'out'] : ['none']);
  const offset = direction === 'in' ? 1 : -1;
  return kind === 'none' || detail !== 'label'
    ? { color }
    : { color, shadow: { x: offset, y: offset, color: tonesOf(widget, state).S } };
}

function scrollbarMetric(bar: Widget, name: string): TypedValue | undefined {
  const width = Math.max(1, bar.options.number('scrollbar_width', 15));
  const border = isFlush(bar) ? 0 : Math.min(thicknessOf(bar), (width - 1) >> 1);
  const atEnds = bar.options.flag('stepper_ends');
  const metrics: Record<string, TypedValue> = {
    'trough-border': border,
    'slider-width': width - 2 * border,
    'stepper-size': width - 2 * border,
    'stepper-spacing': 0,
    'min-slider-length': 16,
    'has-backward-stepper': atEnds,
    'has-secondary-backward-stepper': !atEnds,
  };
  return metrics[name];
}

function metric(widget: Widget, name: string): TypedValue | undefined {
  if (!isDrawn(widget)) return undefined;
  if (name === 'patched') return true;
  if (name === 'xthickness' || name === 'ythickness') return widget.style[name] ? undefined : thicknessOf(widget);
  if (widget.isA('GtkScrollbar')) return scrollbarMetric(widget, name);
  return { 'indicator-size': INDICATOR_SIZE, 'handle-size': 6 }[name];
}

const FUNCTIONS: Pick<Painter, DrawFunction> = {
  background,
  shadow,
  box,
  flatBox,
  slider,
  handle,
  stepper,
  arrow,
  check,
  option,
  ...notebookWith(shadow),
  tab: (call) => (call.widget.options.flag('popup_arrows') ? arrowPair(call) : box(call)),
  ...separators(line),
};

export const xenoPainter: Painter = {
  ...Object.fromEntries(
    Object.entries(FUNCTIONS).map(([name, draw]) => [
      name,
      (call: DrawCall) => (isDrawn(call.widget) ? draw(call) : undefined),
    ]),
  ),
  text,
  metric,
};
