import { where } from '../core/position.js';
import type { Color } from '../gtk/color.js';
import type { Dialect } from '../gtk/states.js';
import type { Language } from '../syntax/containers.js';
import { findTable, type OptionTable } from '../syntax/options/table.js';
import { dialectOfPlace, hasGtk1Name, signsIn } from './dialect.js';
import { readBytes } from './reading/load.js';
import type { Theme } from './model.js';
import { Reader } from './reading/reader.js';
import { readFile } from './reading/statements.js';

export interface ThemeInput {
  path: string;
  /** Read instead of the file at `path`. */
  bytes?: Uint8Array;
}

export interface ReadOptions extends Omit<Language, 'dialect'> {
  dialect: Dialect | 'auto';
  /** Go on after a fatal error, where GTK would drop the rest of the file. */
  recover: boolean;
  /** Read instead of included files, by absolute path: text that is fixed but not yet written. */
  overlay?: ReadonlyMap<string, Uint8Array>;
  /** Such as `ja` or `pt_BR`: GTK 2 then reads each file's variant for it too. */
  locale?: string;
  /** They replace the colours of these names in every `gtk-color-scheme`, as a desktop's colour chooser does. */
  scheme?: ReadonlyMap<string, Color>;
}

const usesGtk1Engine = ({ styles }: Theme, engines: readonly OptionTable[]): boolean =>
  [...styles.values()].some(({ engine }) => engine && findTable(engines, engine.name, 'gtk1')?.impliesGtk1);

/** Tells the author of a Xenophilia theme, at its first line of GTK 2, why the file is not simply read as GTK 2. */
function withConflictExplained(theme: Theme, engines: readonly OptionTable[]): Theme {
  const finding = theme.findings.find(({ rule }) => rule === 'gtk2-only');
  const engine = finding && signsIn(theme, engines).ofGtk1;
  if (engine)
    finding.message += ` The theme needs GTK 1.2, as GTK 2 has no Xenophilia (${where(engine, finding.origin)}).`;
  return theme;
}

/** Reads a gtkrc and all that it includes. Throws a `Refusal` if it cannot be read, or is past a limit. */
export function readTheme(input: ThemeInput, options: ReadOptions): Theme {
  const { dialect, engines } = options;
  const bytes = input.bytes ?? readBytes(input.path);
  const read = (chosen: Dialect, readsXFonts = false): Theme => {
    const reader = new Reader(chosen, options);
    reader.readsXFonts ||= readsXFonts;
    readFile(reader, input.path, reader.loader.load(input.path, bytes));
    return reader.theme;
  };
  const readAs = (chosen: Dialect): Theme => {
    const theme = read(chosen);
    if (chosen === 'gtk1') return withConflictExplained(theme, engines);
    // No GTK 2 can draw Xenophilia, so a conversion goes by what the author meant, and that includes `font`.
    return usesGtk1Engine(theme, engines) ? read(chosen, true) : theme;
  };
  const known = dialect === 'auto' ? dialectOfPlace(input.path) : dialect;
  if (known) return readAs(known);

  const likely = readAs(hasGtk1Name(input.path) ? 'gtk1' : 'gtk2');
  const { ofGtk1, ofGtk2 } = signsIn(likely, engines);
  // With signs of both or of neither, the name decides.
  if (Boolean(ofGtk1) === Boolean(ofGtk2)) return likely;
  const shown = ofGtk1 ? 'gtk1' : 'gtk2';
  return shown === likely.dialect ? likely : readAs(shown);
}
