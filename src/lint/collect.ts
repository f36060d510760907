import type { Finding } from '../finding.js';
import { remember } from '../memo.js';
import type { SourceFile } from '../syntax/source.js';
import type { ParsedFile } from '../theme/trace.js';
import { checkTheme } from './check.js';
import type { Configuration } from './config.js';
import type { FileReport } from './diagnostic.js';
import { realPath } from './files.js';
import { gate, groupByFile } from './gate.js';
import type { Reading } from './readings.js';
import { RULES } from './rules/index.js';

export interface LintReport extends FileReport {
  parsed: ParsedFile;
  /** It was asked for, or included by a file that was. Of other files only the errors are reported. */
  own: boolean;
}

interface Gathered {
  file: SourceFile;
  parsed: ParsedFile;
  own: boolean;
  /** One list for each theme that reads the file. */
  lists: Finding[][];
}

const placeOf = ({ rule, origin }: Finding): string => `${origin.start} ${origin.end} ${rule}`;

function reportOf({ file, parsed, own, lists }: Gathered, configuration: Configuration): LintReport {
  const themesAt = new Map<string, number>();
  const distinct = lists.flatMap((list) => {
    const fresh = list.filter((finding) => !themesAt.has(placeOf(finding)));
    for (const place of new Set(list.map(placeOf))) themesAt.set(place, (themesAt.get(place) ?? 0) + 1);
    return fresh;
  });
  const findings = gate(file, parsed.comments, distinct, configuration, { reportUnused: own }).filter(
    (finding) =>
      (own || finding.severity === 'error') &&
      (!RULES.get(finding.rule)?.unanimous || themesAt.get(placeOf(finding)) === lists.length),
  );
  return { file, parsed, own, findings };
}

/** One report for each file, with each finding once however many themes include it. */
export function collectReports(readings: readonly Reading[], configuration: Configuration): LintReport[] {
  const gathered = new Map<string, Gathered>();
  for (const { theme, own, detached } of readings) {
    for (const [file, findings] of groupByFile(theme, checkTheme(theme, configuration, { detached }))) {
      const parsed = theme.trace.documents.get(file);
      if (!parsed || (detached && !own.has(file)) || configuration.of(file.path).ignored) continue;
      const entry = remember(gathered, realPath(file.path), () => ({ file, parsed, own: false, lists: [] }));
      entry.own ||= own.has(file);
      entry.lists.push(findings);
    }
  }
  return [...gathered.values()].map((entry) => reportOf(entry, configuration));
}
