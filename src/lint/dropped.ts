import type { Finding } from '../finding.js';
import { plural } from '../report/plural.js';
import type { SourceFile } from '../syntax/source.js';
import { positionOf } from './position.js';

/** The first fatal error of each file, where GTK does stop, also says how much is lost. */
export function withDroppedLines(findings: readonly Finding[]): Finding[] {
  const stops = new Map<SourceFile, number>();
  for (const { fatal, origin } of findings)
    if (fatal) stops.set(origin.file, Math.min(origin.start, stops.get(origin.file) ?? Infinity));

  return findings.map((finding) => {
    const { file, start } = finding.origin;
    if (!finding.fatal || stops.get(file) !== start || /ignores the (whole|rest)/.test(finding.message)) return finding;
    const lines = positionOf(file, Math.max(start, file.text.trimEnd().length)).line;
    const amount = `${lines - positionOf(file, start).line + 1} of ${plural(lines, 'line')}`;
    return { ...finding, message: `${finding.message} GTK ignores the rest of the file (${amount}).` };
  });
}
