import type { Selector } from './selector.js';

export type Declarations = Readonly<Record<string, string>>;

export interface Rule {
  selector: Selector;
  declarations: Declarations;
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
