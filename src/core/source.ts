export interface SourceFile {
  /** As it is shown to the user. */
  readonly path: string;
  /** The decoded text, which offsets count in. */
  readonly text: string;
}

/** A stretch of a file: offsets into its text, the end exclusive. */
export interface Origin {
  readonly file: SourceFile;
  readonly start: number;
  readonly end: number;
}

export interface Sourced<T> {
  readonly value: T;
  readonly origin: Origin;
}

export const at = (file: SourceFile, { start, end }: Omit<Origin, 'file'>): Origin => ({ file, start, end });

export const textOf = ({ file, start, end }: Origin): string => file.text.slice(start, end);

/** Where `part` stands within a stretch, such as one name of a pattern. Nowhere if escapes spell it otherwise. */
export function spanWithin(origin: Origin, part: string, from = 0): Origin | undefined {
  const index = textOf(origin).indexOf(part, from);
  return index < 0
    ? undefined
    : at(origin.file, { start: origin.start + index, end: origin.start + index + part.length });
}
