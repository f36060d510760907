import type { Finding } from '../core/finding.js';
import { textOf } from '../core/source.js';
import { isKnownCompanion } from '../project/companions.js';
import type { Theme } from '../theme/model.js';
import { IN_MISSING_INCLUDE } from '../theme/reading/undefined.js';

const IN_SELECTED_THEME = ' It may come from the theme that the user has selected.';

function asInfo(finding: Finding, sentence: string): Finding {
  const message = finding.message.includes(sentence) ? finding.message : finding.message + sentence;
  return { ...finding, message, severity: 'info', fatal: false };
}

/**
 * Lowers to `info` each finding that a build or the user's machine may put right, and each undefined name that such a
 * file may define. `findings` are in reading order.
 */
export function withExcuses(findings: readonly Finding[], { files, styles }: Theme): Finding[] {
  // With its theme, a companion is not the first file.
  const lacksTheme = isKnownCompanion(files[0]?.path ?? '');
  let lacksInclude = false;
  return findings.map((finding) => {
    const { rule, origin, excuse } = finding;
    if (excuse) {
      lacksInclude ||= rule === 'missing-include';
      return asInfo(finding, ` ${excuse}`);
    }
    const isDefinedTooLate = /^undefined-(style|parent)$/.test(rule) && styles.has(textOf(origin).slice(1, -1));
    if (lacksInclude && rule.startsWith('undefined-') && !isDefinedTooLate) return asInfo(finding, IN_MISSING_INCLUDE);
    return lacksTheme && rule === 'undefined-color' ? asInfo(finding, IN_SELECTED_THEME) : finding;
  });
}
