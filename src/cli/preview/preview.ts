import { type Conversion, type ConvertOptions, runConversion } from '../../convert/run.js';
import { whyNothingIsSet } from '../../convert/output/sets-nothing.js';
import { count } from '../../project/diagnostic.js';
import { possiblePaths } from '../../project/search-folders.js';
import { WatchedFiles } from '../../project/watched-files.js';
import { formatReports } from '../../report/format.js';
import type { Theme } from '../../theme/model.js';
import { isError, isErrorOrWarning, keeping } from '../conversion-findings.js';
import { tell, wantsColor } from '../terminal.js';
import { Application, type CommandLine } from './application.js';
import { Reloader } from './reload.js';
import { type Change, ScratchTheme } from './scratch-theme.js';
import { viewerNamed } from './viewers.js';

export interface PreviewOptions extends ConvertOptions {
  quiet?: boolean;
  color?: boolean;
}

/** Where the includes and images that are missing could turn up. */
function awaitedFiles(theme: Theme): string[] {
  const { includes, images } = theme.trace;
  const missing = [...includes.filter(({ file }) => !file), ...images.filter((image) => !image.path)];
  const names = missing.map(({ name }) => name);
  return possiblePaths(theme, names);
}

/** One theme, shown in one application. */
export class Preview {
  readonly watched = new WatchedFiles();
  /** Missing until the theme has converted once. */
  application?: Application;
  private reloader?: Reloader;
  private readonly theme: ScratchTheme;
  private lastReport = '';

  constructor(
    private readonly input: string,
    private readonly command: CommandLine,
    private readonly options: PreviewOptions,
  ) {
    this.theme = new ScratchTheme(options.dark !== undefined);
  }

  /** Converts the input as it is now. After a fatal error it gives nothing, and the theme stays as it was. */
  async convert(): Promise<Change | undefined> {
    const startMs = Date.now();
    const options = { ...this.options, themeName: this.theme.name };
    const conversion = runConversion({ path: this.input }, options, { isBare: true });
    this.watched.follow([...conversion.sources, ...conversion.themes.flatMap(awaitedFiles)], startMs);
    await this.report(conversion);
    return conversion.output && this.theme.write(conversion.output.files);
  }

  /** Brings a change to the screen, and says how. */
  async show(change: Change): Promise<'started' | 'reloaded' | 'restarted'> {
    const viewer = viewerNamed(this.command[0]);
    if (change === 'look' && viewer && (await this.reloader?.reload(this.theme.stylesheet(viewer.target))))
      return 'reloaded';

    const earlier = this.application;
    await earlier?.stop();
    this.application = await Application.start(this.command, this.theme.environment);
    if (viewer?.windowPath) this.reloader = new Reloader(this.application.pid, viewer.windowPath);
    return earlier ? 'restarted' : 'started';
  }

  async close(): Promise<void> {
    await this.application?.stop();
    this.theme.remove();
  }

  /** The same findings are not repeated at each save. */
  private async report({ reports, output, themes }: Conversion): Promise<void> {
    const { quiet, color } = this.options;
    const shown = keeping(reports, quiet ? isError : isErrorOrWarning);
    const format = output ? 'compact' : 'pretty';
    const text = count(shown, Boolean) ? await formatReports(shown, format, wantsColor(process.stderr, color)) : '';
    if (text !== this.lastReport) process.stderr.write(text);
    this.lastReport = text;
    const emptiness = output && !quiet && whyNothingIsSet(themes);
    if (emptiness) tell(emptiness);
  }
}
