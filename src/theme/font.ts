import type { MergedStyle } from './merge.js';

/** What a font name asks for; the rest is left to the desktop's font. */
export interface Font {
  families?: string[];
  size?: { value: number; unit: 'pt' | 'px' };
  weight?: number;
  slant?: 'normal' | 'italic' | 'oblique';
  variant?: 'normal' | 'small-caps';
  stretch?: string;
}

const WEIGHTS: Record<string, number> = {
  thin: 100,
  ultralight: 200,
  extralight: 200,
  light: 300,
  semilight: 350,
  demilight: 350,
  book: 380,
  regular: 400,
  medium: 500,
  semibold: 600,
  demibold: 600,
  bold: 700,
  ultrabold: 800,
  extrabold: 800,
  heavy: 900,
  black: 900,
  ultraheavy: 1000,
  extraheavy: 1000,
  ultrablack: 1000,
  extrablack: 1000,
};

const PLAIN: Font = { weight: 400, slant: 'normal', variant: 'normal', stretch: 'normal' };

/** What one style word sets, or undefined for a word that belongs to the family. */
function styleWord(text: string): Font | undefined {
  const word = text.toLowerCase().replaceAll('-', '');
  const stretch = /^(ultra|extra|semi)?(condensed|expanded)$/.exec(word);
  if (stretch) return { stretch: stretch.slice(1).filter(Boolean).join('-') };
  if (Object.hasOwn(WEIGHTS, word)) return { weight: WEIGHTS[word] };
  if (word === 'italic' || word === 'oblique') return { slant: word };
  if (word === 'smallcaps') return { variant: 'small-caps' };
  return word === 'normal' || word === 'roman' ? {} : undefined;
}

/** `[families] [style words] [size]`, read from the right as Pango does. */
export function parsePangoFont(description: string): Font {
  const lastComma = description.lastIndexOf(',');
  const words = description
    .slice(lastComma + 1)
    .split(/\s+/)
    .filter(Boolean);
  const font: Font = { ...PLAIN };
  const size = /^(\d+(?:\.\d*)?|\.\d+)(px)?$/.exec(words.at(-1) ?? '');
  if (size) {
    words.pop();
    if (Number(size[1]) > 0) font.size = { value: Number(size[1]), unit: size[2] ? 'px' : 'pt' };
  }
  for (let style; (style = styleWord(words.at(-1) ?? '')); words.pop()) Object.assign(font, style);
  const families = [...description.slice(0, lastComma + 1).split(','), words.join(' ')]
    .map((family) => family.trim())
    .filter(Boolean);
  return families.length ? { ...font, families } : font;
}

const GENERIC_FAMILIES: [RegExp, string][] = [
  [/fixed|courier|typewriter|terminal|clean|mono/i, 'monospace'],
  [/times|charter|schoolbook|utopia|bright|palatino|bookman|(?<!sans )serif/i, 'serif'],
];

/** An X font name, or the first of a font set. X's own families are rarely installed today, so a generic one follows. */
export function parseXlfd(names: string): Font {
  const name = names.split(',')[0]?.trim() ?? '';
  if (!name.startsWith('-')) {
    const cell = /^\d+x(\d+)(bold)?$/.exec(name);
    if (cell)
      return { families: ['monospace'], size: { value: Number(cell[1]), unit: 'px' }, weight: cell[2] ? 700 : 400 };
    return name === 'fixed' ? { families: ['monospace'] } : {};
  }
  const [, , family, weight, slant, width, , pixels, decipoints] = name
    .split('-')
    .map((field) => (/[*?]/.test(field) ? '' : field.toLowerCase()));
  const font: Font = { ...PLAIN, ...styleWord(width ?? '') };
  if (family) font.families = [family, GENERIC_FAMILIES.find(([test]) => test.test(family))?.[1] ?? 'sans-serif'];
  // X calls the usual weight "medium".
  if (weight && weight !== 'medium') Object.assign(font, styleWord(weight));
  if (slant === 'i' || slant === 'o') font.slant = slant === 'i' ? 'italic' : 'oblique';
  if (Number(pixels) > 0) font.size = { value: Number(pixels), unit: 'px' };
  else if (Number(decipoints) > 0) font.size = { value: Number(decipoints) / 10, unit: 'pt' };
  return font;
}

/** The font of a widget. In GTK 1.2 `fontset` wins over `font`. */
export function fontOf({ fontNames, font, fontset }: MergedStyle): Font {
  const xlfd = fontset ?? font;
  if (xlfd && !fontNames.length) return parseXlfd(xlfd.value);
  return fontNames.reduce<Font>((stronger, name) => ({ ...parsePangoFont(name.value), ...stronger }), {});
}
