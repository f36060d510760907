import { type Picture, type Raster, bordersWithin } from '../../images/picture.js';
import { remember } from '../../core/memo.js';
import { type NineSlice, nineSlice } from '../../paint/drawing.js';
import type { Edges } from '../../paint/geometry.js';

type Axis = 'x' | 'y';

/** A copy with one more line at `at`, which repeats the line before it. */
function withSeam({ name, width, height, pixels }: Raster, axis: Axis, at: number): Raster {
  const size = axis === 'x' ? { width: width + 1, height } : { width, height: height + 1 };
  const source = (index: number, along: Axis): number =>
    along === axis && index >= at ? Math.max(0, index - 1) : index;
  const copy = new Uint8Array(4 * size.width * size.height);
  for (let y = 0, to = 0; y < size.height; y++) {
    for (let x = 0; x < size.width; x++, to += 4) {
      const from = 4 * (source(y, 'y') * width + source(x, 'x'));
      copy.set(pixels.subarray(from, from + 4), to);
    }
  }
  return { kind: 'raster', name, ...size, pixels: copy };
}

const seamed = new WeakMap<Raster, Map<string, Raster>>();

/**
 * Where the borders meet along one axis only, the engine has no middle to stretch and draws none. Themes use that to
 * make a line along one edge from a single pixel.
 */
export function stretched(picture: Picture, border: Edges, hollow: boolean): NineSlice {
  const [left, right] = bordersWithin(border.left, border.right, picture.width);
  const [top, bottom] = bordersWithin(border.top, border.bottom, picture.height);
  const [meetAcross, meetDown] = [left + right === picture.width, top + bottom === picture.height];
  if (picture.kind !== 'raster' || meetAcross === meetDown) return nineSlice(picture, border, hollow);
  const [axis, at] = meetAcross ? (['x', left] as const) : (['y', top] as const);
  const copies = remember(seamed, picture, () => new Map<string, Raster>());
  return nineSlice(
    remember(copies, axis + at, () => withSeam(picture, axis, at)),
    { top, right, bottom, left },
    true,
  );
}
