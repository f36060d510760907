import { fromHex } from '../../gtk/color.js';

/** The engine draws troughs, notebooks and grips in these greys, whatever the theme's colours. */
export const GREYS = { light: fromHex(0xcccccc), mid: fromHex(0x999999), dark: fromHex(0x7f7f7f) };
