import { remember } from '../../core/memo.js';
import { type Color, type Recipe, shade, toHex, toHsl } from '../../gtk/color.js';
import { DISTANCE } from '../../paint/thresholds.js';
import { number } from '../css/text.js';
import { distance } from '../palette/seen-color.js';

const literal = (color: Color): string => {
  if (color.alpha >= 1) return toHex(color);
  if (color.alpha <= 0 && !color.red && !color.green && !color.blue) return 'transparent';
  const channels = [color.red, color.green, color.blue].map((channel) => Math.round(channel * 255));
  return `rgba(${channels.join(', ')}, ${number(color.alpha)})`;
};

const isPlain = ({ recipe }: Color): boolean => !recipe || recipe.kind === 'name';

/** The named colours and the plain ones that a colour is made from. */
function ingredients(color: Color): Color[] {
  const { recipe } = color;
  if (!recipe || recipe.kind === 'name') return [color];
  return recipe.kind === 'mix'
    ? ingredients(recipe.color).concat(ingredients(recipe.other))
    : ingredients(recipe.color);
}

/** The factor by which `shade()` makes `color` of `base`, if there is one. Opacity is left aside. */
function shadeFactor(base: Color, color: Color): number | undefined {
  const factor = Math.round((100 * toHsl(color).lightness) / toHsl(base).lightness || 100) / 100;
  if (!Number.isFinite(factor)) return undefined;
  return distance(shade(base, factor), color) < DISTANCE.invisible ? factor : undefined;
}

const call = (name: string, operands: string, factor: number): string =>
  factor === 1 && name !== 'mix' ? operands : `${name}(${operands}, ${number(factor)})`;

/**
 * A `mix()` is spelled as `@`, this and a number. The printer gives it a name if it is repeated, and else writes it out.
 * No text from a theme can hold this character.
 */
export const UNNAMED = '\u0001';

export const COLOR_NAME = new RegExp(`(?<=@)${UNNAMED}?[\\w-]+`, 'g');

/** Only the latest blends of the same colours are tried as the base of a shade, which bounds the time. */
const MOST_BASES = 24;

/** Writes colours in terms of their names, and keeps what each name stands for. */
export class ColorSpeller {
  private readonly written = new WeakMap<Color, string>();
  private readonly definitions = new Map<string, string>();
  private readonly references = new Map<string, string>();
  private readonly counts = new Map<string, number>();
  /** The colours that have been written with `mix()`, by the names that went into them. */
  private readonly blends = new Map<string, Color[]>();

  css(color: Color): string {
    return this.written.get(color) ?? remember(this.written, color, () => this.spell(color));
  }

  definitionOf(name: string): string | undefined {
    return this.definitions.get(name);
  }

  /** The names that a colour's text refers to, directly or through others. */
  namesBehind(css: string): string[] {
    const names = css.match(COLOR_NAME) ?? [];
    return names.flatMap((name) => [name, ...this.namesBehind(this.definitions.get(name) ?? '')]);
  }

  private spell(color: Color): string {
    const { recipe } = color;
    if (!recipe) return literal(color);
    if (recipe.kind === 'name') return this.define(recipe.name, recipe.color);
    const all = ingredients(color);
    const names = [...new Set(all.filter((each) => each.recipe).map((each) => this.css(each)))];
    if (!names.length || !Number.isFinite(recipe.factor)) return literal(color);
    if (recipe.kind !== 'mix' && isPlain(recipe.color)) return this.formula(recipe);

    // Engines shade and mix a colour over and over. One `shade()`, of the colour or of an earlier blend, often says the same.
    const blends = remember(this.blends, names.sort().join(), () => []);
    const bases = names.length === 1 && all.every((each) => each.recipe) ? [all[0] as Color, ...blends] : blends;
    for (const base of bases) {
      const factor = base.alpha > 0 ? shadeFactor(base, color) : undefined;
      if (factor !== undefined) return call('alpha', call('shade', this.css(base), factor), color.alpha / base.alpha);
    }
    const formula = this.formula(recipe);
    if (recipe.kind !== 'mix') return formula;
    if (color.alpha === 1 && blends.unshift(color) > MOST_BASES) blends.pop();
    return remember(this.references, formula, () => this.reference(UNNAMED + this.definitions.size, formula));
  }

  private formula(recipe: Exclude<Recipe, { kind: 'name' }>): string {
    const operands = recipe.kind === 'mix' ? [recipe.color, recipe.other] : [recipe.color];
    return call(recipe.kind, operands.map((each) => this.css(each)).join(', '), recipe.factor);
  }

  /** One name can have several values in a gtkrc, so the later ones are numbered: `@ink`, `@ink_2`. */
  private define(wanted: string, color: Color): string {
    const stem = wanted.replace(/[^\w-]/g, '_').replace(/^(?![a-z_])/i, '_');
    // An owner may edit the colours that a name is made from, so a name keeps its own formula.
    const { recipe } = color;
    const formula = recipe && recipe.kind !== 'name' && Number.isFinite(recipe.factor) ? this.formula(recipe) : '';
    const value = formula.includes('@') ? formula : this.css(color);
    if (value === `@${stem}`) return value;
    return remember(this.references, `${stem} ${value}`, () => {
      let name = stem;
      while (this.definitions.has(name)) {
        const count = (this.counts.get(stem) ?? 1) + 1;
        this.counts.set(stem, count);
        name = `${stem}_${count}`;
      }
      const same = this.references.get(value);
      if (!same && value.startsWith('mix(')) this.references.set(value, `@${name}`);
      return this.reference(name, same ?? value);
    });
  }

  private reference(name: string, value: string): string {
    this.definitions.set(name, value);
    return `@${name}`;
  }
}
