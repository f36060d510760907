import type { HolderName } from './nodes.js';
import type { Rank } from './order.js';
import type { Selector } from './selector.js';

export type Declarations = Readonly<Record<string, string>>;

/** In `headerbar button`, one compound stands for the bar. */
export interface Holder {
  name: HolderName;
  /** How many compounds it has. */
  length: number;
}

export interface Rule {
  selector: Selector;
  declarations: Declarations;
  /** `own` if it is left out. */
  rank?: Rank;
  /** What the selector has before the widget's own nodes, outermost first. */
  holders?: readonly Holder[];
  /**
   * The rule only undoes other rules of ours, and is left out where none of them applies. For example, the desktop is
   * kept clear only if the stylesheet fills all windows.
   */
  isException?: boolean;
  /** For `button:not(:hover)`, which an override made from `button`, this is `button`. Exceptions undo that wider rule. */
  unnarrowed?: Selector;
}

/** Selectors that share their declarations. */
export interface RuleGroup {
  selectors: string[];
  declarations: Declarations;
}

/** Rules under one comment. */
export interface Section {
  title: string;
  /** The names of the gtkrc styles behind them. */
  styles?: readonly string[];
  groups: RuleGroup[];
}
