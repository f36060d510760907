// Which part wins where two are for one node, as a focused, suggested button on a header bar has several.

/** What widgets can lie on, besides the window. */
export const GROUNDS = ['view', 'toolbar', 'bar', 'popover', 'selection', 'overlay'] as const;
export type GroundName = (typeof GROUNDS)[number];

/**
 * Weakest first. This order holds whatever the selectors are, and in every container, application and name. Between
 * two parts of one rank, the narrower selector wins, as in CSS: `button:hover` over `button`.
 */
export const ORDER = [
  /** A button or a view of no special kind. */
  'plain',
  // The kinds of button that can be anywhere.
  'toggle',
  'default',
  'flat',
  /** A pressed button that tells the current page or mode, where the theme draws it too faintly. */
  'chosen',
  /** Any part that names no kind. It is drawn for its own spot, as a tool button is. */
  'own',
  /** What a class does to text: the colour of a link or an error message, or the size of a heading. */
  'ink',
  // What a ground does to the widgets on it.
  ...GROUNDS,
  /** A button that is an on-screen display by itself. */
  'floating',
  /** A button that is a piece of something else, such as a spin button's arrow. No ground restyles it. */
  'inner',
  /** A colour that means something: a suggested action, or an entry with a mistake. */
  'role',
  /** A change to whatever face the node has, such as the square corners between linked buttons. */
  'touch-up',
] as const;

export type Rank = (typeof ORDER)[number];
export type Kind = Exclude<Rank, GroundName>;

export const atLeast = (least: Rank, rank: Rank = 'own'): Rank =>
  ORDER.indexOf(rank) < ORDER.indexOf(least) ? least : rank;
