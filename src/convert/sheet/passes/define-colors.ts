import type { Declaration, Root } from 'postcss';
import { remember } from '../../../core/memo.js';
import { COLOR_NAME, type ColorSpeller, UNNAMED } from '../../declare/color-speller.js';
import { commentNode, rootOf, statementNode } from '../tree.js';
import { nodeWords } from './usage-words.js';

const STRING = /"(?:[^"\\]|\\.)*"/g;
const BLEND = new RegExp(`@(${UNNAMED}\\d+)`, 'g');

const ROLES: Record<string, string> = {
  color: 'text',
  'text-shadow': 'text_shadow',
  'background-color': 'fill',
  'background-image': 'fill',
  'box-shadow': 'edge',
  'outline-color': 'focus',
};

/** Such as `slider_hover_border`. */
const nameAfterUse = (declaration: Declaration): string =>
  [...nodeWords(declaration), ROLES[declaration.prop] ?? 'border'].join('_').replaceAll('-', '_');

/** The names that a stylesheet defines even if no rule uses them, under the heading of each group. */
export type PublishedColors = Readonly<Record<string, readonly string[]>>;

interface Definition {
  heading: string;
  uses: number;
  /** What a blend is called if it is used again. */
  stem: string;
}

/** Collects the colours that a stylesheet uses, for the palette at its top. */
export class ColorDefinitions {
  /** By the speller's name, each after those that it refers to. */
  private readonly definitions = new Map<string, Definition>();
  private readonly counts = new Map<string, number>();
  private readonly blends = new Map<string, string>();

  constructor(
    private readonly speller: ColorSpeller,
    published: PublishedColors,
  ) {
    for (const [heading, names] of Object.entries(published))
      for (const name of names) this.note(`@${name}`, heading, () => `${name}_base`);
  }

  collectFrom(root: Root): void {
    root.walkDecls((declaration) => {
      const { value } = declaration;
      // An `@` in a font's name or in a path is no colour.
      if (value.includes('@')) this.note(value.replace(STRING, ''), 'Colours by role', () => nameAfterUse(declaration));
    });
  }

  /** Once all rules are collected: names each `mix()` that is repeated, and writes out the others. */
  withBlends(css: string): string {
    return css.replace(BLEND, (_, key: string) =>
      remember(this.blends, key, () => {
        const { uses, stem } = this.definitions.get(key) as Definition;
        return uses > 1 ? `@${this.freeName(stem)}` : this.withBlends(this.speller.definitionOf(key) ?? '');
      }),
    );
  }

  toTree(): Root {
    let last: string | undefined;
    const nodes = [...this.definitions].flatMap(([key, { heading }]) => {
      const name = this.withBlends(`@${key}`);
      if (!name.startsWith('@')) return [];
      const line = statementNode(
        'define-color',
        `${name.slice(1)} ${this.withBlends(this.speller.definitionOf(key) ?? '')}`,
      );
      return heading === last ? [line] : [commentNode((last = heading)), line];
    });
    return rootOf(nodes);
  }

  private note(css: string, heading: string, stem: () => string): void {
    for (const key of css.match(COLOR_NAME) ?? []) {
      remember(this.definitions, key, () => {
        const own = key.startsWith(UNNAMED) ? stem() : `${key.replace(/_color$/, '')}_base`;
        this.note(this.speller.definitionOf(key) ?? '', heading, () => own);
        return { heading, uses: 0, stem: own };
      }).uses++;
    }
  }

  private freeName(stem: string): string {
    const count = (this.counts.get(stem) ?? 0) + 1;
    this.counts.set(stem, count);
    const name = count > 1 ? `${stem}_${count}` : stem;
    return this.speller.definitionOf(name) === undefined ? name : this.freeName(stem);
  }
}
