import fs from 'node:fs';
import path from 'node:path';
import type { Finding } from '../../core/finding.js';
import { LIMITS, megabytes } from '../../core/limits.js';
import { remember } from '../../core/memo.js';
import { Refusal } from '../../core/refusal.js';
import type { Origin, SourceFile } from '../../core/source.js';
import { BadImage, type Picture } from '../../images/picture.js';
import { probeBytes } from '../../images/probe.js';
import { decodePicture } from '../../images/read.js';
import type { Symbols } from '../../images/xpm.js';
import { entriesOf, isFile, realPath } from '../../project/files.js';
import { lost } from '../../project/losses.js';
import { decode } from '../../syntax/encoding.js';

/** The message is a whole sentence. Without an origin, it is about the border's main file as a whole. */
export class BrokenBorder extends Error {
  override name = 'BrokenBorder';

  constructor(
    message: string,
    readonly origin?: Origin,
  ) {
    super(message);
  }
}

/** A mistake in one image, colour or expression, which the window manager may pass over. */
export class Slip extends BrokenBorder {}

export const warning = (message: string, origin: Origin): Finding => ({
  ...lost('broken-border', origin, message),
  severity: 'warning',
});

export const startOf = (file: SourceFile): Origin => ({ file, start: 0, end: 0 });

/** Of pixels to unpack and to paint. The most laborious of Debian's borders takes under a tenth of it. */
const MOST_WORK = 20_000_000;

/** Reads the files of one border, and none outside its theme. */
export class BorderFolder {
  /** The absolute paths of the files that were read. */
  readonly sources = new Set<string>();
  /** By their messages: each is given once, at the first place that it holds for. */
  readonly findings = new Map<string, Finding>();
  /** The themerc or the XML file, once it is read. */
  main?: SourceFile;
  private readonly root: string;
  private names?: Set<string>;
  private work = 0;

  constructor(
    theme: string,
    private readonly folder: string,
  ) {
    this.root = path.join(realPath(theme), path.sep);
  }

  has(name: string): boolean {
    return (this.names ??= new Set(entriesOf(this.folder).map((entry) => entry.name))).has(name);
  }

  readMain(name: string): SourceFile {
    const file = path.join(this.folder, name);
    this.main = { path: file, text: '' };
    return (this.main = { path: file, text: decode(this.bytes(name, undefined, LIMITS.fileBytes)).text });
  }

  bytes(name: string, origin?: Origin, most: number = LIMITS.imageBytes): Buffer {
    const file = realPath(path.join(this.folder, name));
    const broken = (reason: string, Kind = BrokenBorder): BrokenBorder => new Kind(`\`${name}\` ${reason}.`, origin);
    if (!isFile(file)) throw broken('is not found', Slip);
    if (!file.startsWith(this.root)) throw broken('lies outside the theme');
    if (fs.statSync(file).size > most) throw broken(`is larger than the limit of ${megabytes(most)}`);
    this.sources.add(file);
    try {
      return fs.readFileSync(file);
    } catch {
      throw broken('cannot be read', Slip);
    }
  }

  decode(name: string, bytes: Buffer, origin?: Origin, symbols?: Symbols): Picture {
    try {
      const { width = 0, height = 0 } = probeBytes(bytes) ?? {};
      this.spend(bytes.length + width * height, origin);
      // xfwm4 asks the X server for the name of a colour, as GTK 1.2 does.
      return decodePicture(bytes, path.resolve(this.folder, name), symbols ? 'gtk1' : 'gtk2', symbols);
    } catch (error) {
      if (error instanceof BadImage) throw new Slip(`The image \`${name}\` ${error.message}.`, origin);
      throw error instanceof Refusal ? new BrokenBorder(`The image \`${name}\` is too large.`, origin) : error;
    }
  }

  readonly spend = (pixels: number, origin?: Origin): void => {
    if ((this.work += pixels) <= MOST_WORK) return;
    throw new BrokenBorder(`The border takes more than ${MOST_WORK.toLocaleString('en')} pixels to draw.`, origin);
  };

  /** Gives nothing if `work` meets a slip, and warns of it. `outcome` is a sentence on what is drawn instead. */
  passOver<Result>(outcome: string, work: () => Result): Result | undefined {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof Slip)) throw error;
      const { message, origin = startOf(this.main as SourceFile) } = error;
      remember(this.findings, message, () => warning(`${message} ${outcome}`, origin));
      return undefined;
    }
  }

  lose(message: string, origin: Origin): void {
    remember(this.findings, message, () => lost('window-border', origin, message));
  }

  loseButtons(names: readonly string[], origin: Origin): void {
    this.lose(`A header bar has no button for ${names.map((name) => `\`${name}\``).join(', ')}.`, origin);
  }
}
