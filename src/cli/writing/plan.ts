import type { Contents } from '../../core/contents.js';

/** One file to add, replace or remove. */
export interface Change {
  /** Its path within the folder. */
  name: string;
  /** The same, once the links on its way are followed. */
  place: string;
  /** Missing if it is to be removed. */
  contents?: Contents;
  /** What it holds now. Missing if it is new. */
  old?: Buffer;
  /** Why it is not ours to replace, such as "has been edited since it was generated". */
  objection?: string;
  /** For a removal: the file itself, or a folder that it is in, whose place a new folder or file needs. */
  obstacle?: string;
}

/** All that a conversion would do to a folder. Making a plan changes nothing. */
export interface Plan {
  /** As the user named it. */
  folder: string;
  /** Its real path. */
  root: string;
  changes: Change[];
  /** The real paths of what interrupted runs have left behind. */
  drafts: string[];
  /** The names of other people's files that stay in place of ours. */
  staying: string[];
  /** Sentences on those, and on files that GTK prefers to ours. */
  notices: string[];
}
