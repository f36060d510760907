import path from 'node:path';
import { CUSTOM } from '../../convert/output/paths.js';
import { type Contents, bytesOf } from '../../core/contents.js';
import { withUnixLineEnds } from '../../core/line-ends.js';
import { Refusal } from '../../core/refusal.js';
import { BACKUP_FOLDER } from '../../project/manifest.js';
import { tell } from '../terminal.js';
import { REASONS } from './ownership.js';
import type { Change, Plan } from './plan.js';

const plainBytes = (contents: Contents): Buffer => bytesOf(withUnixLineEnds(bytesOf(contents)));

/** A checkout with other line ends is no difference. */
export const isDifference = ({ old, contents }: Change): boolean =>
  !old || contents === undefined || !plainBytes(old).equals(plainBytes(contents));

function stateOf({ old, contents, objection }: Change): string {
  if (objection) return objection;
  if (!old) return 'is missing';
  return contents === undefined ? 'is no longer needed' : 'is out of date';
}

const sentenceOn = (plan: Plan, change: Change): string => `${path.join(plan.folder, change.name)} ${stateOf(change)}.`;

/** For `--check`: a sentence on each file that is not what the conversion would write. */
export const differencesIn = (plan: Plan): string[] =>
  plan.changes.filter(isDifference).map((change) => sentenceOn(plan, change));

/** Names every file that is in the way, and then refuses. */
export function refuseObjections(plan: Plan): void {
  const objected = plan.changes.filter(({ objection }) => objection);
  if (!objected.length) return;
  for (const change of objected) tell(sentenceOn(plan, change));
  const [them, copies] = objected.length > 1 ? ['them', 'copies'] : ['it', 'a copy'];
  const isTuned = objected.some(({ old, objection }) => objection === REASONS.edited && old?.includes(`${CUSTOM}");`));
  throw new Refusal(
    `Nothing was written. --force replaces ${them}, and keeps ${copies} in ${path.join(plan.folder, BACKUP_FOLDER)}.` +
      (isTuned ? ` Your own rules belong in ${CUSTOM}.` : ''),
  );
}
