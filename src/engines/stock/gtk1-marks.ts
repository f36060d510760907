// Shapes of whole pixels, as X draws them. test/engines/gtk1.test.ts holds them against GTK 1.2's.
import type { Color } from '../../gtk/color.js';
import { type Bevel, type Drawing, stamp } from '../../paint/drawing.js';
import { isSideways } from '../../paint/geometry.js';
import { type Mark, block, mark, pixelArt } from '../../paint/mark.js';
import type { DrawCall } from '../../paint/painter.js';
import { pixelMark } from '../common/pixel-shapes.js';

interface Relief {
  width: number;
  height: number;
  rings: Bevel[];
  inside?: Color;
  /** How far within the outline a pixel is, below 0 for one outside, and whether it faces the light. */
  at(x: number, y: number): { depth: number; isLit: boolean };
}

const relief = ({ width, height, rings, inside, at }: Relief): Mark =>
  pixelMark(width, height, (x, y) => {
    const { depth, isLit } = at(x, y);
    return depth < rings.length ? rings[depth]?.[isLit ? 0 : 1] : inside;
  });

/** A triangle that fills its box, lit from the top left. */
export function bevelledArrow(call: Pick<DrawCall, 'side' | 'width' | 'height'>, rings: Bevel[], inside: Color): Mark {
  const { side, width, height } = call;
  const [breadth, length] = isSideways(side) ? [height, width] : [width, height];
  const isBaseLit = side === 'bottom' || side === 'right';
  const tip = breadth >> 1;
  // Where a slope passes between two pixels, X takes the later one for these directions, and the earlier for the
  // others.
  const nearest = (at: number): number => (side === 'bottom' || side === 'left' ? Math.round(at) : -Math.round(-at));
  const insets = (across: number, fromBase: number): [lit: number, shaded: number] => {
    const way = fromBase / Math.max(1, length - 1);
    return [across - nearest(way * tip), nearest(breadth - 1 - way * (breadth - 1 - tip)) - across];
  };
  // A slope's inner line lies beside the outer one, never below it, so on an arrow that lies on its side it is thinner.
  const depthAt = (here: number, towardsTip: number): number =>
    isSideways(side) && here > 0 && towardsTip > 0 ? 2 : here;
  const at: Relief['at'] = (x, y) => {
    const [across, along] = isSideways(side) ? [y, x] : [x, y];
    const fromBase = isBaseLit ? along : length - 1 - along;
    const [here, next] = [insets(across, fromBase), insets(across, fromBase + 1)];
    const [fromLit, fromShaded] = [depthAt(here[0], next[0]), depthAt(here[1], next[1])];
    const fromSlope = Math.min(fromLit, fromShaded);
    if (fromSlope >= rings.length && fromBase < fromSlope) return { depth: fromBase, isLit: isBaseLit };
    if (fromSlope < 0) return { depth: fromSlope, isLit: true };
    // Where the two slopes overlap, the shaded one wins if the base is lit, and the lit one if the base is shaded.
    const isLit = isBaseLit ? fromShaded >= rings.length : fromLit < rings.length;
    return { depth: isLit ? fromLit : fromShaded, isLit };
  };
  return relief({ width, height, rings, inside, at });
}

/** The outline of a Motif radio button. In a box of even size it is a pixel larger than the box. */
export function diamond(size: number, rings: Bevel[]): Mark {
  const half = size >> 1;
  const at: Relief['at'] = (x, y) => ({ depth: half - Math.abs(x - half) - Math.abs(y - half), isLit: y <= half });
  return relief({ width: 2 * half + 1, height: 2 * half + 1, rings, at });
}

/** How far the outline of a disc of odd size lies beyond the middle of its outermost pixels. */
const DISC_EDGE = 0.4;

export function disc(size: number, rings: Bevel[], inside: Color): Mark {
  const middle = size >> 1;
  const at: Relief['at'] = (x, y) => ({
    depth: Math.floor(middle + DISC_EDGE - Math.hypot(x - middle, y - middle)),
    isLit: x + y < size - 1,
  });
  return relief({ width: size, height: size, rings, inside, at });
}

export const dot = (size: number, color: Color): Mark =>
  size > 3 ? disc(size, [], color) : mark(size, size, [block(color, 0, 0, size, size)]);

export const dash = (width: number, color: Color): Mark => mark(width, 2, [block(color, 0, 0, width, 2)]);

const TREE_BOX = ['xxxxxxxxx', 'x.......x', 'x...|...x', 'x...|...x', 'x.xxxxx.x'];

/** The plus or minus in a box with which GTK 1.2's trees open a row. No engine has a say in it. */
export function treeBox({ widget, state, detail, expanded }: DrawCall): Drawing {
  // Outside a list, `fg` is sure to show only on `bg`.
  const isInList = detail === 'treeview';
  const ink = widget.fg(isInList ? 'NORMAL' : state);
  const paper = isInList ? widget.base('NORMAL') : widget.bg(state);
  const rows = [...TREE_BOX, ...TREE_BOX.slice(0, -1).reverse()];
  return [stamp(pixelArt(rows, { x: ink, '.': paper, '|': expanded ? paper : ink }))];
}
