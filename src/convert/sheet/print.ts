import type { Pen } from '../declare/backgrounds.js';
import { collectImages } from './passes/collect-images.js';
import { defineAnimations } from './passes/define-animations.js';
import { ColorDefinitions, type PublishedColors } from './passes/define-colors.js';
import type { Section } from '../css/rule.js';
import { printTree, treeOf } from './tree.js';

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
    return [printTree(this.colors.toTree()), ...this.texts.splice(0).map((text) => this.colors.withBlends(text))];
  }
}
