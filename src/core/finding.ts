import type { Origin } from './source.js';

export type Severity = 'error' | 'warning' | 'info';

/** Replaces a stretch of the file that the finding is in. */
export interface TextEdit {
  start: number;
  end: number;
  text: string;
}

/** A change that the author probably meant, but has to confirm: `shine` for `shyne`. */
export interface Suggestion {
  /** Such as "Write `shine`". */
  title: string;
  edits: TextEdit[];
}

/** Something to tell the user about a stretch of a file, before configuration and line numbers are applied. */
export interface Finding {
  rule: string;
  severity: Severity;
  /** GTK stops reading the file here. */
  fatal?: boolean;
  message: string;
  origin: Origin;
  /** Only edits that are safe to apply unseen. */
  fix?: TextEdit[];
  /** The likeliest first. Each "Did you mean" has one. `fix` may make the same change. */
  suggestions?: Suggestion[];
  /** A sentence that is the same for all findings that one change would mend. */
  cause?: string;
  /** Why it need not be a mistake in a repository, although GTK would stumble here and now. */
  excuse?: string;
}

/** What a finding says, with the changes that it offers. */
export type Advice = Pick<Finding, 'message' | 'fix' | 'suggestions'>;

/** What `--unsafe-fixes` adds: the only suggestion of a finding that has no fix. */
export const unsafeFixOf = ({ fix, suggestions }: Advice): TextEdit[] | undefined =>
  !fix?.length && suggestions?.length === 1 ? suggestions[0]?.edits : undefined;
