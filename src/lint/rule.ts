import type { Advice, Finding, Severity } from '../core/finding.js';
import type { Dialect } from '../gtk/states.js';
import type { CataloguedRule } from '../project/rule-catalogue.js';
import type { RuleContext } from './context.js';

/** A finding, less what its rule supplies. A milder case may name its own severity. */
export type Problem = Advice & Pick<Finding, 'origin'> & { severity?: Severity };

export interface Example {
  bad: string;
  good: string;
  dialect?: Dialect;
  /** The rule has a fix, but only the author can tell what this example should be. */
  needsAuthor?: boolean;
}

export interface Rule extends CataloguedRule {
  name: string;
  /** One line. */
  summary: string;
  /** Markdown: what GTK does, and what to write instead. */
  explanation: string;
  /** A test lints both in a folder that holds `colors.rc` (empty), `knob.png` (8 by 8) and `notes.png` (not an image). */
  example?: Example;
  /** What `--fix` does. */
  fix?: string;
  /** In a file that several themes include, it is reported only where it holds in all of them. */
  unanimous?: boolean;
  /** Missing where the reader or the converter makes the findings. */
  check?(context: RuleContext): Iterable<Problem>;
}
