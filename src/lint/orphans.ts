import type { Finding } from '../core/finding.js';

/** Whether the finding could go away within another theme, which has the name or the file that is lacking. */
export const dependsOnTheme = ({ rule }: Finding): boolean => /^(undefined|missing)-/.test(rule);

/**
 * A finding in a fragment that no theme includes. Themes keep such leftovers, and GTK never reads them, so what they
 * lack must not fail a hook that was `handedAll` files of a repository.
 */
export function inOrphan(finding: Finding, handedAll: boolean): Finding {
  if (!dependsOnTheme(finding)) return finding;
  const explained = { ...finding, message: `${finding.message} No theme includes this file.` };
  return handedAll ? { ...explained, severity: 'info', fatal: false } : explained;
}
