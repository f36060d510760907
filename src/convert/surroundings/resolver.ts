import { identityOf, remember } from '../../core/memo.js';
import { toHex } from '../../gtk/color.js';
import { BUILT_IN } from '../../gtk/defaults.js';
import { Widget } from '../../paint/widget.js';
import type { Branch, PathStep, Position, StyleAttachment } from '../../theme/cascade.js';
import type { ThemeResources } from '../palette/resources.js';
import { PLACES } from '../places/index.js';
import { type Part, type Place, TARGETS, type Target, ownNameOf } from '../places/place.js';
import { PLAIN, type Scope, branchOf, hasRoomFor } from './scope.js';

/** The descendants that a place draws, such as a button's label. Their styles count for the place too. */
interface Family {
  step: PathStep;
  children: Family[];
}

const familyOf = ({ step, children }: Widget): Family => ({ step, children: children.map(familyOf) });

/** A place with the styles that one scope gives it. */
export interface ResolvedPlace {
  place: Place;
  /** Equal wherever the place has the same styles, and so looks the same. */
  signature: string;
  /** The same place in a plain window, if it has other styles there. */
  plain?: ResolvedPlace;
  /**
   * What its drawing depends on besides the values of its styles. Missing where it is never shared by those values: an
   * application's own widget has no like, and overrides tell a value that is assigned from the same one by default.
   */
  backdrop?: string;
  widget: Widget;
  parts(target: Target): Part[];
}

/** The statements that match a widget, or a descendant that it has drawn. */
export const attachmentsIn = ({ position, children }: Widget): StyleAttachment[] =>
  position.attachments.concat(...children.map(attachmentsIn));

/** The theme's styles behind some places that are drawn, without those that the places have in a plain window too. */
export function styleNamesOf(places: readonly ResolvedPlace[]): string[] {
  const attachments = places.flatMap(({ widget, plain }) => {
    const usual = new Set(plain && attachmentsIn(plain.widget));
    return attachmentsIn(widget).filter((each) => each.origin !== BUILT_IN && !usual.has(each));
  });
  return [...new Set(attachments.map(({ target }) => target.name))];
}

const PLACE_SET = new Set(PLACES);

/** Shared by all resolvers, since an application with a gtkrc of its own has another, and the same cache of drawings. */
let styleListCount = 0;

/** A menu or a dialog is a window of its own, and so lies outside the scope. */
const branchFor = ({ under }: Place, root: Branch, inScope: Branch): Branch =>
  under ? under.reduce((above, type) => above.child({ type }).inside, root) : inScope;

/** Finds the styles of each place in each scope. A place is drawn once here, to learn which descendants it has. */
export class Resolver {
  /** The statements that have matched some widget. */
  readonly matched = new Set<StyleAttachment>();
  private readonly families = new Map<Place, Family[]>();
  private readonly plain = new Map<Place, ResolvedPlace>();
  private readonly styleKeys = new WeakMap<readonly StyleAttachment[], string>();
  private readonly styleLists = new Map<string, string>();

  /** `root` has the statements that name only GTK's classes. */
  constructor(
    private readonly resources: ThemeResources,
    private readonly root: Branch,
  ) {}

  plainOf(place: Place): ResolvedPlace {
    return this.plain.get(place) ?? remember(this.plain, place, () => this.drawPlain(place));
  }

  resolveAll(scope: Scope, root: Branch, places = PLACES): ResolvedPlace[] {
    const branch = branchOf(scope, root);
    return places.map((place) => {
      if (place.derived || !hasRoomFor(scope, place.type)) return this.plainOf(place);
      const step = this.stepOf(place, scope);
      return this.resolveAt(place, branchFor(place, root, branch).child(step), step);
    });
  }

  /** Only a widget of an application has a `parent`. */
  resolveAt(place: Place, position: Position, step: PathStep, parent?: Widget): ResolvedPlace {
    const plain = PLACE_SET.has(place) ? this.plainOf(place) : undefined;
    const styles = this.signatureOf(place, position);
    if (plain?.signature === styles) return plain;
    const widget = new Widget(this.resources, position, step, parent);
    const ground = parent ? ` on ${widget.surface?.step.type} ${toHex(widget.parentBg)}` : '';
    const backdrop = plain?.backdrop && `${plain.backdrop}${parent?.step.type ?? ''}${ground}`;
    const parts = new Map<Target, Part[]>();
    const partsFor = (target: Target): Part[] => remember(parts, target, () => place.parts(widget, target));
    return { place, signature: styles + ground, plain, backdrop, widget, parts: partsFor };
  }

  /** Both targets are drawn, since each can ask for other descendants and style properties. */
  private drawPlain(place: Place): ResolvedPlace {
    const step = this.stepOf(place, PLAIN);
    const position = branchFor(place, this.root, branchOf(PLAIN, this.root)).child(step);
    const widget = new Widget(this.resources, position, step);
    const parts = new Map(TARGETS.map((target) => [target, place.parts(widget, target)]));
    this.families.set(place, familyOf(widget).children);
    const backdrop = this.resources.overridesOnly ? undefined : `${identityOf(this.resources)}`;
    return {
      place,
      signature: this.signatureOf(place, position),
      backdrop,
      widget,
      parts: (target) => parts.get(target) ?? [],
    };
  }

  private stepOf(place: Place, { name }: Scope): PathStep {
    const { dialect } = this.resources;
    return { type: place.type, name: ownNameOf(place, dialect) ?? name };
  }

  private signatureOf(place: Place, position: Position): string {
    return this.stylesKey(position, this.families.get(place) ?? []);
  }

  private stylesKey(position: Position, family: Family[]): string {
    let key = this.styleKeys.get(position.attachments);
    if (key === undefined) {
      for (const attachment of position.attachments) this.matched.add(attachment);
      const styles = position.style.styles.map(identityOf).join();
      key = remember(this.styleLists, styles, () => `${styleListCount++}`);
      this.styleKeys.set(position.attachments, key);
    }
    for (const { step, children } of family) key += ` ${this.stylesKey(position.inside.child(step), children)}`;
    return key;
  }
}
