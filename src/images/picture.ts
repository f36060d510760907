interface NamedPicture {
  /** For the name of the file that it is written to. */
  name: string;
  width: number;
  height: number;
  /** The file that holds exactly this picture; missing for a part of one, and where GTK 3 cannot load the file. */
  source?: Source;
}

/** Straight RGBA, 8 bits a channel, row after row. */
export type Raster = NamedPicture & { kind: 'raster'; pixels: Uint8Array };

export type Vector = NamedPicture & { kind: 'vector'; svg: string };

export interface Source {
  path: string;
  /** Kept for a PNG, which is copied as it is. */
  png?: Uint8Array;
}

export type Picture = Raster | Vector;

export type Size = Pick<Picture, 'width' | 'height'>;

export type Pixels = Pick<Raster, 'width' | 'height' | 'pixels'>;

/** The file is not a whole image of a kind that we read. The message completes "The image …". */
export class BadImage extends Error {
  override name = 'BadImage';
}

/** The two unstretched borders along one side of a picture. If they do not fit in it, GTK gives each of them half. */
export const bordersWithin = (near: number, far: number, size: number): [number, number] =>
  near + far > size ? [size >> 1, (size + 1) >> 1] : [near, far];
