import { type Drawing, bevels, stamp, within } from '../../paint/drawing.js';
import { area } from '../../paint/geometry.js';
import { type Mark, block, mark, pixelArt } from '../../paint/mark.js';
import { ridges } from '../common/flat.js';
import { grid } from '../common/pixel-shapes.js';
import { type Tones, ringsOf } from './shadows.js';

const GRID = 3;

const DIMPLE = [' DDDD ', 'DKKDDS', 'DKDBBS', 'DDBBSW', 'DDBSWW', ' SSWW '];

/** Dots of two by two pixels; `stagger` moves every second row of them along by one. */
function dots({ S, D }: Tones, length: number, breadth: number, { sunken = false, stagger = false }): Mark {
  const dotsIn = (size: number): number => Math.max(1, Math.floor((size + 1) / GRID));
  const dot = mark(2, 2, [block(sunken ? D : S, 0, 0), block(sunken ? S : D, 1, 1)]);
  return grid(dot, dotsIn(length), dotsIn(breadth), GRID, { indent: stagger ? 1 : 0 });
}

export const etchedFrame = (tones: Tones): Drawing => bevels(ringsOf(['etched', 'in'], tones, 2));

/** A knob at the centre of a horizontal bar. `staggered` is the pattern of a handle that names no knob. */
export function knob(kind: string | undefined, tones: Tones, length: number, room: number): Drawing {
  // Three rows of dots are enough on any bar.
  const breadth = Math.max(2, Math.min(room, 8));
  switch (kind) {
    case 'dimple':
      return [stamp(pixelArt(DIMPLE, tones))];
    case 'lines':
      return ridges(Math.floor((length + 1) / GRID), breadth, tones.S, tones.D, GRID);
    case 'buds':
    case 'holes':
    case 'staggered':
      return [stamp(dots(tones, length, breadth, { sunken: kind === 'holes', stagger: kind === 'staggered' }))];
    case 'box':
      return within(area({ width: length, height: Math.max(4, breadth) }), etchedFrame(tones));
    default:
      return [];
  }
}
