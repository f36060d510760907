import type { Finding } from '../../core/finding.js';
import { oncePer, remember } from '../../core/memo.js';
import type { Origin, Sourced } from '../../core/source.js';
import { type Color, toHex } from '../../gtk/color.js';
import { BUILT_IN } from '../../gtk/defaults.js';
import { Widget } from '../../paint/widget.js';
import { lost } from '../../project/losses.js';
import type { MergedStyle } from '../../theme/merge.js';
import type { Part, Place } from '../places/place.js';
import type { ThemeScopes } from '../surroundings/theme-scopes.js';
import { type Alternative, alternativeTo } from './alternatives.js';

/**
 * Draws a place with one assignment changed. It is `written` if that changes the overrides, `sized` if it changes no
 * more of them than sizes, and `left` if it changes only what a whole theme would have.
 */
type Trial = (alternative: Alternative) => 'written' | 'sized' | 'left' | undefined;

/** An assignment of which nothing has been written so far. */
interface Entry {
  /** As the gtkrc has it, such as `bg[ACTIVE]`. */
  name: string;
  alternative: Alternative;
  tried: Set<Place>;
  isLeft: boolean;
}

const assignmentsOf = (style: MergedStyle): [string, Sourced<unknown> | undefined][] => [
  ...style.colors,
  ...[...style.pixmaps].map(([state, file]): [string, Sourced<string>] => [`bg_pixmap[${state}]`, file]),
  ...style.properties,
  ['xthickness', style.xthickness],
  ['ythickness', style.ythickness],
];

const stylesIn = ({ style, children }: Widget): MergedStyle[] => [style, ...children.flatMap(stylesIn)];

/** Colours count by their value, and pictures by their size. */
function plainly(_: string, value: unknown): unknown {
  if (value instanceof Widget || ArrayBuffer.isView(value)) return undefined;
  const isColor = typeof value === 'object' && value !== null && 'red' in value;
  return isColor ? `${toHex(value as Color)} ${(value as Color).alpha}` : value;
}

export const areSameParts = (a: readonly Part[], b: readonly Part[]): boolean =>
  JSON.stringify(a, plainly) === JSON.stringify(b, plainly);

/** Finds the assignments that show in a whole theme, and that no rule of the overrides depends on. */
class Ledger {
  private readonly written = new Set<Origin>([BUILT_IN]);
  private readonly open = new Map<Origin, Entry>();

  constructor(private readonly theme: ThemeScopes) {}

  note(place: Place, widget: Widget, trial: Trial): void {
    for (const [name, assignment] of [...new Set(stylesIn(widget))].flatMap(assignmentsOf)) {
      if (assignment && !this.written.has(assignment.origin)) this.try(name, assignment.origin, place, trial);
    }
  }

  *losses(): Generator<Finding> {
    for (const [origin, { name, isLeft }] of this.open) {
      const message = `\`${name}\` shapes only what --overrides-only leaves to the theme underneath.`;
      if (isLeft) yield lost(name.includes('::') ? 'style-property' : 'left-to-theme', origin, message);
    }
  }

  private try(name: string, origin: Origin, place: Place, trial: Trial): void {
    const entry = remember(this.open, origin, () => ({
      name,
      alternative: alternativeTo(origin, this.theme.resources),
      tried: new Set<Place>(),
      isLeft: false,
    }));
    if (entry.tried.has(place)) return;
    entry.tried.add(place);
    const outcome = trial(entry.alternative);
    entry.isLeft ||= outcome !== undefined;
    // `GtkToolbar::shadow-type` asks for a bevel. We write only the padding that it would take, so it is still reported.
    if (outcome === 'written' || (outcome === 'sized' && !name.endsWith('shadow-type'))) {
      this.written.add(origin);
      this.open.delete(origin);
    }
  }
}

/** It stays empty unless the theme is drawn as overrides. */
export const ledgerOf = oncePer((theme: ThemeScopes) => new Ledger(theme));
