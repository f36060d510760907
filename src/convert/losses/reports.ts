import type { Finding } from '../../core/finding.js';
import type { Origin } from '../../core/source.js';
import type { Configuration } from '../../project/config.js';
import type { FileReport } from '../../project/diagnostic.js';
import { reportTheme } from '../../project/filter.js';
import type { Theme } from '../../theme/model.js';

/** Each of these rules says that a line has no effect in GTK 2 either, so leaving it out is no loss. */
const EXPLAINING = [
  'engine/missing-file',
  'engine/unreachable-image',
  'ineffective-property',
  'invalid-property-value',
  'invalid-setting-value',
  'misspelled-class',
  'misspelled-engine',
  'misspelled-property',
  'misspelled-setting',
  'unmatchable-pattern',
];

/** Says each thing once: a mistake in place of the loss that follows from it, and an unreadable image as a loss. */
function withoutEchoes({ file, findings }: FileReport): FileReport {
  const mistakes = findings.filter(({ rule, severity }) => severity !== 'info' && EXPLAINING.includes(rule));
  const images = new Set(findings.filter(({ rule }) => rule === 'convert/image').map(({ origin }) => origin.start));
  const isEcho = ({ rule, origin }: Finding): boolean =>
    rule.startsWith('convert/')
      ? rule !== 'convert/image' && mistakes.some(({ origin: at }) => at.start < origin.end && origin.start < at.end)
      : rule === 'invalid-image' && images.has(origin.start);
  return { file, findings: findings.filter((finding) => !isEcho(finding)) };
}

const GONE = 'convert/gone-application';
/** Earlier releases reported the same patterns under these names, so turning off either turns off `GONE` too. */
const FORMERLY = ['convert/application-class', 'convert/name-glob'];

const withFormerNames = (finding: Finding): Finding[] =>
  finding.rule === GONE ? [finding, ...FORMERLY.map((rule) => ({ ...finding, rule }))] : [finding];

/** Keeps a finding only if it has passed the config and the comments under all its names. */
function withoutFormerNames({ file, findings }: FileReport, gone: ReadonlySet<Origin>): FileReport {
  const passes = new Map<Origin, number>();
  for (const { origin } of findings) passes.set(origin, (passes.get(origin) ?? 0) + 1);
  const isKept = ({ rule, origin }: Finding): boolean =>
    !gone.has(origin) || (rule === GONE && passes.get(origin) === FORMERLY.length + 1);
  return { file, findings: findings.filter(isKept) };
}

/** One report for each of the theme's files. The findings can come from other readings of them, or of other files. */
export function reportsOf(theme: Theme, findings: readonly Finding[], configuration: Configuration): FileReport[] {
  const fileOf = new Map(theme.files.map((file) => [file.path, file]));
  const located = findings.flatMap((finding) => {
    const file = fileOf.get(finding.origin.file.path);
    return file ? { ...finding, origin: { ...finding.origin, file } } : [];
  });
  const gone = new Set(located.filter(({ rule }) => rule === GONE).map(({ origin }) => origin));
  const reports = reportTheme(theme, located.flatMap(withFormerNames), configuration);
  return reports.map((report) => withoutEchoes(withoutFormerNames(report, gone)));
}

/** For the files that an application reads after the theme. A mistake in them does not stop the conversion. */
export function companionReports(
  theme: Theme,
  companion: Theme,
  losses: readonly Finding[],
  configuration: Configuration,
): FileReport[] {
  const known = new Set(theme.files.map(({ path }) => path));
  const files = companion.files.filter(({ path }) => !known.has(path));
  const mistakes = companion.findings.map((finding) => ({ ...finding, fatal: false }));
  return reportsOf({ ...companion, files }, [...mistakes, ...losses], configuration);
}
