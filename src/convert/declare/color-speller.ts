import { type Color, alpha, shade, toHex, toHsl } from '../../gtk/color.js';
import { remember } from '../../core/memo.js';
import { number } from '../css/text.js';

const literal = (color: Color): string => {
  if (color.alpha >= 1) return toHex(color);
  if (color.alpha <= 0 && !color.red && !color.green && !color.blue) return 'transparent';
  const channels = [color.red, color.green, color.blue].map((channel) => Math.round(channel * 255));
  return `rgba(${channels.join(', ')}, ${number(color.alpha)})`;
};

const hasName = (css: string): boolean => css.includes('@');

/** The named colours and the plain ones that a colour is made from. */
function ingredients(color: Color): Color[] {
  const { recipe } = color;
  if (!recipe || recipe.kind === 'name') return [color];
  return [...ingredients(recipe.color), ...(recipe.kind === 'mix' ? ingredients(recipe.other) : [])];
}

/** Engines shade and mix one colour over and over. One `shade` says the same where nobody could see the difference. */
function asOneShade(color: Color): Color | undefined {
  const [base, ...others] = ingredients(color);
  if (!base || color.alpha !== base.alpha || others.some((other) => other !== base)) return undefined;
  const simple = shade(base, Math.round((100 * toHsl(color).lightness) / toHsl(base).lightness || 100) / 100);
  const isClose = (['red', 'green', 'blue'] as const).every(
    (channel) => Math.abs(simple[channel] - color[channel]) < 1.5 / 255,
  );
  return isClose ? simple : undefined;
}

const isPlain = ({ recipe }: Color): boolean => !recipe || recipe.kind === 'name';

/** The colour under any number of `alpha()`. */
const withoutAlpha = (color: Color): Color =>
  color.recipe?.kind === 'alpha' ? withoutAlpha(color.recipe.color) : color;

/** `alpha(alpha(…))`, and a mix of one colour's opacities, are one `alpha`. */
function asOneAlpha(color: Color, isSame: (a: Color, b: Color) => boolean): Color | undefined {
  const { recipe } = color;
  if (recipe?.kind !== 'alpha' && recipe?.kind !== 'mix') return undefined;
  const base = withoutAlpha(recipe.color);
  const isReducible = recipe.kind === 'alpha' ? base !== recipe.color : isSame(base, withoutAlpha(recipe.other));
  return isReducible ? alpha(base, base.alpha ? color.alpha / base.alpha : 1) : undefined;
}

/** A colour that is too long to repeat has this before a number, until the stylesheet names it after its use. */
const UNNAMED = '%';

export const isUnnamed = (name: string): boolean => name.startsWith(UNNAMED);

/** Writes colours in terms of their names, and keeps what each name stands for. */
export class ColorSpeller {
  private readonly written = new WeakMap<Color, string>();
  private readonly definitions = new Map<string, string>();
  private readonly references = new Map<string, string>();
  private readonly counts = new Map<string, number>();

  css(color: Color): string {
    return this.written.get(color) ?? remember(this.written, color, () => this.spell(color));
  }

  definitionOf(name: string): string | undefined {
    return this.definitions.get(name);
  }

  /** The names that a colour's text refers to, directly or through others. */
  namesBehind(css: string): string[] {
    const names = css.match(/(?<=@)%?[\w-]+/g) ?? [];
    return names.flatMap((name) => [name, ...this.namesBehind(this.definitions.get(name) ?? '')]);
  }

  private spell(color: Color): string {
    const { recipe } = color;
    if (!recipe) return literal(color);
    if (recipe.kind === 'name') return this.define(recipe.name, this.css(recipe.color));
    const isNested = recipe.kind === 'mix' || (recipe.kind === 'shade' && !isPlain(recipe.color));
    const simple = (isNested && asOneShade(color)) || asOneAlpha(color, (a, b) => this.css(a) === this.css(b));
    if (simple) return this.css(simple);

    const inner = this.css(recipe.color);
    const operands = recipe.kind === 'mix' ? `${inner}, ${this.css(recipe.other)}` : inner;
    if (!hasName(operands) || !Number.isFinite(recipe.factor)) return literal(color);
    const expression = `${recipe.kind}(${operands}, ${number(recipe.factor)})`;
    const isShort = !operands.includes('(') || (recipe.kind === 'alpha' && operands.startsWith('shade('));
    if (isShort) return expression;
    return remember(this.references, expression, () => this.reference(UNNAMED + this.definitions.size, expression));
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
      return this.reference(name, value);
    });
  }

  private reference(name: string, value: string): string {
    this.definitions.set(name, value);
    return `@${name}`;
  }
}
