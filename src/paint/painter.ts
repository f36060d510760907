import type { Color } from '../gtk/color.js';
import type { TypedValue } from '../gtk/convert-value.js';
import type { State } from '../gtk/states.js';
import type { Drawing } from './drawing.js';
import type { Orientation, Side } from './geometry.js';
import type { Widget } from './widget.js';

export type Shadow = 'none' | 'in' | 'out' | 'etched-in' | 'etched-out';

/** The arguments of one of GTK 2's `gtk_paint_*` functions, and what engines read off the widget besides. */
export interface DrawCall {
  widget: Widget;
  detail: string;
  state: State;
  shadow: Shadow;
  /** Exact for indicators, arrows, steppers and the thickness of ranges; otherwise a usual size. */
  width: number;
  height: number;
  orientation: Orientation;
  /** Where the gap of a tab or a notebook is, or where an arrow points. */
  side: Side;
  rtl?: boolean;
  focused?: boolean;
  /** The widget is insensitive, though `state` may not say so: an entry's frame is drawn as NORMAL. */
  disabled?: boolean;
  isDefault?: boolean;
  /** Of an expander. */
  expanded?: boolean;
  /** Nothing follows this column header, or this stepper is the one at the far end. */
  last?: boolean;
}

/** How thick a bar is, whichever way it lies. */
export const breadthOf = ({ orientation, width, height }: DrawCall): number =>
  orientation === 'vertical' ? width : height;

/**
 * GTK 2's drawing functions, and three more. `gap` is the strip of a notebook's edge under the current tab; where it is
 * empty, the tab reaches over the edge. `stepper` is a scrollbar's button with its arrow. `background` is what a window
 * is cleared with. Lines start at the top or the left of the box.
 */
export type DrawFunction =
  | 'box'
  | 'flatBox'
  | 'shadow'
  | 'boxGap'
  | 'gap'
  | 'extension'
  | 'slider'
  | 'stepper'
  | 'handle'
  | 'check'
  | 'option'
  | 'arrow'
  | 'tab'
  | 'expander'
  | 'hline'
  | 'vline'
  | 'focus'
  | 'background';

/** For a check or radio mark. Those of buttons and lists have other details, such as `checkbutton`. */
export const isInMenu = ({ detail }: DrawCall): boolean => detail === 'check' || detail === 'option';

export interface Ink {
  color: Color;
  shadow?: { x: number; y: number; color: Color };
}

export interface TextCall {
  widget: Widget;
  state: State;
  /** `label`, `cellrenderertext`, `progressbar` and so on. */
  detail: string;
  /** The `text` colours in place of `fg`. */
  useText: boolean;
}

/** Draws as one engine does. A function that is left out, or gives `undefined`, falls back to GTK's own drawing. */
export interface Painter extends Partial<Record<DrawFunction, (call: DrawCall) => Drawing | undefined>> {
  text?(call: TextCall): Ink | undefined;
  /** For an engine that overrules a style property, `xthickness`, `ythickness` or one of GTK 1.2's own metrics. */
  metric?(widget: Widget, name: string): TypedValue | undefined;
}
