import type { Pen } from '../declare/backgrounds.js';
import { collectImages } from './passes/collect-images.js';
import { defineAnimations } from './passes/define-animations.js';
import { ColorDefinitions, type PublishedColors } from './passes/define-colors.js';
import type { Section } from '../css/rule.js';
import { nameShades } from './passes/name-shades.js';
import { printTree, rootOf, treeOf } from './tree.js';

const COLOR_DEFINED = /(?<=@define-color )\S+/g;

/**
 * Builds a PostCSS tree, runs the passes over it and prints it. A tree takes several times the memory of its text, so
 * a stylesheet can be handed over in parts.
 */
export class StylesheetPrinter {
  private readonly colors: ColorDefinitions;
  private readonly texts: string[] = [];

  constructor(
    private readonly pen: Pen,
    published: PublishedColors,
    private readonly format: (section: Section) => Section = (section) => section,
  ) {
    this.colors = new ColorDefinitions(pen.speller, published);
  }

  add(sections: readonly Section[]): this {
    const root = treeOf(sections.map(this.format));
    collectImages(root, this.pen.assets);
    this.colors.collectFrom(root);
    defineAnimations(root);
    this.texts.push(printTree(root));
    return this;
  }

  /** All but the heading, in pieces. */
  finish(): string[] {
    const palette = printTree(this.colors.toTree());
    const texts = this.texts.splice(0).map((text) => this.colors.withBlends(text));
    const [shades, shortened] = nameShades(texts, new Set(palette.match(COLOR_DEFINED)));
    return [palette, printTree(rootOf(shades)), ...shortened];
  }
}
