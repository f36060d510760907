import { type ImageInfo, probeImage } from '../images/probe.js';
import { remember } from '../core/memo.js';
import type { Node } from '../syntax/ast.js';
import type { Origin, SourceFile } from '../core/source.js';
import { walk } from '../syntax/walk.js';
import type { Theme } from '../theme/model.js';

export interface Located<Found extends Node> {
  node: Found;
  file: SourceFile;
}

type NodeOf<Kind, Candidate = Node> = Candidate extends Node
  ? Kind extends Candidate['kind']
    ? Candidate
    : never
  : never;

/** GTK takes `_` for `-` in the names of properties, settings and signals. */
export const dashed = (name: string): string => name.replaceAll('_', '-');

/** Keyed by where an origin starts, since each reading of a file makes its own objects. */
export class OriginMap<Value> {
  private readonly files = new Map<SourceFile, Map<number, Value>>();

  get({ file, start }: Origin): Value | undefined {
    return this.files.get(file)?.get(start);
  }

  set({ file, start }: Origin, value: Value): void {
    remember(this.files, file, () => new Map<number, Value>()).set(start, value);
  }
}

export const isWhole = ({ findings }: Theme): boolean =>
  !findings.some(({ fatal, rule }) => fatal || rule === 'missing-include');

/** What the rules share while they check one theme. */
export class RuleContext {
  private readonly byKind = new Map<Node['kind'], Located<Node>[]>();
  private readonly images = new Map<string, ImageInfo | false>();
  private readonly flawed = new Map<SourceFile, Uint8Array>();

  constructor(
    readonly theme: Theme,
    /** The file is a fragment that was read without the theme that it belongs to. */
    private readonly detached = false,
  ) {
    for (const [file, { statements }] of theme.trace.documents)
      walk(statements, (node) => remember(this.byKind, node.kind, () => []).push({ node, file }));
  }

  /** The nodes of these kinds, once each however often their file is included. */
  nodes<Kind extends Node['kind']>(...kinds: Kind[]): Located<NodeOf<Kind>>[] {
    return kinds.flatMap((kind) => this.byKind.get(kind) ?? []) as Located<NodeOf<Kind>>[];
  }

  /** Undefined for a file that holds no image. */
  image(path: string): ImageInfo | undefined {
    return remember(this.images, path, () => probeImage(path) ?? false) || undefined;
  }

  /** The reader could not make sense of a part of this stretch, so what it holds is a guess. */
  isFlawed({ file, start, end }: Origin): boolean {
    const marks = remember(this.flawed, file, () => {
      const marked = new Uint8Array(file.text.length);
      for (const { origin, rule, fatal } of this.theme.findings)
        if (origin.file === file && (fatal || rule === 'engine/invalid-value'))
          marked.fill(1, origin.start, origin.end);
      return marked;
    });
    return marks.subarray(start, end).includes(1);
  }

  /** Every statement was seen, so a rule may conclude something from what is not there. */
  get complete(): boolean {
    return !this.detached && isWhole(this.theme);
  }
}
