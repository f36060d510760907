import { SIDES } from '../../paint/geometry.js';
import { DEFAULT_PREFIX } from '../palette/theme-colors.js';
import type { ColorSpeller } from '../declare/color-speller.js';
import { type PartContext, declarationsOf } from '../declare/part.js';
import type { Declarations } from '../css/rule.js';
import { px, shorthand } from '../css/text.js';
import { NO_INSET } from '../places/common.js';
import type { Part } from '../places/place.js';

/** A place's own part, or one of `EXTRA_PARTS`. */
export type TreatedPart = Part & { isExtra?: boolean };

const SIZE = /^(padding-|margin-|min-|border-spacing)/;
/** With the sizes, what a gtkrc can set without an engine. */
const DIRECTLY_SET = /^(background-color|color|font-.*|outline-style|.*caret-color|-[A-Z].*)$/;
/** What an application's style properties can set besides. */
const APPLICATION_SET = /^(text-shadow|border-(color|width|radius))$/;
const TILED = ['background-image', 'background-size', 'background-position', 'background-repeat'];
const BOXES = ['padding', 'margin'];

const COLORS = ['background-color', 'color'];

export const isSize = (property: string): boolean => SIZE.test(property);
export const isColor = (property: string): boolean => COLORS.includes(property);

/** Takes from each padding and margin what GTK 2 has without the file. */
export function growthOf(assigned: Declarations, usual: Declarations): Declarations {
  const grown = ([property, value]: [string, string]): [string, string] => [
    property,
    /^(padding|margin)-/.test(property)
      ? px(Math.max(0, parseFloat(value) - parseFloat(usual[property] ?? '0')))
      : value,
  ];
  return Object.fromEntries(Object.entries(assigned).map(grown));
}

/** The property that another one is written together with. */
export function leaderOf(property: string): string {
  return /^(background-|text-shadow|border-color)/.test(property) ? 'background-color' : property;
}

function sidesOf(property: string, value: string): [string, string][] {
  const [top = '', right = top, bottom = top, left = right] = value.split(' ');
  return Object.entries({ top, right, bottom, left }).map(([side, length]) => [`${property}-${side}`, length]);
}

/** Writes `padding` and `margin` as one declaration where all four sides are set. */
export function withShorthands(declarations: Declarations): Declarations {
  return BOXES.reduce((all, box) => {
    const sides = SIDES.flatMap((side) => all[`${box}-${side}`] ?? []);
    if (sides.length < SIDES.length) return all;
    const others = Object.entries(all).filter(([property]) => !property.startsWith(`${box}-`));
    return Object.fromEntries([...others, [box, shorthand(sides)]]);
  }, declarations);
}

/** What a border of one pixel adds to a least size. */
export const BORDERS = 2;

/** The part as the theme underneath draws it: with that theme's marks and borders, in our colours. */
function withoutMarks({ standIn, ownIcon, ...part }: Part): Part {
  const color = standIn?.color ?? ownIcon;
  const within = (size?: number): number | undefined => size && size - (part.asOverride === 'bordered' ? BORDERS : 0);
  return {
    ...part,
    width: within(part.width),
    height: within(part.height),
    icon: undefined,
    showsTopImage: true,
    drawing: standIn?.drawing ?? part.drawing,
    inset: part.inset ?? (part.drawing && NO_INSET),
    blendsIn: part.blendsIn && !part.drawing?.length,
    css: { ...part.css, ...(color && { color }) },
  };
}

/** Those declarations of a part that can go on top of another theme, with one for each side of a box. */
export function overridableOf(part: TreatedPart, context: PartContext): Declarations {
  const all = declarationsOf(withoutMarks(part), context);
  const isTiled = all['background-size'] === 'auto' && all['background-image']?.startsWith('url');
  const hasSizes = part.asOverride !== 'no-sizes' && part.asOverride !== 'flat-button';
  const isOverridable = ([property, value]: [string, string]): boolean => {
    if (APPLICATION_SET.test(property)) return Boolean(part.css?.[property]);
    if (!isSize(property)) return DIRECTLY_SET.test(property) || Boolean(isTiled && TILED.includes(property));
    // A negative margin makes up for something that only our own drawing has.
    return part.isExtra ?? (hasSizes && !value.startsWith('-'));
  };
  const entries = Object.entries(all).flatMap(([property, value]): [string, string][] =>
    BOXES.includes(property) ? sidesOf(property, value) : [[property, value]],
  );
  return Object.fromEntries(entries.filter(isOverridable));
}

/** A part's declarations for one selector, and those of them that depend on what the file assigns. */
interface Assigned {
  part: TreatedPart;
  declarations: Declarations;
  assigned: Declarations;
}

const withoutDefaultNames = (value: string, speller: ColorSpeller): string =>
  value.replace(
    new RegExp(`@(${DEFAULT_PREFIX}\\w*)`, 'g'),
    (text, name: string) => speller.definitionOf(name) ?? text,
  );

/** Drops what rests on GTK's own defaults, and adds what keeps the theme underneath from spoiling the rest. */
export function toBeWritten({ part, declarations, assigned }: Assigned, speller: ColorSpeller): Declarations {
  const isOwn = (value: string): boolean =>
    value !== 'inherit' && !speller.namesBehind(value).some((name) => name.startsWith(DEFAULT_PREFIX));
  const kept = Object.fromEntries(Object.entries(assigned).filter(([, value]) => isOwn(value)));
  if (part.asOverride === 'both-colors' && COLORS.some((property) => kept[property])) {
    for (const property of COLORS) {
      const usual = declarations[property] ?? '';
      kept[property] ??= withoutDefaultNames(usual, speller);
    }
    kept['text-shadow'] ??= declarations['text-shadow'] ?? 'none';
  }
  if (part.asOverride === 'with-height' && (kept['padding-top'] ?? kept['padding-bottom']))
    kept['min-height'] ??= declarations['min-height'] ?? '0';
  if (part.isExtra && part.blendsIn && kept.color) kept.color = 'inherit';
  // The other theme's tick could be invisible on our ground.
  if (part.standIn?.icon && !part.inset && !kept.color) delete kept['background-color'];
  if (kept['background-image']) for (const property of TILED) kept[property] = declarations[property] ?? '';
  else if (kept['background-color']) kept['background-image'] = 'none';
  if (kept['background-color'] && kept.color && part.text) kept['text-shadow'] ??= 'none';
  return kept;
}
