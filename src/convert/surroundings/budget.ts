import { LIMITS } from '../../core/limits.js';
import type { StyleAttachment } from '../../theme/cascade.js';

/** Bounds a conversion's time and output, which grow with the widgets that names and nestings have drawn again. */
export class Budget {
  /** The statements that came after it was used up. */
  readonly reduced = new Set<StyleAttachment>();
  private spent = 0;

  get isUsedUp(): boolean {
    return this.spent >= LIMITS.restyledWidgets;
  }

  /** Finding that nothing is restyled takes time too, so that counts as one. */
  spend(widgets: number): void {
    this.spent += Math.max(1, widgets);
  }
}
