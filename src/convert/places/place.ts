import type { Color } from '../../gtk/color.js';
import { remember } from '../../core/memo.js';
import type { Dialect } from '../../gtk/states.js';
import type { Drawing, NineSlice } from '../../paint/drawing.js';
import type { Edges } from '../../paint/geometry.js';
import type { Ink } from '../../paint/painter.js';
import type { Widget } from '../../paint/widget.js';
import type { GroundName, Kind } from '../css/order.js';

export const TARGETS = ['gtk3', 'gtk4'] as const;
export type Target = (typeof TARGETS)[number];

/** Pieces of a CSS value, joined with spaces. */
export type CssValue = string | Color | readonly (string | Color)[];

export interface Lettering extends Ink {
  /** The widget whose style has the font. */
  widget: Widget;
}

/** How a part goes on top of another theme, where writing the values that the file assigns is not enough. */
export type Treatment =
  /** It fits only our own layout, as a spin button's stacked arrows do. It is written only with a widget's engine. */
  | 'own-layout'
  /** It undoes our other rules where they would cover something: see `Rule.isException`. */
  | 'exception'
  /** Its sizes mean something else in other themes, as a slider's do. `EXTRA_PARTS` has those to write instead. */
  | 'no-sizes'
  /** Other themes draw a border around its least size, as they do for a check box. */
  | 'bordered'
  /** It has the sizes of any button, and the text colour of whatever it lies on. */
  | 'flat-button'
  /** GTK 2 pads it and other themes do not, so it gets only the room that the file adds to GTK 2's. */
  | 'growth-only'
  /** Other themes give it a least height and no padding, so a padding alone would always make it taller. */
  | 'with-height'
  /** Tooltips and desktop labels are white on black in most themes, so one colour alone could be unreadable. */
  | 'both-colors';

/** How some CSS nodes should look in one state. What is left out is left to more general parts. */
export interface Part {
  /** Selectors that start at the widget's own node, so that its name can go there: `button#ok > label`. */
  selector?: string;
  /** Selectors for other nodes that look the same, such as `tooltip` or `headerbar`. They never get a name. */
  otherNodes?: string;
  /** Its rank in `ORDER`. */
  kind?: Kind;
  /** The part is for its nodes only within these ancestors, and has that ground's rank unless it names a kind. */
  ground?: { name: GroundName; selector: string };
  asOverride?: Treatment;
  drawing?: Drawing;
  /** From the outer edge to the content. Without it, the content starts inside whatever border the drawing needs. */
  inset?: Edges;
  margin?: Partial<Edges>;
  /** The least outer size. */
  width?: number;
  height?: number;
  text?: Lettering;
  /** The text has no fill of its own, as a frame's label. It inherits its colour, unless the theme gives it another. */
  blendsIn?: boolean;
  /** A window's node, which has no font to inherit. */
  isRoot?: boolean;
  /** GTK 2 inherits no fonts, so a node inside this widget gets a plain window's font back. */
  dropsFontOf?: Widget;
  /** Labels inside inherit this part's text, as in a button. With `enabled`, disabled labels keep their own colour. */
  holdsLabels?: 'all' | 'enabled';
  /** For a node that GTK stretches an icon over, and draws nothing else in. */
  icon?: { drawing: Drawing; width: number; height: number };
  /** For a stylesheet that cannot hold the drawing's images: an icon of GTK's own, on a plain drawing. */
  standIn?: { icon?: string; color: Color; drawing?: Drawing };
  /** GTK puts an icon of its own here. It shows, in this colour, only where the drawing's images cannot. */
  ownIcon?: Color;
  /** Only its topmost image is drawn, so none may go over it for the programs that sample one. */
  showsTopImage?: boolean;
  /** Drawn over the padding, on a node that keeps the background that other parts give it. */
  frame?: NineSlice;
  /** The focus ring, placed in the node's own box. */
  focus?: Drawing;
  css?: Readonly<Record<string, CssValue | undefined>>;
}

export type Nodes = Pick<Part, 'selector' | 'otherNodes' | 'kind' | 'asOverride'>;

/** A GTK 2 widget, with the calls that draw it and the GTK 3 and 4 nodes that show them. */
export interface Place {
  /** The heading that its rules go under. */
  section: string;
  /** Its class in GTK 2. */
  type: string;
  /** The name that GTK gives it. */
  name?: string;
  gtk1Name?: string;
  /** Its whole ancestry, for a widget that lies in no other, such as a menu. Empty for a window. */
  under?: readonly string[];
  /** GTK 2 has no such widget, as with a switch. It borrows the style of `type`, and is drawn once for everywhere. */
  derived?: boolean;
  /** Its node is a plain `widget` or `box`, so it gets rules only where it has a name. */
  onlyNamed?: boolean;
  parts(widget: Widget, target: Target): Part[];
}

export const ownNameOf = (place: Place, dialect: Dialect): string | undefined =>
  (dialect === 'gtk1' && place.gtk1Name) || place.name;

const joined = new Map<string, Map<string, string>>();

/** `on('a, b', ':hover')` is `a:hover, b:hover`. `suffix` can be a list too. */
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
export const at = ({ selector, otherNodes, kind, asOverride }: Nodes, suffix: string): Nodes => ({
  selector: selector && on(selector, suffix),
  otherNodes: otherNodes && on(otherNodes, suffix),
  kind,
  asOverride,
});

/** Says the same of several parts. */
export const allAs = (traits: Partial<Part>, parts: readonly Part[]): Part[] =>
  parts.map((part) => ({ ...part, ...traits }));
