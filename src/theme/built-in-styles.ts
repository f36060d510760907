import { fromHex } from '../gtk/color.js';
import { BUILT_IN } from '../gtk/defaults.js';
import type { PatternKind } from '../gtk/priorities.js';
import type { Dialect } from '../gtk/states.js';
import type { OwnStyle } from '../syntax/options/table.js';
import { type Attachment, type ColorKey, emptyStyle, type Style } from './model.js';

function builtIn(
  kind: PatternKind,
  pattern: string,
  colors: Partial<Record<ColorKey, number>>,
  properties: Record<string, number> = {},
): Attachment<Style> {
  const origin = BUILT_IN;
  const target: Style = {
    ...emptyStyle(`GTK's own style for ${pattern}`, origin),
    colors: new Map(
      Object.entries(colors).map(([key, hex]) => [key as ColorKey, { value: fromHex(hex as number), origin }]),
    ),
    properties: new Map(
      Object.entries(properties).map(([key, number]) => [key, { value: { kind: 'integer', number }, origin }]),
    ),
  };
  return { kind, pattern, priority: 'gtk', target, origin };
}

/** The styles that GTK attaches before it reads any file. */
export const BUILT_IN_STYLES: Record<Dialect, Attachment<Style>[]> = {
  gtk1: [],
  gtk2: [
    builtIn('class', 'GtkProgressBar', { 'bg[PRELIGHT]': 0x4b6983, 'fg[PRELIGHT]': 0xffffff, 'bg[NORMAL]': 0xc4c2bd }),
    builtIn('class', 'GtkEntry', { 'bg[SELECTED]': 0xb7c3cd, 'fg[SELECTED]': 0x000000 }),
    builtIn('widget', 'gtk-tooltip*', { 'bg[NORMAL]': 0xeee1b3, 'fg[NORMAL]': 0x000000 }),
    builtIn('widget_class', '*<GtkMenuItem>*', {
      'bg[PRELIGHT]': 0x4b6983,
      'fg[PRELIGHT]': 0xffffff,
      'base[PRELIGHT]': 0x4b6983,
      'text[PRELIGHT]': 0xffffff,
    }),
    builtIn('widget_class', '*<GtkMenuBar>*<GtkMenuItem>', {}, { 'GtkMenuItem::horizontal-padding': 5 }),
  ],
};

function engineStyle(engine: string, { pattern, properties, thickness }: OwnStyle): Attachment<Style> {
  const attachment = builtIn('widget_class', pattern, {}, properties);
  const both = thickness === undefined ? undefined : { value: thickness, origin: BUILT_IN };
  const target = {
    ...attachment.target,
    name: `${engine}'s own style for ${pattern}`,
    xthickness: both,
    ythickness: both,
  };
  return { ...attachment, priority: 'rc', target };
}

/** What the engines of these statements attach. GTK reads that after the theme, so it beats all but `widget` statements. */
export function enginesOwnStyles(attachments: readonly Attachment<Style>[]): Attachment<Style>[] {
  const engines = new Map(
    attachments.flatMap(({ target: { engine } }) => (engine?.ownStyles ? [[engine.name, engine.ownStyles]] : [])),
  );
  return [...engines].flatMap(([name, styles]) => styles.map((style) => engineStyle(name, style)));
}
