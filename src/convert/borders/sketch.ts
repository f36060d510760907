// What both readers deliver: the border as its window manager would draw it on one window.
import type { Origin } from '../../core/source.js';
import type { Rectangle } from '../../images/edit.js';
import type { Picture, Raster } from '../../images/picture.js';
import type { Edges } from '../../paint/geometry.js';
import type { BorderParts, ButtonState, Buttons, TitleBar } from './border.js';
import { BrokenBorder } from './folder.js';

/** The bar is drawn this wide, which leaves room beside the title to see what repeats there. */
export const BAR_WIDTH = 800;
export const TITLE_WIDTH = 120;
/** The frame is drawn this wide, and this much higher than its bar and its bottom. */
export const FRAME_SIZE = 128;

/** Of a bar, a side or a button. A border for three times the usual resolution needs half of it. */
const LARGEST_PIECE = 200;

export function assertFits(what: string, size: number, origin?: Origin): void {
  if (size > LARGEST_PIECE)
    throw new BrokenBorder(`${what} is ${size} pixels, more than the limit of ${LARGEST_PIECE}.`, origin);
}

/** A picture in a button. */
export interface Layer {
  picture: Picture;
  box: Rectangle;
}

export interface ButtonSketch {
  /** In the bar. */
  box: Rectangle;
  /** From the bottom up. */
  faces: Record<ButtonState, readonly Layer[]>;
}

export interface Stretch {
  from: number;
  to: number;
}

export interface BarSketch extends Pick<TitleBar, 'title' | 'gap' | 'ends'> {
  /** Without buttons and text. */
  picture: Raster;
  /** Between the left end and the buttons, which are all on the right. */
  room: Stretch;
  /** Where the title's text is. */
  text: Stretch;
  buttons: Buttons<ButtonSketch>;
}

export interface FrameSketch {
  /** With the bar. */
  picture: Raster;
  /** `top` is the height of the bar. */
  sides: Edges;
}

export type BorderSketch = BorderParts<BarSketch, FrameSketch>;
