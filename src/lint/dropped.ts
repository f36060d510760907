import type { Finding } from '../core/finding.js';
import { plural } from '../core/plural.js';
import type { Origin, SourceFile } from '../core/source.js';
import type { Include } from '../theme/trace.js';
import { lineOf } from '../core/position.js';

function amountAfter({ file, start }: Origin, includes: readonly Include[]): string {
  const lines = lineOf(file, Math.max(start, file.text.trimEnd().length));
  const lost = lines - lineOf(file, start) + 1;
  const later = new Set(
    includes.flatMap(({ origin }) => (origin.file === file && origin.start > start ? origin.start : [])),
  );
  const share = lost === 1 ? 'its last line' : `${lost} of ${lines} lines`;
  return later.size ? `${share}, with ${plural(later.size, 'include')}` : share;
}

/** The first fatal error of each file, where GTK does stop, also says how much is lost. */
export function withDroppedLines(findings: readonly Finding[], includes: readonly Include[]): Finding[] {
  const stops = new Map<SourceFile, number>();
  for (const { fatal, origin } of findings)
    if (fatal) stops.set(origin.file, Math.min(origin.start, stops.get(origin.file) ?? Infinity));

  return findings.map((finding) => {
    const { file, start } = finding.origin;
    const saysEnough = finding.rule === 'template' || /ignores the (whole|rest)/.test(finding.message);
    if (!finding.fatal || stops.get(file) !== start || saysEnough) return finding;
    const amount = amountAfter(finding.origin, includes);
    return { ...finding, message: `${finding.message} GTK ignores the rest of the file (${amount}).` };
  });
}
