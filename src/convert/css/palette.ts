import { type Color, toHex } from '../../gtk/color.js';
import { remember } from '../../memo.js';
import { number } from './text.js';

/** A longer expression gets a name of its own. */
const LONGEST_EXPRESSION = 34;

const literal = (color: Color): string => {
  if (color.alpha >= 1) return toHex(color);
  if (color.alpha <= 0 && !color.red && !color.green && !color.blue) return 'transparent';
  const channels = [color.red, color.green, color.blue].map((channel) => Math.round(channel * 255));
  return `rgba(${channels.join(', ')}, ${number(color.alpha)})`;
};

const hasName = (css: string): boolean => css.includes('@');

/** Writes colours in terms of their names, and collects the `@define-color` lines for them. */
export class Palette {
  private readonly written = new WeakMap<Color, string>();
  /** Name to value, each after those that it refers to. */
  private readonly definitions = new Map<string, string>();
  private readonly references = new Map<string, string>();
  private readonly counts = new Map<string, number>();
  private readonly published = new Set<string>();

  css(color: Color): string {
    return remember(this.written, color, () => this.spell(color));
  }

  /** Defines a named colour even if no rule uses it, since applications can look it up. */
  publish(color: Color): void {
    this.published.add(this.css(color).slice(1));
  }

  /** The published definitions, and those that `rules` needs. */
  definitionsFor(rules: string): [name: string, value: string][] {
    const needed = new Set(this.published);
    const addNames = (text: string): void => {
      for (const [, name = ''] of text.matchAll(/@([\w-]+)/g)) needed.add(name);
    };
    addNames(rules);
    for (const name of needed) addNames(this.definitions.get(name) ?? '');
    return [...this.definitions].filter(([name]) => needed.has(name));
  }

  private spell(color: Color): string {
    const { recipe } = color;
    if (!recipe) return literal(color);
    const inner = this.css(recipe.color);
    if (recipe.kind === 'name') return this.define(recipe.name, inner);
    const operands = recipe.kind === 'mix' ? `${inner}, ${this.css(recipe.other)}` : inner;
    if (!hasName(operands) || !Number.isFinite(recipe.factor)) return literal(color);
    const expression = `${recipe.kind}(${operands}, ${number(recipe.factor)})`;
    if (expression.length <= LONGEST_EXPRESSION) return expression;
    const family = /@(?:theme_)?([\w-]+?)(?:_color)?(?:_tone(?:_\d+)?)?[,)]/.exec(expression)?.[1];
    return this.define(`${family}_tone`, expression);
  }

  /** One name can have several values in a gtkrc, so the later ones are numbered. */
  private define(wanted: string, value: string): string {
    const stem = wanted.replace(/[^\w-]/g, '_').replace(/^(?![a-z_])/i, '_');
    if (value === `@${stem}`) return value;
    return remember(this.references, `${stem} ${value}`, () => {
      let name = stem;
      while (this.definitions.has(name)) {
        const count = (this.counts.get(stem) ?? 1) + 1;
        this.counts.set(stem, count);
        name = `${stem}_${count}`;
      }
      this.definitions.set(name, value);
      return `@${name}`;
    });
  }
}
