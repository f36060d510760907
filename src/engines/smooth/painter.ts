import { readStyleProperty } from '../../gtk/style-properties.js';
import { type Drawing, ring, within } from '../../paint/drawing.js';
import { type Orientation, area } from '../../paint/geometry.js';
import { type DrawCall, type Painter, breadthOf } from '../../paint/painter.js';
import { oriented, transposed } from '../../paint/turn.js';
import type { Widget } from '../../paint/widget.js';
import { joinedSide } from '../common/cairo.js';
import { embeddedButton, embeddedEntry, embeddedSpinHalf, towardsButtonEdge } from '../common/combos.js';
import { clearDefaultFrame, defaultCorner } from '../common/default-button.js';
import { isPlainCombo } from '../common/flat.js';
import { focusLine, isSpinHalf } from '../stock/painter.js';
import { arrow, doubleArrow } from './arrows.js';
import { plainFill, shadedFill } from './fills.js';
import { grip } from './grips.js';
import { check, option } from './indicators.js';
import { border, separator, tonesOf } from './lines.js';
import { GTK1_METRICS } from './options.js';
import { type PartName, firstBlock, flagAt, paddedArea, wordAt } from './settings.js';
import { extension, tabCurvature } from './tabs.js';

const shadedBox = (call: DrawCall, part?: PartName, orientation: Orientation = 'horizontal'): Drawing => [
  ...shadedFill(call, part, orientation),
  ...border(call, part),
];

const plainBox = (call: DrawCall): Drawing => [...plainFill(call), ...border(call)];

const isEmbedded = (call: DrawCall): boolean => Boolean(joinedSide(call)) && flagAt(call.widget, 'button.embeddable');

/** The frame of the field in which a button is embedded. */
const fieldBorder = (call: DrawCall): Drawing => border({ ...call, detail: 'entry', state: 'NORMAL', shadow: 'in' });

const shadow = (call: DrawCall): Drawing =>
  call.detail === 'entry' && isEmbedded(call) ? embeddedEntry(call, border(call)) : border(call);

function defaultTriangle({ widget, state, isDefault }: DrawCall): Drawing {
  if (!isDefault) return [];
  const isAsked = firstBlock(widget, 'button.default') && wordAt(widget, 'button.default.style') === 'triangle';
  if (!isAsked && !flagAt(widget, 'button.show_triangle')) return [];
  return defaultCorner(widget.dark(state), widget.bg('SELECTED'), widget.light(state));
}

/** What lies around the default button. */
function defaultFrame(call: DrawCall): Drawing {
  const style = wordAt(call.widget, 'button.default.style');
  if (style === 'gtk') return shadedBox({ ...call, state: 'ACTIVE' }, 'button.default');
  return style === 'win32' ? [ring(tonesOf(call).K, 1)] : clearDefaultFrame(call);
}

function button(call: DrawCall): Drawing {
  if (!isEmbedded(call)) return [...shadedBox(call, 'button'), ...defaultTriangle(call)];
  return embeddedButton(call, fieldBorder(call), [...shadedFill(call, 'button', 'horizontal'), ...border(call)]);
}

function showsValue(widget: Widget): boolean {
  if (!widget.isA('GtkScale') || !flagAt(widget, 'trough.show_value') || flagAt(widget, 'real_sliders')) return false;
  // The engine knows a trough only whole, and takes its halves for plain boxes.
  return !readStyleProperty(widget.style.properties, widget.step.type, 'trough-side-details');
}

function trough(call: DrawCall): Drawing {
  const { widget, detail, orientation } = call;
  if (widget.isA('GtkScale') && flagAt(widget, 'real_sliders'))
    return oriented(orientation, within(area({ top: breadthOf(call) >> 1 }), separator(call, 2)));
  const state = detail === 'trough-lower' ? 'SELECTED' : call.state;
  const drawing = [...shadedFill({ ...call, state }, 'trough', orientation), ...border(call, 'trough')];
  return within(paddedArea(widget, 'trough'), drawing);
}

function spinHalf(call: DrawCall): Drawing {
  if (!isEmbedded(call)) return shadedBox(call);
  return embeddedSpinHalf(call, shadedBox(call, 'stepper'));
}

function slider(call: DrawCall): Drawing {
  return [
    ...shadedFill(call, 'grip', call.orientation),
    ...grip(call),
    ...border({ ...call, detail: 'slider' }, 'grip'),
  ];
}

function box(call: DrawCall): Drawing {
  const { widget, detail, orientation } = call;
  if (isSpinHalf(call)) return spinHalf(call);
  if (detail.startsWith('trough-') && showsValue(widget)) return trough(call);
  switch (detail) {
    case 'button':
      return button(call);
    case 'buttondefault':
      return defaultFrame(call);
    case 'spinbutton':
      return isEmbedded(call) ? embeddedButton(call, plainBox(call), []) : plainBox(call);
    case 'trough':
      return trough(call);
    case 'bar':
      return within(paddedArea(widget, 'progress'), [...shadedFill(call, 'progress', orientation), ...border(call)]);
    case 'slider':
      return slider(call);
    case 'hscrollbar':
    case 'vscrollbar':
      return shadedBox(call, 'stepper', detail === 'hscrollbar' ? 'horizontal' : 'vertical');
    case 'menuitem':
      return shadedBox({ ...call, shadow: call.shadow === 'none' ? 'out' : call.shadow });
    case 'toolbar':
      return shadedBox(call, undefined, orientation);
    case 'menubar':
    case 'optionmenu':
      return shadedBox(call);
    case 'handlebox_bin':
      return plainFill(call);
    default:
      return plainBox(call);
  }
}

function handle(call: DrawCall): Drawing {
  if (call.detail === 'paned') return [...plainFill(call, 'grip'), ...grip(call)];
  return slider({ ...call, shadow: 'out' });
}

function focus({ widget, state }: DrawCall): Drawing {
  const color = widget.options.color(`focus.foreground[${state}]`) ?? widget.fg(state);
  const pattern = widget.options.word(`focus.pattern[${state}]`);
  return pattern === undefined ? focusLine(widget, color) : [{ ...ring(color), dashed: Boolean(pattern) }];
}

/** The engine sets the metrics for which GTK 1.2 has no syntax. */
function gtk1Metric(widget: Widget, name: string): number | undefined {
  const isThis = (key: string): boolean => {
    const [owner, property] = key.split('::') as [string, string?];
    return property ? property === name && widget.isA(owner) : key === name;
  };
  const key = GTK1_METRICS.findLast((each) => isThis(each) && widget.options.has(each));
  return key ? widget.options.number(key) : undefined;
}

export const smoothPainter: Painter = {
  shadow,
  box,
  slider,
  handle,
  check,
  option,
  extension,
  focus,
  boxGap: plainBox,
  flatBox: (call) => (call.detail === 'tooltip' ? [...plainFill(call), ring(call.widget.dark(call.state))] : undefined),
  arrow: (call) => (isPlainCombo(call) ? towardsButtonEdge(call, doubleArrow(call)) : arrow(call)),
  tab: doubleArrow,
  hline: (call) => separator(call, call.widget.ythickness),
  vline(call) {
    const line = transposed(separator(call, call.widget.xthickness));
    return isPlainCombo(call) ? towardsButtonEdge(call, line) : line;
  },
  metric(widget, name) {
    // The engine works out the filled part of a scale by itself.
    if (name === 'trough-side-details') return showsValue(widget) || undefined;
    if (name === 'tab-curvature') return tabCurvature(widget);
    return widget.dialect === 'gtk1' ? gtk1Metric(widget, name) : undefined;
  },
};
