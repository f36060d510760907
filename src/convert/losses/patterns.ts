import type { Finding } from '../../core/finding.js';
import { LIMITS } from '../../core/limits.js';
import { type LossName, lost } from '../../project/losses.js';
import type { StyleAttachment } from '../../theme/cascade.js';
import type { PatternReading } from '../surroundings/read-pattern.js';
import type { ThemeScopes } from '../surroundings/theme-scopes.js';

/** What the stylesheets lack of a `widget`, `widget_class` or `class` statement. */
export function patternLoss(attachment: StyleAttachment, scopes: ThemeScopes): Finding | undefined {
  const reading = scopes.plan.readings.get(attachment) as PatternReading;
  const { subject, word = '', names, hasGlob, isTooDeep, contentsOf } = reading;
  const [application] = reading.applications;
  const pattern = `\`${attachment.pattern}\``;
  const listed = `the widgets that are converted for ${application?.name}`;
  const depthLimit = `The converter follows a pattern through at most ${LIMITS.ancestors} containers or names`;
  const countLimit = `The converter follows at most ${LIMITS.pathPatterns} different patterns over classes`;
  const isMatched = scopes.resolver.matched.has(attachment);
  const loss = (name: LossName, message: string): Finding => lost(name, attachment.origin, message);
  const leftOut = (name: LossName, why: string, what = pattern): Finding =>
    loss(name, `${why}, so ${what} is left out.`);

  if (isTooDeep && !isMatched) return leftOut('unmatched-pattern', `${depthLimit}, and ${pattern} has more`, 'it');
  if (subject === 'surplus') return leftOut('reduced-pattern', countLimit);
  if (subject === 'gone')
    return leftOut('gone-application', `\`${word}\` is gone, or has nothing left for CSS to select`);
  if (subject === 'unknown')
    return leftOut('application-class', `\`${word}\` is none of GTK's classes, and CSS cannot select it`);
  if (subject === 'applications' && !isMatched)
    return leftOut('application-class', `${pattern} matches none of ${listed}`, 'it');
  if (contentsOf) return loss('application-class', `${pattern} restyles ${listed}, and no others in a ${contentsOf}.`);
  if (!scopes.resources.overridesOnly && application?.coloredNames?.includes(word)) {
    const remedy = 'The colour shows only when converted with --overrides-only.';
    return loss('application-class', `${application.name} colours \`${word}\` itself, above any theme. ${remedy}`);
  }
  if (scopes.reduced.has(attachment)) {
    const rest = names.length === 1 ? 'restyles only windows, event boxes and the text of labels' : 'is left out';
    const limit = names.length
      ? `${LIMITS.wholeNames} names, the contents of ${LIMITS.namesWithContents} of them, and ${LIMITS.namedWidgets} widgets that names restyle (${LIMITS.nestedWidgets} for one)`
      : `${LIMITS.nestedWidgets} widgets that nestings restyle`;
    return loss('reduced-pattern', `The converter writes at most ${limit}. So ${pattern} ${rest}.`);
  }
  if (!isMatched)
    return leftOut('unmatched-pattern', `${pattern} matches nothing that CSS can select in GTK 3 and 4`, 'it');
  const ids = names.map((name) => `\`#${name}\``).join(' and ');
  return hasGlob ? loss('name-glob', `CSS has no glob over names, so ${pattern} restyles only ${ids}.`) : undefined;
}
