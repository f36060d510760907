import type { Declaration, Root } from 'postcss';
import { remember } from '../../../core/memo.js';
import { type ColorSpeller, isUnnamed } from '../../declare/color-speller.js';
import { commentNode, rootOf, statementNode } from '../tree.js';
import { usageWords } from './usage-words.js';

/** A string is matched too, so that an `@` in a font's name or a path is passed over. */
const REFERENCE = /"(?:[^"\\]|\\.)*"|@(%?[\w-]+)/g;

const ROLES: Record<string, string> = {
  color: 'text',
  'text-shadow': 'text_shadow',
  'background-color': 'fill',
  'background-image': 'fill',
  'box-shadow': 'edge',
  'outline-color': 'focus',
};

const nameAfterUse = (declaration: Declaration): string =>
  [...usageWords(declaration), ROLES[declaration.prop] ?? 'border'].join('_').replaceAll('-', '_');

/** Collects the colours that a stylesheet uses. One without a name is named after its first use. */
export class ColorDefinitions {
  /** By the speller's name, each after those that it refers to. */
  private readonly definitions = new Map<string, { name: string; value: string }>();
  private readonly counts = new Map<string, number>();

  constructor(
    private readonly speller: ColorSpeller,
    published: readonly string[],
  ) {
    for (const name of published) this.define(name, () => name);
  }

  collectFrom(root: Root): void {
    const renamed = new Map<string, string>();
    root.walkDecls((declaration) => {
      const { value } = declaration;
      if (value.includes('@'))
        declaration.value = remember(renamed, value, () => this.withNames(value, () => nameAfterUse(declaration)));
    });
  }

  toTree(): Root {
    const lines = [...this.definitions.values()].map(({ name, value }) =>
      statementNode('define-color', `${name} ${value}`),
    );
    return rootOf(lines.length ? [commentNode('Colours'), ...lines] : []);
  }

  private withNames(value: string, stem: () => string): string {
    return value.replace(REFERENCE, (text, key?: string) => (key === undefined ? text : `@${this.define(key, stem)}`));
  }

  private define(key: string, stem: () => string): string {
    return remember(this.definitions, key, () => {
      const name = isUnnamed(key) ? this.freeName(stem()) : key;
      const stemOfParts = (): string => `${name.replace(/(_base)?(_\d+)?$/, '')}_base`;
      return { name, value: this.withNames(this.speller.definitionOf(key) ?? '', stemOfParts) };
    }).name;
  }

  private freeName(stem: string): string {
    const count = (this.counts.get(stem) ?? 0) + 1;
    this.counts.set(stem, count);
    const name = count > 1 ? `${stem}_${count}` : stem;
    return this.speller.definitionOf(name) === undefined ? name : this.freeName(stem);
  }
}
