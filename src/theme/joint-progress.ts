import type { Dialect } from '../gtk/states.js';
import { groupBy, remember } from '../core/memo.js';
import type { PatternKind } from '../gtk/priorities.js';
import type { StyleAttachment } from './cascade.js';
import { type Progress, startPattern } from './pattern.js';

/** How far many patterns have come along a widget path. Paths that they all treat alike lead to the same object. */
export interface JointProgress {
  readonly id: number;
  /** The statements whose pattern matches the path. */
  readonly matching: readonly StyleAttachment[];
  /** Equal wherever the same statements match. */
  readonly matchId: number;
  after(step: string, ancestry?: readonly string[]): JointProgress;
}

/** The statements that share a pattern, and how far that pattern has come. */
interface Trail {
  pattern: number;
  attachments: StyleAttachment[];
  progress: Progress;
}

/** Follows those of the statements that are of one kind. `order` sorts `matching`. */
export function startPatterns(
  all: readonly StyleAttachment[],
  kind: PatternKind,
  dialect: Dialect,
  order: (a: StyleAttachment, b: StyleAttachment) => number,
): JointProgress {
  const ofKind = all.filter((attachment) => attachment.kind === kind);
  const byPattern = groupBy(ofKind, ({ pattern }) => pattern);
  const known = new Map<string, JointProgress>();
  const matchIds = new Map<string, number>();

  const progressOf = (trails: Trail[]): JointProgress =>
    remember(known, trails.map(({ progress }) => progress.id).join(), () => {
      const complete = trails.filter(({ progress }) => progress.matches);
      const next = new Map<string, JointProgress>();
      return {
        id: known.size,
        matching: complete.flatMap(({ attachments }) => attachments).sort(order),
        matchId: remember(matchIds, complete.map(({ pattern }) => pattern).join(), () => matchIds.size),
        after: (step, ancestry) =>
          next.get(step) ?? remember(next, step, () => progressOf(advance(trails, step, ancestry))),
      };
    });

  return progressOf(
    [...byPattern].map(([text, attachments], pattern) => ({
      pattern,
      attachments,
      progress: startPattern(text, kind, dialect),
    })),
  );
}

function advance(trails: readonly Trail[], step: string, ancestry?: readonly string[]): Trail[] {
  const advanced: Trail[] = [];
  for (const trail of trails) {
    const progress = trail.progress.after(step, ancestry);
    if (!progress.hopeless) advanced.push(progress === trail.progress ? trail : { ...trail, progress });
  }
  return advanced;
}
