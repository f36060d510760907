import type { Widget } from '../../paint/widget.js';
import type { PartContext } from '../declare/part.js';
import type { Declarations } from '../css/rule.js';
import { type Part, type Place } from '../places/place.js';
import { THEME_ONLY } from '../places/modern/index.js';
import type { PlaceDrawer } from '../declare/place-rules.js';
import { type FullRule, rulesOfPart } from '../declare/part-rules.js';
import type { ThemeScopes } from '../surroundings/theme-scopes.js';
import { type Alternative, alternativesOf } from './alternatives.js';
import { EXTRA_PARTS } from './extra-parts.js';
import { inheritingRules } from './inheriting.js';
import { ledgerOf, areSameParts } from './ledger.js';
import { Narrower } from './narrow.js';
import { type TreatedPart, growthOf, isColor, isSize, overridableOf, toBeWritten } from './properties.js';

/** A part's rule for one selector, cut down to what an override can say. */
interface Drawn extends FullRule {
  part: TreatedPart;
}

type DrawnBySelector = Map<string, Drawn>;

function drawParts(parts: readonly TreatedPart[], context: PartContext): DrawnBySelector {
  const drawn: DrawnBySelector = new Map();
  for (const part of parts) {
    let declarations: Declarations | undefined;
    const { selector: own, otherNodes, kind } = part;
    for (const { selector, isOwn, rank } of rulesOfPart({ selector: own, otherNodes, kind }, context)) {
      declarations ??= overridableOf(part, context);
      const first = drawn.get(selector.text);
      if (!first) drawn.set(selector.text, { selector, isOwn, rank, part, declarations });
      else if (part.isExtra) first.declarations = { ...first.declarations, ...declarations };
      else first.declarations = { ...declarations, ...first.declarations };
    }
  }
  return drawn;
}

/** The declarations that would be other ones if the file had assigned nothing, or something else. */
function assignedOf({ selector, declarations, part }: Drawn, alternatives: readonly DrawnBySelector[]): Declarations {
  const others = alternatives.map((alternative) => alternative.get(selector.text)?.declarations);
  const isFontOfStyle = (property: string): boolean =>
    property.startsWith('font-') && Boolean(part.text ?? part.dropsFontOf) && !part.css?.[property];
  // Some parts exist only because of the file, as a scrollbar's steppers can. Their sizes may still be GTK's own.
  const differs = (property: string, value: string): boolean =>
    others.some((other) => (other ? other[property] !== value : isColor(property)));
  const isAssigned = ([property, value]: [string, string]): boolean =>
    isFontOfStyle(property) || differs(property, value);
  const assigned = Object.fromEntries(Object.entries(declarations).filter(isAssigned));
  return part.asOverride === 'growth-only' ? growthOf(assigned, others[0] ?? {}) : assigned;
}

/** The default button is a plain one within a frame, and its background is the frame's. */
const isOverridable = ({ kind, asOverride }: Part): boolean =>
  kind !== 'default' && asOverride !== 'exception' && asOverride !== 'own-layout';

/** `parts` are the place's own for this widget. */
function drawOverridable(place: Place, widget: Widget, parts: readonly Part[], context: PartContext): DrawnBySelector {
  const extra = EXTRA_PARTS.get(place)?.(widget, context.target) ?? [];
  return drawParts([...parts.filter(isOverridable), ...extra.map((part) => ({ ...part, isExtra: true }))], context);
}

/** Draws only what the file assigns, to go on top of another theme. A widget that has an engine is drawn whole. */
export function overridesDrawer(context: PartContext, theme: ThemeScopes): PlaceDrawer {
  const { target, speller } = context;
  const alternativesFor = alternativesOf(theme);
  const ledger = ledgerOf(theme);
  const narrower = new Narrower();
  return (resolved) => {
    const { place, widget } = resolved;
    const parts = resolved.parts(target);
    if (THEME_ONLY.includes(place)) {
      ledger.note(place, widget, (other) =>
        areSameParts(parts, place.parts(other.copyOf(widget), target)) ? undefined : 'left',
      );
      return [];
    }
    const [exceptional, plain] = [true, false].map((wanted) =>
      parts.filter((part) => (part.asOverride === 'exception') === wanted),
    ) as [Part[], Part[]];
    const exceptions = exceptional
      .flatMap((part) => rulesOfPart(part, context))
      .map((rule) => ({ ...rule, isException: true }));
    if (widget.style.engine?.name && !place.derived) {
      ledger.note(place, widget, () => 'written');
      return [...plain.flatMap((part) => rulesOfPart(part, context)), ...exceptions];
    }

    const drawUnder = (alternative: Alternative): { parts: Part[]; drawn: DrawnBySelector } => {
      const copy = alternative.copyOf(widget);
      const own = place.parts(copy, target);
      return { parts: own, drawn: drawOverridable(place, copy, own, alternative.contextLike(context)) };
    };
    const drawn = [...drawOverridable(place, widget, parts, context).values()];
    const others = alternativesFor(resolved).map((alternative) => drawUnder(alternative).drawn);
    const candidates = drawn.map((rule) => ({
      ...rule,
      assigned: toBeWritten({ ...rule, assigned: assignedOf(rule, others) }, speller),
    }));

    ledger.note(place, widget, (alternative) => {
      const other = drawUnder(alternative);
      const changed = candidates.flatMap(({ selector, declarations, assigned }) =>
        Object.keys(assigned).filter(
          (name) => declarations[name] !== other.drawn.get(selector.text)?.declarations[name],
        ),
      );
      if (changed.length) return changed.every(isSize) ? 'sized' : 'written';
      return areSameParts(parts, other.parts) ? undefined : 'left';
    });
    const rules = narrower.narrowed(candidates, place);
    return [...rules, ...inheritingRules(drawn, rules), ...exceptions];
  };
}
