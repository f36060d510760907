import type { Finding } from '../core/finding.js';
import { lineOf } from '../core/position.js';
import { at, type SourceFile } from '../core/source.js';
import { listed } from '../core/suggest.js';
import type { Span } from '../syntax/ast.js';
import { isKeyword } from '../syntax/grammar/keywords.js';
import type { Theme } from '../theme/model.js';
import type { ParsedFile } from '../theme/trace.js';
import { type Placeholder, placeholdersIn } from './analysis/placeholders.js';
import { dependsOnTheme } from './orphans.js';

/** Tells whether a stretch shares a character with one of `spans`, outside the comments. */
function overlapTest(file: SourceFile, spans: readonly Span[], comments: readonly Span[]): (span: Span) => boolean {
  const marked = new Uint8Array(file.text.length);
  for (const { start, end } of spans) marked.fill(1, start, end);
  for (const { start, end } of comments) marked.fill(0, start, end);
  return ({ start, end }) => marked.subarray(start, end).includes(1);
}

/** What a slip of the hand makes of plain gtkrc can look like a placeholder. */
function isSlip({ text, start }: Placeholder, { colorScheme }: Theme, file: SourceFile): boolean {
  const name = text.replace(/^\W+|\W+$/g, '');
  const before = file.text.slice(Math.max(0, start - 200), start);
  // The sources of a stock icon start with two braces: `{{open.png}}` only lacks its quotes.
  if (text.startsWith('{{') && /\bstock\s*\[[^\]]*\]\s*=\s*$/.test(before)) return true;
  // `bg[[NORMAL]]`, `"<<parent>>"`.
  if (/^(?:\[\[|<<)/.test(text) && (isKeyword(name, 'state') || /^(?:parent|none|Gtk\w+)$/.test(name))) return true;
  // `$fg_color` or `@fg_color@`, where the theme has that colour.
  return !/["#:]$/.test(before) && colorScheme.has(name);
}

/** The placeholders that GTK stumbles over, if they make the file a template. */
function placeholdersOf(theme: Theme, file: SourceFile, { statements, comments }: ParsedFile): Placeholder[] {
  const faults = theme.findings.filter(({ origin }) => origin.file === file);
  // A `pixmap_path` shows its fault only in the images that are missing.
  const lacksImage = theme.findings.some(({ rule }) => rule === 'missing-image');
  const searchPaths = lacksImage ? statements.filter(({ kind }) => kind === 'pixmap_path') : [];
  if (!faults.length && !searchPaths.length) return [];

  const badColors = faults.filter(({ rule }) => rule === 'invalid-color').map(({ origin }) => origin);
  const isBadColor = overlapTest(file, badColors, comments);
  const isFaulty = overlapTest(file, [...faults.map(({ origin }) => origin), ...searchPaths], comments);
  const found = placeholdersIn(file.text)
    .filter((placeholder) => (placeholder.needs === 'color' ? isBadColor(placeholder) : isFaulty(placeholder)))
    .filter((placeholder) => !isSlip(placeholder, theme, file));
  const isSure = found.some(({ needs, text }) => needs !== 'another' || text !== found[0]?.text);
  return isSure ? found : [];
}

function describe(placeholders: readonly Placeholder[]): string {
  const names = [...new Set(placeholders.map(({ text }) => text))];
  return `This is a template: GTK cannot read it until a build replaces ${listed(names, 'and', 3)}. Lint the generated file instead.`;
}

/** Whether an error is too far from a placeholder to follow from it. One can take the next line with it. */
const standsApart = ({ origin: { file, start, end }, severity }: Finding, placeholder: Span): boolean =>
  severity === 'error' &&
  (lineOf(file, end) < lineOf(file, placeholder.start) || lineOf(file, start) > lineOf(file, placeholder.end) + 1);

/**
 * Puts one finding in place of all those in a template, and drops what other files lack for its sake. It is a warning
 * in a source tree, and otherwise as fatal as what it stands for.
 */
export function withTemplates(findings: readonly Finding[], theme: Theme, inSourceTree: boolean): Finding[] {
  let kept = [...findings];
  for (const [file, parsed] of theme.findings.length ? theme.trace.documents : []) {
    const placeholders = placeholdersOf(theme, file, parsed);
    const [first] = placeholders;
    if (!first) continue;
    // A lone placeholder may be a slip after all, and must not hide the file's other errors.
    const isHidden = (finding: Finding): boolean => placeholders.length > 1 || !standsApart(finding, first);
    const isReplaced = (finding: Finding): boolean =>
      dependsOnTheme(finding) || (finding.origin.file === file && isHidden(finding));
    const fatal = !inSourceTree && kept.some((finding) => finding.fatal && isReplaced(finding));
    kept = kept.filter((finding) => !isReplaced(finding));
    const severity = fatal ? 'error' : 'warning';
    kept.push({ rule: 'template', severity, fatal, message: describe(placeholders), origin: at(file, first) });
  }
  return kept;
}
