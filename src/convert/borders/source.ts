import path from 'node:path';
import type { Finding } from '../../core/finding.js';
import { Refusal } from '../../core/refusal.js';
import type { Origin, SourceFile } from '../../core/source.js';
import { WINDOW_BORDERS } from '../../project/config-file.js';
import type { Configuration } from '../../project/config.js';
import type { FileReport } from '../../project/diagnostic.js';
import { isFile } from '../../project/files.js';
import { filterFindings } from '../../project/filter.js';
import type { PathStep } from '../../theme/cascade.js';
import type { Theme } from '../../theme/model.js';
import { assemble } from './assemble.js';
import type { WindowBorder, WindowColors } from './border.js';
import { BorderFolder, BrokenBorder, startOf, warning } from './folder.js';
import { THEME_FILES, marcoFallbacks, readMetacity } from './metacity/read.js';
import { THEMERC, readXfwm4 } from './xfwm4/read.js';

export type BorderChoice = (typeof WINDOW_BORDERS)[number];

const XFWM_WINDOW = { type: 'GtkWindow', name: 'xfwm' };
const MARCO_WINDOW = { type: 'GtkWindow', subclasses: ['MetaFrames'] };

/** The preferred one first. A theme has such a border if the folder has one of the files. */
const KINDS = [
  { choice: 'xfwm4', folder: 'xfwm4', files: [THEMERC], window: XFWM_WINDOW, read: readXfwm4 },
  { choice: 'metacity', folder: 'metacity-1', files: THEME_FILES, window: MARCO_WINDOW, read: readMetacity },
];

type ColorsOfWindow = (window: PathStep) => WindowColors;

const unworn = (reason: string, origin: Origin): Finding =>
  warning(`${reason} Header bars look like toolbars instead.`, origin);

/** The window border of one theme. Nothing is read until it is asked for. */
export class BorderSource {
  /** The absolute paths of the files that were read. */
  sources: string[] = [];
  private findings: Finding[] = [];
  private result?: { border?: WindowBorder };

  /** `themeFolder` is missing for a gtkrc on its own. */
  constructor(
    private readonly themeFolder: string | undefined,
    private readonly choice: BorderChoice = 'auto',
    private readonly theme: Pick<Theme, 'files'>,
  ) {
    if (!WINDOW_BORDERS.includes(choice))
      throw new Refusal(`The window border must be one of ${WINDOW_BORDERS.join(', ')}, not ${choice}.`);
  }

  /** The colours of the first call count, which are the theme's own: an application's gtkrc changes no border. */
  read(colorsOf: ColorsOfWindow): WindowBorder | undefined {
    return (this.result ??= { border: this.load(colorsOf) }).border;
  }

  /** What is wrong with the border or left out of it, once it is read. */
  reports(configuration: Configuration): FileReport[] {
    const file = this.findings[0]?.origin.file;
    if (!file || configuration.of(file.path).ignored) return [];
    return [{ file, findings: filterFindings(file, [], this.findings, configuration) }];
  }

  private load(colorsOf: ColorsOfWindow): WindowBorder | undefined {
    const { themeFolder, choice } = this;
    const wanted = KINDS.filter((kind) => choice === 'auto' || choice === kind.choice);
    const kind = wanted.find(({ folder, files }) =>
      files.some((name) => themeFolder !== undefined && isFile(path.join(themeFolder, folder, name))),
    );
    const gtkrc = this.theme.files[0] as SourceFile;
    if (!kind || themeFolder === undefined) {
      if (choice !== 'auto' && wanted[0])
        this.findings = [unworn(`The theme has no border in \`${wanted[0].folder}\`.`, startOf(gtkrc))];
      return undefined;
    }

    const folder = new BorderFolder(themeFolder, path.join(themeFolder, kind.folder));
    // marco draws the metacity border whichever one header bars wear.
    const marcos = new BorderFolder(themeFolder, path.join(themeFolder, 'metacity-1'));
    try {
      const border = assemble(kind.read(folder, colorsOf(kind.window)), marcoFallbacks(marcos, colorsOf(MARCO_WINDOW)));
      this.findings = [...folder.findings.values()];
      return border;
    } catch (error) {
      if (!(error instanceof BrokenBorder)) throw error;
      const slips = [...folder.findings.values()].filter(({ severity }) => severity === 'warning');
      this.findings = [...slips, unworn(error.message, error.origin ?? startOf(folder.main ?? gtkrc))];
      return undefined;
    } finally {
      this.sources = [...new Set([...folder.sources, ...marcos.sources])];
    }
  }
}
