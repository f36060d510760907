import type { Dialect } from '../gtk/states.js';
import { identityOf, remember } from '../memo.js';
import { type Studio, Widget } from '../paint/widget.js';
import type { Binding, Branch, PathStep, Position } from '../theme/cascade.js';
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
  private readonly plain = new Map<Place, { signature: string; widget: Widget }>();
  private readonly styleKeys = new WeakMap<readonly Binding[], string>();
  private readonly styleLists = new Map<string, string>();

  constructor(
    private readonly studio: Studio,
    root: Branch,
  ) {
    const familyOf = ({ step, children }: Widget): Family => ({ step, children: children.map(familyOf) });
    for (const place of PLACES) {
      const widget = this.resolve(place, PLAIN, root).widget();
      for (const target of TARGETS) place.parts(widget, target);
      this.families.set(place, familyOf(widget).children);
      this.plain.set(place, { signature: this.resolve(place, PLAIN, root).signature, widget });
    }
  }

  resolveAll(context: Context, root: Branch): Resolved[] {
    const branch = branchOf(context, root);
    return PLACES.map((place) => this.resolve(place, context, root, branch));
  }

  resolve(place: Place, context: Context, root: Branch, branch = branchOf(context, root)): Resolved {
    const { dialect } = this.studio;
    const type = (dialect === 'gtk1' && place.gtk1Type) || place.type;
    const step = { type, name: ownNameOf(place, dialect) ?? (place.derived ? undefined : context.name) };
    const parent = place.under?.reduce((above, outer) => above.child({ type: outer }).inside, root);
    const position = (parent ?? (place.derived ? branchOf(PLAIN, root) : branch)).child(step);
    const signature = this.signatureOf(position, this.families.get(place) ?? []);
    const plain = this.plain.get(place);
    // A widget keeps its drawings, for the next target.
    let widget = plain?.signature === signature ? plain.widget : undefined;
    return { place, signature, widget: () => (widget ??= new Widget(this.studio, position, step)) };
  }

  private signatureOf(position: Position, family: Family[]): string {
    let signature = this.styleKeys.get(position.bindings);
    if (signature === undefined) {
      for (const binding of position.bindings) this.matched.add(binding);
      const styles = position.style.styles.map(identityOf).join();
      this.styleKeys.set(
        position.bindings,
        (signature = remember(this.styleLists, styles, () => `${this.styleLists.size}`)),
      );
    }
    for (const { step, children } of family) signature += ` ${this.signatureOf(position.inside.child(step), children)}`;
    return signature;
  }
}
