import type { PartContext } from '../declare/part.js';
import type { Declarations } from '../css/rule.js';
import { parseList, subjectOf } from '../css/selector.js';
import { type Part, on } from '../places/place.js';
import { THEME_ONLY } from '../places/today/index.js';
import type { PlaceDrawer } from '../declare/place-rules.js';
import { type FullRule, rulesOfPart } from '../declare/part-rules.js';
import type { ThemeScopes } from '../surroundings/theme-scopes.js';
import { alternativesOf } from './alternatives.js';
import { EXTRA_PARTS } from './extra-parts.js';
import { type Candidate, Narrower } from './narrow.js';
import { isSize, overridableOf, toBeWritten } from './properties.js';
import { type TreatedPart, treatmentOf } from './special-parts.js';

/** A part's rule for one selector, cut down to what an override can say. */
interface Drawn extends FullRule {
  part: TreatedPart;
}

function drawParts(parts: readonly TreatedPart[], context: PartContext): Map<string, Drawn> {
  const drawn = new Map<string, Drawn>();
  for (const part of parts) {
    let declarations: Declarations | undefined;
    for (const { selector, isOwn } of rulesOfPart({ selector: part.selector, also: part.also }, context)) {
      // The default button is a plain one within a frame, and its background is the frame's.
      if (subjectOf(selector).includes('.default')) continue;
      declarations ??= overridableOf(part, context);
      const first = drawn.get(selector.text);
      if (first) first.declarations = { ...declarations, ...first.declarations };
      else drawn.set(selector.text, { selector, isOwn, part, declarations });
    }
  }
  return drawn;
}

/** The declarations that would be other ones if the file had assigned nothing, or something else. */
function assignedOf(
  { selector, declarations, part }: Drawn,
  alternatives: readonly Map<string, Drawn>[],
): Declarations {
  const others = alternatives.flatMap((alternative) => alternative.get(selector.text) ?? []);
  const isFontOfStyle = (property: string): boolean =>
    property.startsWith('font-') && Boolean(part.text ?? part.dropsFontOf) && !part.css?.[property];
  const isAssigned = ([property, value]: [string, string]): boolean =>
    isFontOfStyle(property) || others.some((other) => other.declarations[property] !== value);
  return Object.fromEntries(Object.entries(declarations).filter(isAssigned));
}

function candidatesOf(
  drawn: readonly Drawn[],
  alternatives: readonly Map<string, Drawn>[],
  { speller }: PartContext,
): (Drawn & Candidate)[] {
  const all = drawn.map((rule) => ({ ...rule, assigned: assignedOf(rule, alternatives) }));
  const coupled = all.filter(({ part }) => part.treatment === 'all-sizes');
  if (coupled.some(({ assigned }) => Object.keys(assigned).some(isSize))) {
    for (const rule of coupled) {
      const sizes = Object.entries(rule.declarations).filter(([property]) => isSize(property));
      rule.assigned = { ...rule.assigned, ...Object.fromEntries(sizes) };
    }
  }
  return all.map((rule) => ({ ...rule, assigned: toBeWritten(rule, speller) }));
}

const INHERITED_COLOR = { color: 'inherit' };

/** A theme underneath may colour a label itself, so the label is told to follow the node that holds it. */
function labelRules(drawn: readonly Drawn[], setsColor: boolean): FullRule[] {
  return drawn.flatMap(({ selector, isOwn, part: { holdsLabels, treatment } }) => {
    const rulesFor = (labels: string, isException: boolean): FullRule[] =>
      parseList(on(selector.text, labels)).map((label) => ({
        selector: label,
        isOwn,
        declarations: INHERITED_COLOR,
        isException,
      }));
    if (!holdsLabels) return [];
    // Adwaita colours every node in a tooltip.
    if (treatment === 'both-colors') return rulesFor(' box,  image,  label', !setsColor);
    const disabled = holdsLabels === 'all' ? rulesFor(' label:disabled', true) : [];
    return [...rulesFor(' label:not(:disabled)', !setsColor), ...disabled];
  });
}

/** Draws only what the file assigns, to go on top of another theme. A widget that has an engine is drawn whole. */
export function overridesDrawer(context: PartContext, theme: ThemeScopes): PlaceDrawer {
  const alternativesFor = alternativesOf(theme);
  const narrower = new Narrower();
  return (resolved) => {
    const { place, widget } = resolved;
    if (THEME_ONLY.includes(place)) return [];
    const treated = (parts: readonly Part[]): TreatedPart[] =>
      parts.map((part) => ({ ...part, treatment: treatmentOf(part, place) }));
    const extraParts = EXTRA_PARTS.get(place) ?? (() => []);
    const all = treated(resolved.parts(context.target));
    const parts = all.filter(({ treatment }) => treatment !== 'exception');
    const exceptions = all
      .filter(({ treatment }) => treatment === 'exception')
      .flatMap((part) => rulesOfPart(part, context))
      .map(({ selector, isOwn, declarations }) => ({ selector, isOwn, declarations, isException: true }));
    if (widget.style.engine?.name && !place.derived)
      return [...parts.flatMap((part) => rulesOfPart(part, context)), ...exceptions];

    const fitting = parts.filter(({ treatment }) => treatment !== 'own-layout');
    const drawn = [...drawParts([...fitting, ...extraParts(widget)], context).values()];
    const others = alternativesFor(resolved).map((alternative) => {
      const copy = alternative.copyOf(widget);
      const own = [...treated(place.parts(copy, context.target)), ...extraParts(copy)];
      return drawParts(own, alternative.contextLike(context));
    });
    const candidates = candidatesOf(drawn, others, context);
    const setsColor = candidates.some(({ assigned }) => assigned.color);
    return [...narrower.narrowed(candidates, place), ...labelRules(drawn, setsColor), ...exceptions];
  };
}
