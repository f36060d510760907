import { identityOf, remember } from '../../core/memo.js';
import type { Dialect } from '../../gtk/states.js';
import type { StyleAttachment } from '../../theme/cascade.js';
import { APPLICATIONS } from '../places/applications/index.js';
import { CONTAINERS } from './containers.js';
import { type NameGroup, groupByNames } from './name-groups.js';
import { PatternReader, type PatternReading } from './read-pattern.js';
import { type Scope, keyOf } from './scope.js';

/** A theme's statements, sorted by where they can match. Each part is worked out alone, which keeps the work linear. */
export interface Plan {
  /** In reading order. */
  readings: Map<StyleAttachment, PatternReading>;
  /** The statements that name only GTK's classes. They can match everywhere. */
  general: StyleAttachment[];
  /** The nestings in which those may match otherwise than in a plain window. */
  containers: Scope[];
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
  const containers: Scope[] = CONTAINERS.map((container) => ({
    ancestors: [{ container, isWindow: container.isWindow, direct: false }],
  }));

  for (const attachment of withoutRepeats(attachments)) {
    const reading = remember(known, `${attachment.kind} ${attachment.pattern}`, () => reader.read(attachment));
    readings.set(attachment, reading);
    if (reading.applications.length) ofApplications.push(attachment);
    if (reading.subject !== 'gtk') continue;
    general.push(attachment);
    containers.push(...reading.scopes);
  }
  const distinct = new Map(containers.map((scope) => [keyOf(scope), scope]));
  return { readings, general, containers: [...distinct.values()], ofApplications, named: groupByNames(readings) };
}
