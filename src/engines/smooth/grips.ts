import { type Color, WHITE } from '../../gtk/color.js';
import { type Drawing, fill, stamp, tile, within } from '../../paint/drawing.js';
import { area, inset } from '../../paint/geometry.js';
import { type Mark, mark, pixelArt } from '../../paint/mark.js';
import { type DrawCall, breadthOf } from '../../paint/painter.js';
import { oriented } from '../../paint/turn.js';
import { grid } from '../common/pixel-shapes.js';
import { edgeOf, tonesOf } from './lines.js';
import { numberAt, paddingOf, wordAt } from './settings.js';

/** A grip on a horizontal bar. */
interface Grip {
  /** The bar's breadth, less the padding. */
  breadth: number;
  count: number;
  spacing: number;
  isRaised: boolean;
  isFlat: boolean;
  /** One dot or groove from rows of tone letters. Give them as for a sunken grip. */
  cell(...rows: string[]): Mark;
}

/** Bounds on a grip's count and spacing, so that no theme can make its image huge. No bar has room for more. */
const MOST_REPEATS = 64;
const LARGEST_SPACING = 64;
const LARGEST_BREADTH = 48;

const repeated = (rows: string, times: number): string[] => Array<string>(Math.max(1, times)).fill(rows);

const someOf = (cell: Mark, { count, spacing }: Grip, top: number): Drawing => [
  stamp(grid(cell, count, 1, cell.width + spacing), { top }),
];

/** Repeats `cell` along the whole bar. */
function rowOf(cell: Mark, { spacing }: Grip, top: number, margin: number): Drawing {
  const spaced = mark(cell.width + spacing, cell.height, cell.figures);
  return [fill(tile(spaced), area({ left: margin, right: margin - spacing, top, height: cell.height }))];
}

const groove = (grip: Grip): Mark => grip.cell(...repeated('DL', grip.breadth - 1 - (grip.breadth % 2)));
const dent = (grip: Grip): Mark => grip.cell('DDM', 'D L', 'MLL');
const middleOf = ({ breadth }: Grip): number => (breadth - 2) >> 1;

/** A flat groove is one pixel wide, and lies where the light half of another would. */
function movedIfFlat({ isFlat, isRaised }: Grip, grooves: Drawing): Drawing {
  return isFlat && !isRaised ? within(area({ left: 1, right: -1 }), grooves) : grooves;
}

function bars(grip: Grip): Drawing {
  const count = Math.max(1, Math.floor((grip.breadth - 5) / 3));
  return [fill(tile(grip.cell('D', 'L', ' ')), area({ left: 2, right: 2, top: 3, height: 3 * count - 1 }))];
}

function slashes(grip: Grip): Drawing {
  const height = Math.max(3, (grip.breadth - 6) | 1);
  const slash = grip.cell(...Array.from({ length: height }, (_, y) => `${' '.repeat(height - 1 - y)}DL`));
  return [stamp(grid(slash, grip.count, 1, 2 + grip.spacing), { top: (grip.breadth - height + 1) >> 1 })];
}

/** A patch that grows with the bar's breadth. */
function buds(grip: Grip, drop: number): Drawing {
  const rows = Math.max(1, Math.floor((grip.breadth - 5) / 3));
  const patch = grid(grip.cell(grip.isRaised ? 'WM' : 'DM', 'ML'), rows + 3, rows, 3, { drop });
  const top = ((grip.breadth - patch.height + drop + 1) >> 1) - drop;
  return within(area(grip.isRaised ? { left: -1, right: 1 } : {}), [stamp(patch, { top })]);
}

const PATTERNS: Partial<Record<string, (grip: Grip) => Drawing>> = {
  fixedlines: (grip) => movedIfFlat(grip, someOf(groove(grip), grip, 1)),
  lines: (grip) => rowOf(groove(grip), grip, 1, 3),
  dots: (grip) => within(area({ left: 1 }), someOf(dent(grip), grip, middleOf(grip))),
  smalldots: (grip) => someOf(grip.cell('DM', 'ML'), grip, middleOf(grip) + 1),
  autodots: (grip) => rowOf(dent(grip), grip, middleOf(grip), 6),
  mac_buds: (grip) => buds(grip, 0),
  ns_buds: (grip) => buds(grip, 1),
  bars,
  slashes: (grip) => movedIfFlat(grip, slashes(grip)),
};

/** The colour of each letter in a pattern. A flat line leaves only the dark pixels, and a soft one is fainter. */
function colorsOf(call: DrawCall, pattern: string, isRaised: boolean): Record<string, Color> {
  const { L, M, D } = tonesOf(call);
  const { style } = edgeOf(call.widget, 'grip');
  const [darkLetter, lightLetter] = isRaised ? ['L', 'D'] : ['D', 'L'];
  if (style === 'soft') return { [darkLetter]: M, [lightLetter]: L, W: WHITE };
  if (style !== 'flat') return { [darkLetter]: D, [lightLetter]: L, M, W: WHITE };
  if (pattern.endsWith('buds')) return isRaised ? { W: D } : { L: D };
  return { [darkLetter]: D };
}

/** A thinner slider has no room for the `buds` grips. */
const THINNEST_WITH_BUDS = 12;

export function grip(call: DrawCall): Drawing {
  const { widget, orientation } = call;
  const style = wordAt(widget, 'grip.style');
  const name = style.replace(/_(in|out)$/, '');
  const pattern = PATTERNS[name];
  const hasNoRoom = name.endsWith('buds') && widget.isA('GtkRange') && breadthOf(call) < THINNEST_WITH_BUDS;
  if (!pattern || hasNoRoom) return [];

  const padding = paddingOf(widget, 'grip');
  const breadth = breadthOf(call) - 2 * (orientation === 'horizontal' ? padding.y : padding.x);
  if (breadth < 3) return [];
  const isRaised = style.endsWith('_out') && name !== 'autodots';
  const colors = colorsOf(call, name, isRaised);
  const drawing = pattern({
    breadth: Math.min(LARGEST_BREADTH, breadth),
    count: Math.min(MOST_REPEATS, numberAt(widget, 'grip.count')),
    spacing: Math.min(LARGEST_SPACING, numberAt(widget, 'grip.spacing')),
    isRaised,
    isFlat: edgeOf(widget, 'grip').style === 'flat',
    cell: (...rows) => pixelArt(rows, colors),
  });
  return within(inset(padding.x, padding.y), oriented(orientation, drawing));
}
