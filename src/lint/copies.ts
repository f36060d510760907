import path from 'node:path';
import { remember } from '../core/memo.js';
import type { SourceFile } from '../core/source.js';
import { ancestors, skim } from '../project/files.js';
import { pathBelow } from '../project/globs.js';
import { hasChecksum, MANIFEST, type Manifest, parseManifest } from '../project/manifest.js';
import { authorOf } from '../project/stamp.js';
import { encode } from '../syntax/encoding.js';
import type { ParsedFile } from '../theme/trace.js';
import type { LintReport } from './collect.js';
import type { Reading } from './readings.js';

/** Gives a test for the files that `convert` has copied or generated, and that nobody has edited since. */
export function copyTest(): (file: SourceFile, parsed: ParsedFile) => boolean {
  const manifests = new Map<string, Manifest>();
  const manifestIn = (folder: string): Manifest =>
    remember(manifests, folder, () => {
      const text = skim(path.join(folder, MANIFEST));
      return (text && parseManifest(text)) || new Map();
    });
  return (file, { encoding }) =>
    authorOf(file.text) === 'generated' ||
    ancestors(path.dirname(file.path)).some((folder) => {
      const manifest = manifestIn(folder);
      const listed = manifest.size ? manifest.get(pathBelow(folder, file.path) ?? '') : undefined;
      return listed && hasChecksum(encode(file.text, encoding), listed);
    });
}

/**
 * Leaves out a conversion's copies, whose findings belong to their originals. A fatal error stays if the theme has an
 * edited file, since the edit may be its cause.
 */
export function withoutCopies(reports: readonly LintReport[], readings: readonly Reading[]): LintReport[] {
  const isCopy = copyTest();
  const isInEditedTheme = (file: SourceFile): boolean =>
    readings.some(
      ({ theme: { trace } }) => trace.documents.has(file) && [...trace.documents].some((each) => !isCopy(...each)),
    );
  return reports.flatMap((report) => {
    if (!isCopy(report.file, report.parsed)) return report;
    const findings = report.findings.filter(({ fatal, origin }) => fatal && isInEditedTheme(origin.file));
    return findings.length ? { ...report, findings, own: false, wasChecked: () => false } : [];
  });
}
