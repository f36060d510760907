import { lineage } from '../gtk/classes.js';
import { BUILT_IN_STYLES } from '../gtk/defaults.js';
import type { Dialect } from '../gtk/states.js';
import { LayeredCache, identityOf, remember } from '../memo.js';
import { type MergedStyle, mergeStyles } from './merge.js';
import { type Attachment, PRIORITIES, type Style, type Theme } from './model.js';
import { type Progress, startPattern } from './pattern.js';

/** One widget of a path. `widget` patterns see the name in place of the type. */
export interface PathStep {
  type: string;
  name?: string;
}

export type Binding = Attachment<Style>;

/** A widget in its ancestry. */
export interface Position {
  /** The statements that match this widget, highest precedence first. */
  readonly bindings: readonly Binding[];
  readonly style: MergedStyle;
  /** The same object wherever the patterns treat all descendants alike. */
  readonly inside: Branch;
}

export interface Branch {
  child(step: PathStep): Position;
}

/** The statements that share a pattern, and how far that pattern has come. */
interface Trail {
  bindings: Binding[];
  byName: boolean;
  progress: Progress;
}

/** Decides which styles match a widget, and merges them. */
export class Cascade {
  /** GTK's own statements, then the theme's, in reading order. */
  readonly bindings: readonly Binding[];
  readonly dialect: Dialect;
  private readonly order: Map<Binding, number>;
  private readonly patterns: LayeredCache<string, Progress>;
  private readonly merged: LayeredCache<string, MergedStyle>;
  private whole?: Branch;

  /** Made from another cascade, it shares what that one has worked out, and can be dropped with what it adds. */
  constructor(source: Pick<Theme, 'dialect' | 'styleBindings'> | Cascade) {
    const parent = source instanceof Cascade ? source : undefined;
    this.dialect = source.dialect;
    this.bindings =
      source instanceof Cascade ? source.bindings : [...BUILT_IN_STYLES[source.dialect], ...source.styleBindings];
    this.order = parent?.order ?? new Map(this.bindings.map((binding, index) => [binding, index]));
    this.patterns = new LayeredCache(parent?.patterns);
    this.merged = new LayeredCache(parent?.merged);
  }

  /** The widget at the end of a path that starts at its window. */
  at([first, ...rest]: readonly [PathStep, ...PathStep[]]): Position {
    this.whole ??= this.root(this.bindings);
    return rest.reduce((position, step) => position.inside.child(step), this.whole.child(first));
  }

  /** The start of all paths, for a caller that knows that only these statements can match. */
  root(bindings: readonly Binding[]): Branch {
    const trails = new Map<Progress, Trail>();
    const classTrails = new Map<Progress, Trail>();
    for (const binding of bindings) {
      const { kind, pattern } = binding;
      const progress = remember(this.patterns, `${kind} ${pattern}`, () => startPattern(pattern, kind, this.dialect));
      const trail = (): Trail => ({ bindings: [], byName: kind === 'widget', progress });
      remember(kind === 'class' ? classTrails : trails, progress, trail).bindings.push(binding);
    }

    const classMatches = new Map<string, Binding[]>();
    const matchingClass = (type: string): Binding[] =>
      remember(classMatches, type, () =>
        lineage(type, this.dialect).flatMap((ancestor) =>
          this.laterFirst([...classTrails.values()].filter((trail) => trail.progress.after(ancestor).matches)),
        ),
      );

    const branches = new Map<string, Branch>();
    const branchOf = (current: Trail[]): Branch =>
      remember(branches, current.map((trail) => trail.progress.id).join(), () => {
        const children = new Map<string, Position>();
        return {
          child: (step) =>
            remember(children, step.name ? `${step.type}#${step.name}` : step.type, () => positionOf(current, step)),
        };
      });

    const positionOf = (parent: Trail[], { type, name = type }: PathStep): Position => {
      const current: Trail[] = [];
      for (const trail of parent) {
        const progress = trail.progress.after(trail.byName ? name : type);
        if (!progress.hopeless) current.push(progress === trail.progress ? trail : { ...trail, progress });
      }
      const complete = current.filter((trail) => trail.progress.matches);
      const matching = [
        ...this.laterFirst(complete.filter((trail) => trail.byName)),
        ...this.laterFirst(complete.filter((trail) => !trail.byName)),
        ...matchingClass(type),
      ].sort((a, b) => PRIORITIES.indexOf(b.priority) - PRIORITIES.indexOf(a.priority));
      return { bindings: matching, style: this.merge(matching), inside: branchOf(current) };
    };

    return branchOf([...trails.values()]);
  }

  private laterFirst(trails: Trail[]): Binding[] {
    const rank = (binding: Binding): number => this.order.get(binding) ?? 0;
    return trails.flatMap((trail) => trail.bindings).sort((a, b) => rank(b) - rank(a));
  }

  /** The same styles give the same object, which lets callers cache by identity. */
  private merge(bindings: Binding[]): MergedStyle {
    const styles = [...new Set(bindings.map((binding) => binding.target))];
    return remember(this.merged, styles.map(identityOf).join(), () => mergeStyles(styles));
  }
}
