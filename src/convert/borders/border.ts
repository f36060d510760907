import type { Color } from '../../gtk/color.js';
import type { ColorSlot, State } from '../../gtk/states.js';
import type { Corners, Drawing, NineSlice } from '../../paint/drawing.js';
import type { Edges } from '../../paint/geometry.js';

/** What a window manager takes from the GTK theme. */
export interface WindowColors {
  /** As GTK 2 gave it to the window manager's own window, which a gtkrc can restyle: `widget "xfwm" style …`. */
  own(slot: ColorSlot, state: State): Color;
  /** What any window has in the converted theme. */
  ofAnyWindow(slot: 'bg' | 'fg'): Color;
  /** A colour that the stylesheet defines under this name. */
  named(name: string): Color | undefined;
}

export const BUTTON_NAMES = ['minimize', 'maximize', 'close'] as const;
export type ButtonName = (typeof BUTTON_NAMES)[number];

/** `restore` takes the place of `maximize` in a maximised window. */
export type Buttons<Button> = Partial<Record<ButtonName | 'restore', Button>>;

export type ButtonState = 'rest' | 'hover' | 'pressed';

export interface WindowButton {
  width: number;
  height: number;
  /** How far it is below the middle of the bar, in half pixels. */
  drop: number;
  faces: Record<ButtonState, Drawing>;
}

export interface TitleInk {
  color: Color;
  /** From the top down. */
  shadows: readonly { x: number; y: number; color: Color }[];
}

export interface TitleBar {
  /** Stretches to any size. It leaves out the bar's two ends. */
  drawing: Drawing;
  /** What the two ends have besides: they are rounded, and continue the sides of the frame. */
  caps?: NineSlice;
  /** The one colour that stands for it. It is opaque. */
  fill: Color;
  /** As the window manager draws it. */
  height: number;
  /** How far the outermost buttons stay from the ends. */
  ends: { left: number; right: number };
  /** Between two buttons. */
  gap: number;
  title: TitleInk;
  /** What lies behind the title alone, where that is unlike the rest of the bar. */
  plate?: { drawing: Drawing; fill: Color; left: number; right: number };
  /** The colour behind the buttons, where the right cap has them on another ground than the rest of the bar. */
  backing?: Color;
  buttons: Buttons<WindowButton>;
}

export interface Frame {
  /** The bar takes the place of a top side. */
  sides: Omit<Edges, 'top'>;
  /** Missing where the sides have no width. */
  picture?: NineSlice;
  /** The outermost pixels. */
  outline: Color;
  /** The colour that goes on where a frame has to be thicker than it is. */
  filling: Color;
  radius: Corners;
}

export type ByFocus<Value> = Record<'focused' | 'unfocused', Value>;

export const byFocus = <Value>(make: (focus: keyof ByFocus<Value>) => Value): ByFocus<Value> => ({
  focused: make('focused'),
  unfocused: make('unfocused'),
});

export interface BorderParts<Bar, Sides> {
  bar: ByFocus<Bar>;
  /** These two only if the border has a look of its own for them. */
  maximized?: ByFocus<Bar>;
  tiled?: ByFocus<Bar>;
  frame: ByFocus<Sides>;
}

/** A window manager's border, ready to be put on a window that draws its own. */
export interface WindowBorder extends BorderParts<TitleBar, Frame> {
  /** The `wm_*` colours, by name. */
  colors: ReadonlyMap<string, Color>;
}
