import { type Selector, parseList } from '../css/selector.js';
import type { Target } from '../places/place.js';
import type { ResolvedPlace } from './resolver.js';

/** Somewhere that widgets can lie: a plain window, a notebook, an application, or a widget named `sidebar`. */
export interface Surrounding {
  /** Heads its section of the stylesheet. Without one, each place's rules go under the place's own heading. */
  title?: string;
  /** A list for each way to lie there. A name has at least two: `button#sidebar`, and `#sidebar button`. */
  placements: Placement[][];
  /**
   * Earlier surroundings whose rules apply here too, as those for `#a` and `#b` do in `#a #b`. The plain window and the
   * containers leave this out, and all later surroundings build on them.
   */
  buildsOn?: readonly Surrounding[];
  /** Its widgets lie on paths that we know, so each is drawn for its own spot and lies on no other ground. */
  isApplication?: boolean;
  /** Names that get the same rules. The placements use the first. */
  twins?: { names: string[]; styles: string[] };
}

/** A place with the styles that it has in a surrounding. */
export interface Placement {
  resolved: ResolvedPlace;
  /** The same place in each wider surrounding. For an entry in a frame in a notebook: in a frame, and in a notebook. */
  wider: readonly ResolvedPlace[];
  /** What a selector of the place becomes here. `takesName` says that it starts at the widget's own node. */
  move(selector: Selector, target: Target, takesName: boolean): Selector[];
}

/** Whether a selector asks for anything on a list, so that `button:checked:hover` is among `header, :checked`. */
export const isAmong = ({ tests }: Selector, list: string | undefined): boolean =>
  list !== undefined && parseList(list).some((each) => each.tests.every((test) => tests.includes(test)));

type Likeness = (a: ResolvedPlace, b: ResolvedPlace) => boolean;

const haveSameStyles: Likeness = (a, b) => a.signature === b.signature;

/** Whether the rules for the wider surroundings would get the place wrong. */
export function needsRules({ resolved, wider }: Placement, areAlike = haveSameStyles): boolean {
  const unlike = wider.filter((each) => !areAlike(each, resolved));
  // CSS applies the rules of all the wider surroundings. So one must be right here, and the others must have none.
  return unlike.length === wider.length || unlike.some((each) => !areAlike(each, each.plain ?? each));
}
