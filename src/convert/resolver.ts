import type { Dialect } from '../gtk/states.js';
import { identityOf, remember } from '../memo.js';
import { type Studio, Widget } from '../paint/widget.js';
import type { Binding, Branch, PathStep, Position } from '../theme/cascade.js';
import type { MergedStyle } from '../theme/merge.js';
import { type Context, PLAIN, branchOf } from './context.js';
import { PLACES } from './places/index.js';
import { type Place, TARGETS } from './places/place.js';

/** The descendants that a place draws. */
interface Family {
  step: PathStep;
  children: Family[];
}

export const ownNameOf = (place: Place, dialect: Dialect): string | undefined =>
  (dialect === 'gtk1' && place.gtk1Name) || place.name;

/** A place with the styles that one context gives it. */
export interface Resolved {
  place: Place;
  /** Equal wherever the place has the same styles, and so looks the same. */
  signature: string;
  widget(): Widget;
}

/** Finds the styles of each place in each context, without drawing anything. */
export class Resolver {
  /** The statements that have matched some widget. */
  readonly matched = new Set<Binding>();
  private readonly families = new Map<Place, Family[]>();
  private readonly seen = new WeakSet<Position>();
  private readonly styleKeys = new WeakMap<MergedStyle, number>();
  private readonly styleLists = new Map<string, number>();

  constructor(
    private readonly studio: Studio,
    root: Branch,
  ) {
    const familyOf = ({ step, children }: Widget): Family => ({ step, children: children.map(familyOf) });
    for (const place of PLACES) {
      const widget = this.resolve(place, PLAIN, root).widget();
      for (const target of TARGETS) place.parts(widget, target);
      this.families.set(place, familyOf(widget).children);
    }
  }

  resolve(place: Place, context: Context, root: Branch): Resolved {
    const { dialect } = this.studio;
    const type = (dialect === 'gtk1' && place.gtk1Type) || place.type;
    const step = { type, name: ownNameOf(place, dialect) ?? (place.derived ? undefined : context.name) };
    const parent = place.under?.reduce((branch, outer) => branch.child({ type: outer }).inside, root);
    const position = (parent ?? branchOf(place.derived ? PLAIN : context, root)).child(step);
    return {
      place,
      signature: this.signatureOf(position, this.families.get(place) ?? []),
      widget: () => new Widget(this.studio, position, step, undefined, place.type),
    };
  }

  private signatureOf(position: Position, family: Family[]): string {
    if (!this.seen.has(position)) for (const binding of position.bindings) this.matched.add(binding);
    this.seen.add(position);
    const { style, inside } = position;
    const own = remember(this.styleKeys, style, () =>
      remember(this.styleLists, style.styles.map(identityOf).join(), () => this.styleLists.size),
    );
    return family.reduce(
      (text, { step, children }) => `${text} ${this.signatureOf(inside.child(step), children)}`,
      String(own),
    );
  }
}
