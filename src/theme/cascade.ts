import { lineage } from '../gtk/classes.js';
import { gtk1RelativeOf, isAbsentInGtk1 } from '../gtk/gtk1-relatives.js';
import type { Dialect } from '../gtk/states.js';
import { RecentCache, identityOf, remember } from '../core/memo.js';
import { type PatternKind, PRIORITIES, type Priority } from '../gtk/priorities.js';
import { BUILT_IN_STYLES, enginesOwnStyles } from './built-in-styles.js';
import { type JointProgress, startPatterns } from './joint-progress.js';
import { type MergedStyle, mergeStyles } from './merge.js';
import type { Attachment, Style, Theme } from './model.js';

/** One widget of a path. `widget` patterns see the name in place of the type. */
export interface PathStep {
  /** One of GTK's classes. In a theme for GTK 1.2, one that it lacks counts as its nearest relative there. */
  type: string;
  name?: string;
  /** For an application's own widget: its class, then those between it and `type`. */
  subclasses?: readonly string[];
}

export type StyleAttachment = Attachment<Style>;

/** A widget in its ancestry. */
export interface Position {
  /** The statements that match this widget, highest precedence first. */
  readonly attachments: readonly StyleAttachment[];
  readonly style: MergedStyle;
  /** The same object wherever the patterns treat all descendants alike. */
  readonly inside: Branch;
}

export interface Branch {
  child(step: PathStep): Position;
}

/** All patterns of some statements, at the start of a path. */
type Starts = Record<PatternKind, JointProgress>;

const RANKS = Object.fromEntries(PRIORITIES.map((priority, rank) => [priority, rank])) as Record<Priority, number>;

/** Real themes have a few hundred. Thousands of names would fill the memory. */
const MERGED_STYLES_KEPT = 1000;

const idOf = ({ id }: JointProgress): number => id;
const matchIdOf = ({ matchId }: JointProgress): number => matchId;

/** Decides which styles match a widget, and merges them. */
export class Cascade {
  /** GTK's own statements, then the theme's in reading order, then those of its engines. */
  readonly attachments: readonly StyleAttachment[];
  readonly dialect: Dialect;
  private readonly laterFirst: (a: StyleAttachment, b: StyleAttachment) => number;
  private readonly starts = new WeakMap<readonly StyleAttachment[], Starts>();
  private readonly merged = new RecentCache<string, MergedStyle>(MERGED_STYLES_KEPT);
  private whole?: Branch;

  constructor({ dialect, styleAttachments }: Pick<Theme, 'dialect' | 'styleAttachments'>) {
    this.dialect = dialect;
    this.attachments = [...BUILT_IN_STYLES[dialect], ...styleAttachments, ...enginesOwnStyles(styleAttachments)];
    const order = new Map(this.attachments.map((attachment, index) => [attachment, index]));
    this.laterFirst = (a, b) => (order.get(b) ?? 0) - (order.get(a) ?? 0);
  }

  /** The widget at the end of a path that starts at its window. */
  at([first, ...rest]: readonly [PathStep, ...PathStep[]]): Position {
    this.whole ??= this.root(this.attachments);
    return rest.reduce((position, step) => position.inside.child(step), this.whole.child(first));
  }

  /**
   * The start of all paths, for a caller that knows that only these statements can match. The work on `attachments` is
   * kept for the next call with that array, and the work on `more` is not.
   */
  root(attachments: readonly StyleAttachment[], more: readonly StyleAttachment[] = []): Branch {
    const starts = [remember(this.starts, attachments, () => this.startsOf(attachments))];
    if (more.length) starts.push(this.startsOf(more));
    const matchingIn = (all: readonly JointProgress[]): StyleAttachment[] =>
      all.flatMap(({ matching }) => matching).sort(this.laterFirst);

    const classMatches = new Map<string, StyleAttachment[]>();
    const matchingClass = (type: string): StyleAttachment[] =>
      remember(classMatches, type, () => matchingIn(starts.map((start) => start.class.after(type))));

    const matches = new Map<string, Omit<Position, 'inside'>>();
    const match = (byType: JointProgress[], byName: JointProgress[], ancestry: readonly string[]) =>
      remember(matches, `${byType.map(matchIdOf)} ${byName.map(matchIdOf)} ${ancestry[0]}`, () => {
        const matching = [...matchingIn(byName), ...matchingIn(byType), ...ancestry.flatMap(matchingClass)];
        matching.sort((a, b) => RANKS[b.priority] - RANKS[a.priority]);
        return { attachments: matching, style: this.merge(matching) };
      });

    const branches = new Map<string, Branch>();
    const branchOf = (types: JointProgress[], names: JointProgress[]): Branch =>
      remember(branches, `${types.map(idOf)} ${names.map(idOf)}`, () => {
        const children = new Map<string, Position>();
        const child = (step: PathStep): Position => {
          const { name, subclasses } = step;
          const asked = subclasses?.[0] ?? step.type;
          const key = name ? `${asked}#${name}` : asked;
          const known = children.get(key);
          if (known) return known;
          const type = this.dialect === 'gtk1' ? gtk1RelativeOf(step.type) : step.type;
          const own = subclasses?.[0] ?? type;
          const ancestry = subclasses?.concat(lineage(type, this.dialect)) ?? lineage(type, this.dialect);
          const byType = types.map((progress) => progress.after(own, subclasses && ancestry));
          const byName = names.map((progress) => progress.after(name ?? own));
          const { attachments, style } = match(byType, byName, ancestry);
          const isPassedOver = this.dialect === 'gtk1' && !name && isAbsentInGtk1(asked);
          const position = { attachments, style, inside: isPassedOver ? { child } : branchOf(byType, byName) };
          children.set(key, position);
          return position;
        };
        return { child };
      });

    return branchOf(
      starts.map((start) => start.widget_class),
      starts.map((start) => start.widget),
    );
  }

  private startsOf(attachments: readonly StyleAttachment[]): Starts {
    const start = (kind: PatternKind): JointProgress => startPatterns(attachments, kind, this.dialect, this.laterFirst);
    return { widget: start('widget'), widget_class: start('widget_class'), class: start('class') };
  }

  /** The same styles give the same object, which lets callers cache by identity. */
  private merge(attachments: StyleAttachment[]): MergedStyle {
    const styles = attachments.map((attachment) => attachment.target);
    const backwards = styles.filter(({ engine }) => engine?.mergesBackwards).reverse();
    const key = [...new Set(styles), ...new Set(backwards)].map(identityOf).join();
    return remember(this.merged, key, () => mergeStyles(styles));
  }
}
