import { type FileResult, toResult } from '../project/diagnostic.js';
import type { LintInput } from '../lint/run.js';
import type { CompleteTheme } from './output/complete-theme.js';
import { joined } from '../core/contents.js';
import { MANIFEST, manifestOf, printManifest } from '../project/manifest.js';
import { STYLESHEET, folderOf } from './output/paths.js';
import { withoutKnown } from './reports.js';
import { type ConvertOptions, runConversion, toThemeInput } from './run.js';

export interface ConvertResult {
  /** The stylesheet: with `themeName`, that for GTK 3 unless `target` names GTK 4. Missing after a fatal error. */
  css?: string;
  /** `gtk.css` alone, or with `themeName` all the files of the theme, by their paths within it. Empty after a fatal error. */
  files: Map<string, string | Uint8Array>;
  /** What `lint` finds and what the conversion loses, for each file read. */
  results: FileResult[];
  /** With `themeName`, sentences on the files of the source that should have been copied, and were not. */
  leftOut: string[];
}

function allFiles({ files, copies }: CompleteTheme): ConvertResult['files'] {
  const generated = new Map([...files].map(([name, contents]) => [name, joined(contents)]));
  return copies?.size ? new Map([...generated, ...copies]).set(MANIFEST, printManifest(manifestOf(copies))) : generated;
}

/** Takes a gtkrc or a theme's folder. Writes nothing, and throws a `Refusal` for input that cannot be read. */
export function convert(input: LintInput, options: ConvertOptions = {}): ConvertResult {
  const { reports, output } = runConversion(toThemeInput(input), options);
  const files = output ? allFiles(output) : new Map<string, string | Uint8Array>();
  const main = options.themeName === undefined ? STYLESHEET : `${folderOf(options.target ?? 'gtk3')}/${STYLESHEET}`;
  const css = files.get(main) as string | undefined;
  return { css, files, results: withoutKnown(reports).map(toResult), leftOut: output?.leftOut ?? [] };
}
