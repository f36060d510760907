import { LIMITS } from '../../core/limits.js';
import { identityOf, remember } from '../../core/memo.js';
import type { Dialect } from '../../gtk/states.js';
import type { StyleAttachment } from '../../theme/cascade.js';
import { APPLICATIONS } from '../places/applications/index.js';
import { type NameGroup, groupByNames } from './name-groups.js';
import { PatternReader, type PatternReading, leftOut } from './read-pattern.js';

/** A theme's statements, sorted by where they can match. A name is then tried only against its own and the general ones. */
export interface Plan {
  /** In reading order. */
  readings: Map<StyleAttachment, PatternReading>;
  /** The statements that name only GTK's classes. They can match everywhere. */
  general: StyleAttachment[];
  /** The other statements that may match in an application. */
  ofApplications: StyleAttachment[];
  named: NameGroup[];
}

/** A statement that is repeated counts where it stands last. */
function withoutRepeats(attachments: readonly StyleAttachment[]): StyleAttachment[] {
  const key = ({ kind, priority, target, pattern }: StyleAttachment): string =>
    `${kind} ${priority} ${identityOf(target)} ${pattern}`;
  const lastOfEach = new Set(new Map(attachments.map((attachment) => [key(attachment), attachment])).values());
  return attachments.filter((attachment) => lastOfEach.has(attachment));
}

export function planScopes(attachments: readonly StyleAttachment[], dialect: Dialect): Plan {
  const reader = new PatternReader(dialect, APPLICATIONS);
  const known = new Map<string, PatternReading>();
  const readings: Plan['readings'] = new Map();
  const general: StyleAttachment[] = [];
  const ofApplications: StyleAttachment[] = [];
  const followed = new Set<string>();

  for (const attachment of withoutRepeats(attachments)) {
    const key = `${attachment.kind} ${attachment.pattern}`;
    const reading = remember(known, key, () => {
      const read = reader.read(attachment);
      const hasClasses =
        read.subject === 'gtk' || read.scopes.some(({ ancestors }) => ancestors.some((each) => each.container));
      const isFollowed = attachment.kind !== 'class' && (hasClasses || read.applications.length);
      return isFollowed && followed.add(key).size > LIMITS.pathPatterns ? leftOut('surplus') : read;
    });
    readings.set(attachment, reading);
    if (reading.applications.length) ofApplications.push(attachment);
    if (reading.subject === 'gtk') general.push(attachment);
  }
  return { readings, general, ofApplications, named: groupByNames(readings) };
}
