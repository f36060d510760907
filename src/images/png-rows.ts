// The rows of an RGBA PNG of 8 bits a channel. Each starts with the number of a filter, which predicts every byte from
// its neighbours, and then holds how far off the prediction was.
import { BadImage, type Pixels, type Size } from './picture.js';

const [NONE, LEFT, ABOVE, MEAN, PAETH] = [0, 1, 2, 3, 4];

function predicted(filter: number, left: number, above: number, diagonal: number): number {
  if (filter === NONE) return 0;
  if (filter === LEFT) return left;
  if (filter === ABOVE) return above;
  if (filter === MEAN) return (left + above) >> 1;
  const toLeft = Math.abs(above - diagonal);
  const toAbove = Math.abs(left - diagonal);
  const toDiagonal = Math.abs(left + above - 2 * diagonal);
  return toLeft <= toAbove && toLeft <= toDiagonal ? left : toAbove <= toDiagonal ? above : diagonal;
}

export function unfiltered(rows: Uint8Array, { width, height }: Size): Uint8Array {
  const stride = 4 * width;
  const pixels = new Uint8Array(stride * height);
  for (let y = 0, from = 0, to = 0; y < height; y++) {
    const filter = rows[from++] as number;
    if (filter > PAETH) throw new BadImage('is damaged');
    for (let x = 0; x < stride; x++, to++) {
      const left = x < 4 ? 0 : (pixels[to - 4] as number);
      const above = y ? (pixels[to - stride] as number) : 0;
      const diagonal = y && x >= 4 ? (pixels[to - stride - 4] as number) : 0;
      pixels[to] = (rows[from++] as number) + predicted(filter, left, above, diagonal);
    }
  }
  return pixels;
}

/** Predicts each row from the one above, which suits stretched images. */
export function filtered({ width, height, pixels }: Pixels): Uint8Array {
  const stride = 4 * width;
  const rows = new Uint8Array((stride + 1) * height);
  for (let y = 0, from = 0, to = 0; y < height; y++) {
    rows[to++] = ABOVE;
    for (let x = 0; x < stride; x++, from++)
      rows[to++] = (pixels[from] as number) - (y ? (pixels[from - stride] as number) : 0);
  }
  return rows;
}
