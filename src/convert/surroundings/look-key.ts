import { identityOf, remember } from '../../core/memo.js';
import type { Branch, StyleAttachment } from '../../theme/cascade.js';
import type { Style } from '../../theme/model.js';
import { ANY_CONTAINER } from './containers.js';
import type { NameGroup } from './name-groups.js';
import type { Plan } from './plan.js';
import { PLAIN, branchOf } from './scope.js';

const withoutOrigins = (key: string, value: unknown): unknown => {
  if (key === 'origin') return undefined;
  return value instanceof Map ? [...value] : value;
};

/** Tells, without drawing anything, which names would get the same rules but for the name itself. */
export class LookKeys {
  private readonly styleNumbers = new Map<Style, number>();
  private readonly valueNumbers = new Map<string, number>();
  private readonly positions = new Map<StyleAttachment, { index: number; generalBefore: number }>();

  /** `root` has the statements that name no widget. */
  constructor(
    { readings }: Plan,
    private readonly root: Branch,
  ) {
    let generalBefore = 0;
    for (const [attachment, { subject }] of readings) {
      if (subject === 'gtk' && attachment.kind === 'widget') generalBefore++;
      this.positions.set(attachment, { index: this.positions.size, generalBefore });
    }
  }

  /** Two groups of one key have their statements at the same indexes here. */
  inReadingOrder({ attachments }: NameGroup): StyleAttachment[] {
    const indexOf = (attachment: StyleAttachment): number => this.positions.get(attachment)?.index ?? 0;
    return attachments.toSorted((a, b) => indexOf(a) - indexOf(b));
  }

  /** For a group of one name. */
  of(group: NameGroup): string {
    const [name = ''] = group.names;
    const statements = this.inReadingOrder(group).map((attachment) => [
      attachment.pattern.split(name),
      attachment.priority,
      this.positions.get(attachment)?.generalBefore,
      this.numberOf(attachment.target),
    ]);
    // `widget "*Button*"` names no widget, and still tells "OkButton" from "Ok".
    const asWindow = this.root.child({ type: 'GtkWindow', name });
    const asChild = branchOf(PLAIN, this.root).child({ type: ANY_CONTAINER, name });
    const general = [asWindow, asChild].flatMap(({ attachments, inside }) => [attachments, inside].map(identityOf));
    return JSON.stringify([statements, general]);
  }

  /** Equal for styles that set the same. Nested engine blocks are reported one by one, so each has to be drawn. */
  private numberOf(style: Style): number {
    return remember(this.styleNumbers, style, () => {
      const values = { ...style, name: style.engine?.groups.length ? identityOf(style) : undefined };
      return remember(this.valueNumbers, JSON.stringify(values, withoutOrigins), () => this.valueNumbers.size);
    });
  }
}
