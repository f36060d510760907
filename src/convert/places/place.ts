import type { Color } from '../../gtk/color.js';
import { remember } from '../../core/memo.js';
import type { Dialect } from '../../gtk/states.js';
import type { Drawing, NineSlice } from '../../paint/drawing.js';
import type { Edges } from '../../paint/geometry.js';
import type { Ink } from '../../paint/painter.js';
import type { Widget } from '../../paint/widget.js';

export const TARGETS = ['gtk3', 'gtk4'] as const;
export type Target = (typeof TARGETS)[number];

/** Pieces of a CSS value, joined with spaces. */
export type CssValue = string | Color | readonly (string | Color)[];

export interface Lettering extends Ink {
  /** The widget whose style has the font. */
  widget: Widget;
}

/** How some CSS nodes should look in one state. What is left out is left to more general parts. */
export interface Part {
  /** A list. Each selector starts with the node of the place's own widget, where a name can be put. */
  selector?: string;
  /** A list of other nodes that look the same, and do not carry the widget's name. */
  also?: string;
  drawing?: Drawing;
  /** From the outer edge to the content. Without it, the content starts inside whatever border the drawing needs. */
  inset?: Edges;
  margin?: Partial<Edges>;
  /** The least outer size. */
  width?: number;
  height?: number;
  text?: Lettering;
  /** The text has no fill of its own behind it, so it follows its surroundings unless the theme sets it apart. */
  blendsIn?: boolean;
  /** A window's node, which has no font to inherit. */
  isRoot?: boolean;
  /** The node would inherit this widget's font, and gets that of a plain window. */
  dropsFontOf?: Widget;
  /** The labels inside take this part's text, whatever a label would get elsewhere. `enabled` leaves disabled ones be. */
  holdsLabels?: 'all' | 'enabled';
  /** For a node that GTK stretches an icon over, and draws nothing else in. */
  icon?: { drawing: Drawing; width: number; height: number };
  /** For a stylesheet that cannot hold the drawing's images: an icon of GTK's own, on a plain drawing. */
  standIn?: { icon?: string; color: Color; drawing?: Drawing };
  /** GTK puts an icon of its own here. It shows, in this colour, only where the drawing's images cannot. */
  ownIcon?: Color;
  /** Drawn over the padding, on a node that keeps the background that other parts give it. */
  frame?: NineSlice;
  /** The focus ring, placed in the node's own box. */
  focus?: Drawing;
  css?: Readonly<Record<string, CssValue | undefined>>;
}

export type Nodes = Pick<Part, 'selector' | 'also'>;

/** A GTK 2 widget, with the calls that draw it and the GTK 3 and 4 nodes that show them. */
export interface Place {
  section: string;
  type: string;
  /** The name that GTK gives it. */
  name?: string;
  gtk1Name?: string;
  /** Its whole ancestry, for a widget in a window of its own. */
  under?: readonly string[];
  /** GTK 2 has no such widget, so it looks the same wherever it is. */
  derived?: boolean;
  /** Its node cannot be told from others but by a name. */
  onlyNamed?: boolean;
  /** For an application's own widget, the name of the role that draws it. */
  role?: string;
  parts(widget: Widget, target: Target): Part[];
}

export const ownNameOf = (place: Place, dialect: Dialect): string | undefined =>
  (dialect === 'gtk1' && place.gtk1Name) || place.name;

const joined = new Map<string, Map<string, string>>();

/** Adds to each selector of a list; `suffix` can be a list too. Each scope asks for the same ones again. */
export const on = (selectors: string, suffix: string): string =>
  remember(
    remember(joined, selectors, () => new Map()),
    suffix,
    () =>
      selectors
        .split(', ')
        .flatMap((selector) => suffix.split(', ').map((ending) => selector + ending))
        .join(', '),
  );

export const per = <Value>(target: Target, gtk3: Value, gtk4: Value): Value => (target === 'gtk3' ? gtk3 : gtk4);

/** Adds a state, or the way to a child, to all of a part's selectors. */
export const at = ({ selector, also }: Nodes, suffix: string): Nodes => ({
  selector: selector && on(selector, suffix),
  also: also && on(also, suffix),
});
