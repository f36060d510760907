import { asLatin1Bytes } from '../../core/bytes.js';
import type { Advice, Finding } from '../../core/finding.js';
import type { Dialect } from '../../gtk/states.js';
import type { Mistake, Node, Span, StringNode } from '../../syntax/ast.js';
import { describeGtk2Syntax, gtk2Syntax } from '../../syntax/gtk1.js';
import { stringBytes } from '../../syntax/literals.js';
import type { Origin, SourceFile, Sourced } from '../../core/source.js';
import { LostNames } from './lost-names.js';
import { Loader } from './load.js';
import type { Theme } from '../model.js';
import type { ReadOptions } from '../read.js';
import { FolderLookup } from './folders.js';
import { ImageSearch } from './image-search.js';
import { MissingFiles } from './missing-files.js';
import type { Override } from '../trace.js';

/** Thrown where GTK gives up on a file, unless the reader is to recover. */
export class Stop extends Error {}

const MOST_SUGGESTIONS = 100;

export interface OpenFile {
  file: SourceFile;
  /** Where names in it are looked up: beside the path that led here, even if that is a link. */
  folder: string;
}

/** What one reading of a theme knows so far. */
export class Reader {
  readonly theme: Theme;
  readonly loader: Loader;
  readonly lookup = new FolderLookup();
  readonly images = new ImageSearch(this);
  readonly missingFiles = new MissingFiles(this);
  /** The files that are being read, the innermost first. */
  readonly open: OpenFile[] = [];
  readonly lostNames = new LostNames();
  /** Names that a colour scheme meant to define, with what to say where one is used. */
  readonly rejectedColors = new Map<string, string>();
  /** The scheme's colours that a carriage return follows. GTK skips those entries, but we read them. */
  readonly colorsBeforeReturn = new Set<string>();
  inheritedValues = 0;
  /** Takes `font` and `fontset` into the model, as GTK 1.2 does. */
  readsXFonts: boolean;
  private ignoresStops = false;
  private suggestionsLeft = MOST_SUGGESTIONS;
  /** While set, takes a way to undo each change to a style. */
  undoSteps?: (() => void)[];

  constructor(
    readonly dialect: Dialect,
    readonly options: Omit<ReadOptions, 'dialect'>,
  ) {
    this.readsXFonts = dialect === 'gtk1';
    this.theme = {
      dialect,
      files: [],
      styles: new Map(),
      styleAttachments: [],
      keySets: new Map(),
      keyAttachments: [],
      settings: new Map(),
      colorScheme: new Map(),
      findings: [],
      trace: {
        documents: new Map(),
        includes: [],
        images: [],
        styleUses: [],
        colorUses: new Set(),
        colorDefinitions: new Map(),
        colors: new Map(),
        options: [],
        overrides: [],
      },
    };
    this.loader = new Loader(this.theme, options);
  }

  get current(): OpenFile {
    return this.open[0] as OpenFile;
  }

  /** The folders of the files that are being read, the innermost first. */
  get openFolders(): string[] {
    return this.open.map(({ folder }) => folder);
  }

  get entryFolder(): string {
    return (this.open.at(-1) as OpenFile).folder;
  }

  at({ start, end }: Span): Origin {
    return { file: this.current.file, start, end };
  }

  textOf({ start, end }: Span): string {
    return this.current.file.text.slice(start, end);
  }

  /** A file's name as GTK hands it to the system, which differs from `node.text` only if it has Latin-1 letters. */
  bytesOf(node: StringNode): string {
    if (!/[\x80-\xff]/.test(node.text)) return node.text;
    const isLatin1 = this.theme.trace.documents.get(this.current.file)?.encoding === 'latin1';
    const written = this.textOf(node);
    return stringBytes({ text: isLatin1 ? asLatin1Bytes(written) : written });
  }

  report(rule: string, span: Span, advice: string | Advice, more: Partial<Finding> = {}): void {
    const said = typeof advice === 'string' ? { message: advice } : advice;
    this.theme.findings.push({ rule, severity: 'error', ...said, origin: this.at(span), ...more });
  }

  warn(rule: string, span: Span, advice: string | Advice): void {
    this.report(rule, span, advice, { severity: 'warning' });
  }

  /** Reports what GTK stops at. Returns only when recovering. */
  stop(rule: string, span: Span, advice: string | Advice): undefined {
    this.report(rule, span, advice, { fatal: !this.ignoresStops });
    if (!this.options.recover && !this.ignoresStops) throw new Stop();
    return undefined;
  }

  /** Reads for an engine that does not look at the outcome, so that GTK goes on after what it would stop at. */
  withoutStopping<Result>(read: () => Result): Result {
    this.ignoresStops = true;
    try {
      return read();
    } finally {
      this.ignoresStops = false;
    }
  }

  /** Like `stop`, but not for a name that an earlier finding accounts for. */
  stopAtUndefined(kind: 'style' | 'binding' | 'color', span: Span, name: string, describe: () => Advice): undefined {
    return this.options.recover && this.lostNames.accountFor(kind, name)
      ? undefined
      : this.stop(`undefined-${kind}`, span, describe());
  }

  /** Whether to look for a near name. That means looking at every name, so a theme gets only so many suggestions. */
  maySuggest(): boolean {
    return this.suggestionsLeft-- > 0;
  }

  /** The nodes that are not mistakes. Those are reported in their turn, as is what the dialect lacks. */
  each<Item extends Node>(nodes: readonly Item[], read: (node: Exclude<Item, Mistake>) => void): void {
    for (const node of nodes as readonly Node[]) {
      if (node.kind === 'mistake') {
        this.reportMistake(node);
        continue;
      }
      const modern = this.dialect === 'gtk1' && gtk2Syntax(node, this.options.engines);
      if (modern) this.stop('gtk2-only', modern.span, describeGtk2Syntax(modern));
      read(node as Exclude<Item, Mistake>);
    }
  }

  private reportMistake(mistake: Mistake): void {
    const { rule, message, fatal, fix, suggestions, skipped, start } = mistake;
    const advice = { message, fix, suggestions };
    if (mistake.isPassedOver) return this.warn(rule, mistake, advice);
    if (!fatal) return this.report(rule, mistake, advice);
    this.lostNames.addSkippedText(skipped);
    // In `border = 1, 2, 3, 4` the value is wrong, and what follows the `1` is the rest of that value.
    const last = this.theme.findings.at(-1);
    const isRest =
      last?.fatal &&
      /invalid|undefined/.test(last.rule) &&
      last.origin.file === this.current.file &&
      last.origin.end <= start &&
      /^[ \t]*$/.test(this.textOf({ start: last.origin.end, end: start }));
    if (!isRest || fix) this.stop(rule, mistake, advice);
  }

  overrides(what: Override['what'], key: string, earlier: { origin: Origin } | undefined, later: Origin): void {
    if (earlier) this.theme.trace.overrides.push({ what, key, earlier: earlier.origin, later });
  }

  /** Sets a value in a way that `undoSteps` can undo, and gives the one that it replaces. */
  put<Key, Value>(values: Map<Key, Sourced<Value>>, key: Key, value: Sourced<Value>): Sourced<Value> | undefined {
    const earlier = values.get(key);
    this.undoSteps?.push(() => (earlier ? values.set(key, earlier) : values.delete(key)));
    values.set(key, value);
    return earlier;
  }
}
