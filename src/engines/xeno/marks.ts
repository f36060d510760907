import type { Color } from '../../gtk/color.js';
import { type Drawing, bevels, fill, stamp } from '../../paint/drawing.js';
import { type Mark, pixelArt } from '../../paint/mark.js';
import { type DrawCall, isInMenu } from '../../paint/painter.js';
import { pixelTick } from '../common/flat.js';
import { shadowColors, tonesOf } from './shadows.js';

export const arrowPair = ({ widget, state }: DrawCall): Drawing => [
  stamp(
    pixelArt(['   x   ', '  xxx  ', ' xxxxx ', 'xxxxxxx', '', '', 'xxxxxxx', ' xxxxx ', '  xxx  ', '   x   '], {
      x: widget.fg(state),
    }),
  ),
];

const dot = (x: Color): Mark => pixelArt([' xxx ', 'xxxxx', 'xxxxx', 'xxxxx', ' xxx '], { x });
const dash = (x: Color): Mark => pixelArt(['xxxxxxx', 'xxxxxxx', 'xxxxxxx'], { x });

/** Upper case is the outer ring and lower case the inner; L is the lit side of a raised shape, and R the other. */
const DISC = [
  '    LLLLL    ',
  '  LLlllllLL  ',
  ' Lll.....llR ',
  ' Ll.......rR ',
  'Ll.........rR',
  'Ll.........rR',
  'Ll.........rR',
  'Ll.........rR',
  'Ll.........rR',
  ' Ll.......rR ',
  ' Lrr.....rrR ',
  '  RRrrrrrRR  ',
  '    RRRRR    ',
];

export const INDICATOR_SIZE = DISC.length;

function sign(call: DrawCall, art: (ink: Color) => Mark): Drawing {
  const { widget, state, shadow } = call;
  const ink = isInMenu(call) || state === 'INSENSITIVE' ? widget.fg(state) : widget.color('text', 'NORMAL');
  if (shadow === 'out') return [];
  return [stamp(shadow === 'in' ? art(ink) : dash(ink))];
}

const wellColor = ({ widget, state }: DrawCall): Color =>
  state === 'ACTIVE' ? widget.bg(state) : widget.base(state === 'INSENSITIVE' ? state : 'NORMAL');

export function check(call: DrawCall): Drawing {
  const well = isInMenu(call) ? [] : [fill(wellColor(call)), ...bevels(shadowColors({ ...call, shadow: 'in' }))];
  return [...well, ...sign(call, pixelTick)];
}

export function option(call: DrawCall): Drawing {
  const inside = wellColor(call);
  const { B } = tonesOf(call.widget, call.state);
  const [outer, inner] = shadowColors({ ...call, shadow: 'in' });
  const [L, R] = outer ?? [B, B];
  const [l, r] = inner ?? [inside, inside];
  const well = isInMenu(call) ? [] : [stamp(pixelArt(DISC, { L, R, l, r, '.': inside }))];
  return [...well, ...sign(call, dot)];
}
