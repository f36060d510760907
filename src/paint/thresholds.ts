// The numbers that decide whether a colour is kept as the theme has it, or changed so that it can be seen.

/** WCAG's contrast ratios, from 1 (the same lightness) to 21 (black on white). Each is the least that will do. */
export const CONTRAST = {
  /** A pane's handle beside a list. A fainter one gets a line. */
  paneHandle: 1.25,
  /** A line between two areas. */
  line: 1.3,
  /** The label of a disabled action, which tells what a dialog is waiting to do. */
  disabledAction: 1.4,
  /** The title of a window without the focus. Window borders mean it to be faint. */
  unfocusedTitle: 1.42,
  /** Any text at all. The linter reports a theme whose own text has less. */
  anyText: 1.5,
  /** A progress bar against its trough, where no bevel sets it off. */
  progressBar: 1.6,
  /** An arrow or a disabled label that was coloured for the window, on some other ground. */
  borrowedMark: 1.8,
  /** A GTK 1.2 list item's text on the image of its selection. */
  listItem: 2,
  /** A switch that is on against one that is off, where no hue tells them apart. */
  switchedOn: 2,
  /** Text that is dim on purpose, such as a placeholder. */
  dimText: 2.2,
  /** The name of a desktop icon on its plate. */
  desktopLabel: 2.5,
  /** The text or the icon of a button on a bar, in a theme whose buttons are faint in a window too. */
  button: 2.5,
  focusedTitle: 2.75,
  /** What WCAG asks of large text. A colour that has it is left as the theme has it. */
  legible: 3,
  /** What WCAG asks of all text. A colour that has to change is taken this far. */
  comfortable: 4.5,
} as const;

/** A theme whose own text is faint may stay so. Other text then needs only this share of that text's contrast. */
export const SHARE_OF_OWN_CONTRAST = { text: 0.8, title: 0.9, button: 0.9 } as const;

/** The largest difference between two colours in any channel, from 0 to 1. */
export const DISTANCE = {
  /** Nobody sees a difference below this. */
  invisible: 1.5 / 255,
  /** Up to this, a gradient or a texture still has the colour that it was made from. */
  texture: 12 / 255,
  /** A change of state that moves a colour by less than this goes unnoticed. */
  noticed: 0.085,
  /** A pressed button that is only a tint over its ground needs this much to show. */
  pressedTint: 0.1,
  /** Between a suggested action and a plain button, or a button and its border. */
  otherFace: 0.15,
  /** An engine's gloss takes a face up to this far from the `bg` that it is made from. */
  gloss: 0.16,
  /** Fills that are this far apart are never taken for each other, and a mark made for one may be lost on the other. */
  distinct: 0.2,
  /** A progress bar that is as light as its trough still shows if its colour is this far off. */
  progressBar: 0.25,
} as const;

/** The same between two pixels of an image, in levels from 0 to 255. */
export const LEVELS = {
  /** Up to this is dithering or rounding, and not part of the design. */
  noise: 2,
  /** A pixel of a window button that is this near to the bar's is the bar, showing through. */
  samePixel: 3,
  /** A larger step from one row to the next is the edge of a line, and not part of a gradient. */
  edge: 10,
  /** What lies behind a title is a plate of its own if it is further than this from the rest of the bar. */
  plate: 12,
  /** No gradient along a title bar changes by this much near the title, so such a change is the edge of a plate. */
  abrupt: 96,
} as const;
