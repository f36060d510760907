const MEGABYTE = 1024 * 1024;

/** Each is far above real use. docs/limits.md gives the reasons. */
export const LIMITS = {
  fileBytes: 2 * MEGABYTE,
  /** A file counts each time that it is included. */
  themeBytes: 8 * MEGABYTE,
  includes: 1000,
  /** How deep brackets can nest, and includes. */
  nesting: 64,
  /** In one value or signal, which is matched in one piece. */
  valueTokens: 2000,
  /** What all styles together copy from their parents. */
  inheritedValues: 2_000_000,
  /** Reading a file ends after this many syntax errors. */
  mistakes: 100,
  /** In one pass of `--fix`, for which those with a fix do not count towards `mistakes`. */
  fixableMistakes: 25_000,
  /** The kinds of widget that are drawn again, summed over all names, and over all nestings of containers. */
  namedWidgets: 10_000,
  nestedWidgets: 2500,
  /** The names that can restyle all that is inside them. Those that share their rules count once. */
  namesWithContents: 60,
  /** The widget names that can get all their rules. */
  wholeNames: 600,
  /** The different `widget` and `widget_class` patterns that can match anywhere. Each is followed along every path. */
  pathPatterns: 500,
  /** The containers and names around a widget that one pattern can ask for. */
  ancestors: 4,
  imageBytes: 16 * MEGABYTE,
  imagePixels: 4096 * 4096,
} as const;

export const megabytes = (bytes: number): string => `${bytes / MEGABYTE} MB`;
