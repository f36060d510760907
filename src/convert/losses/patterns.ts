import type { Finding } from '../../core/finding.js';
import { LIMITS } from '../../core/limits.js';
import { type LossName, lost } from '../../project/losses.js';
import type { StyleAttachment } from '../../theme/cascade.js';
import type { PatternReading } from '../surroundings/read-pattern.js';
import type { ThemeScopes } from '../surroundings/theme-scopes.js';

function describeLoss(attachment: StyleAttachment, scopes: ThemeScopes): [LossName, string] | undefined {
  const { subject, word, applications, names, hasGlob, isTooDeep, contentsOf } = scopes.plan.readings.get(
    attachment,
  ) as PatternReading;
  const pattern = `\`${attachment.pattern}\``;
  const isMatched = scopes.resolver.matched.has(attachment);
  if (isTooDeep && !isMatched)
    return [
      'unmatched-pattern',
      `The converter follows a pattern through at most ${LIMITS.ancestors} containers or names, and ${pattern} has more, so it is left out.`,
    ];
  if (subject === 'surplus')
    return [
      'reduced-pattern',
      `The converter follows at most ${LIMITS.pathPatterns} different patterns over classes, so ${pattern} is left out.`,
    ];
  if (subject === 'gone')
    return [
      'gone-application',
      `\`${word}\` is gone, or has nothing left for CSS to select, so ${pattern} is left out.`,
    ];
  if (subject === 'unknown')
    return [
      'application-class',
      `\`${word}\` is none of GTK's classes, and CSS cannot select it, so ${pattern} is left out.`,
    ];
  if (subject === 'applications' && !isMatched)
    return [
      'application-class',
      `${pattern} matches none of the widgets that are converted for ${applications[0]?.name}, so it is left out.`,
    ];
  if (contentsOf)
    return [
      'application-class',
      `${pattern} restyles the widgets that are converted for ${applications[0]?.name}, and no others in a ${contentsOf}.`,
    ];
  if (!scopes.resources.overridesOnly && applications[0]?.coloredNames?.some((name) => name === word))
    return [
      'application-class',
      `${applications[0].name} colours \`${word}\` itself, above any theme. The colour shows only when converted with --overrides-only.`,
    ];
  if (scopes.reduced.has(attachment)) {
    const rest = names.length === 1 ? 'restyles only windows, event boxes and the text of labels' : 'is left out';
    const limit = names.length
      ? `${LIMITS.wholeNames} names, the contents of ${LIMITS.namesWithContents} of them, and ${LIMITS.namedWidgets} widgets that names restyle (${LIMITS.nestedWidgets} for one)`
      : `${LIMITS.nestedWidgets} widgets that nestings restyle`;
    return ['reduced-pattern', `The converter writes at most ${limit}. So ${pattern} ${rest}.`];
  }
  if (!isMatched)
    return ['unmatched-pattern', `${pattern} matches nothing that CSS can select in GTK 3 and 4, so it is left out.`];
  const ids = names.map((name) => `\`#${name}\``).join(' and ');
  return hasGlob ? ['name-glob', `CSS has no glob over names, so ${pattern} restyles only ${ids}.`] : undefined;
}

/** What the stylesheets lack of a `widget`, `widget_class` or `class` statement. */
export function patternLoss(attachment: StyleAttachment, scopes: ThemeScopes): Finding | undefined {
  const loss = describeLoss(attachment, scopes);
  return loss && lost(loss[0], attachment.origin, loss[1]);
}
