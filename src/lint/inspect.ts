import { findEngine } from '../engines/registry.js';
import { blend } from '../engines/xeno/factors.js';
import { xenoOptions } from '../engines/xeno/options.js';
import { isKnownClass } from '../gtk/classes.js';
import { type Color, toHex } from '../gtk/color.js';
import { convertValue, type TypedValue } from '../gtk/convert-value.js';
import { BUILT_IN, DEFAULT_THICKNESS } from '../gtk/defaults.js';
import { COLOR_SLOTS, STATES } from '../gtk/states.js';
import { propertyAssignment, stylePropertiesOf } from '../gtk/style-properties.js';
import { type Origin, type Sourced, textOf } from '../core/source.js';
import { Cascade } from '../theme/cascade.js';
import type { MergedStyle } from '../theme/merge.js';
import type { EngineBlock, Theme } from '../theme/model.js';
import { lineOf } from '../core/position.js';
import type { OptionValue } from '../gtk/values.js';
import { colorOf } from './analysis/text-colors.js';
import { styleAt, type WidgetPath } from './analysis/widget-style.js';

/** Without a file and a line, it is built into GTK or the engine. */
export interface Row {
  name: string;
  value: string;
  file?: string;
  line?: number;
  /** Those in the value, or the one that it gives. */
  colors?: Color[];
}

export interface Inspection {
  /** The statements that match, highest precedence first. */
  styles: Row[];
  values: Row[];
}

const row = (name: string, value: string, origin: Origin = BUILT_IN): Row =>
  origin === BUILT_IN
    ? { name, value }
    : { name, value, file: origin.file.path, line: lineOf(origin.file, origin.start) };

export const showNumber = (number: number): string => String(Number(number.toFixed(5)));

function show(value: OptionValue | TypedValue): string {
  if (typeof value === 'number') return showNumber(value);
  if (typeof value !== 'object') return String(value);
  return 'red' in value ? toHex(value) : value.map(show).join(' ');
}

function colorsIn(value: OptionValue | TypedValue): Color[] {
  if (typeof value !== 'object') return [];
  return 'red' in value ? [value] : value.flatMap(colorsIn);
}

const valueRow = (name: string, { value, origin }: Sourced<OptionValue | TypedValue>): Row => ({
  ...row(name, show(value), origin),
  colors: colorsIn(value),
});

const rowsOf = (name: string, ...values: (Sourced<OptionValue> | undefined)[]): Row[] =>
  values.flatMap((set) => (set ? valueRow(name, set) : []));

function propertyRows({ properties }: MergedStyle, type: string): Row[] {
  const known = [...stylePropertiesOf(isKnownClass(type) ? type : 'GtkWidget').values()].flatMap((property) => {
    const assignment = isKnownClass(type)
      ? propertyAssignment(properties, type, property)
      : properties.get(`GtkWidget::${property.name}`);
    if (!assignment) return [];
    const conversion = convertValue(property.type, assignment.value);
    const name = `${property.owner}::${property.name}`;
    const { origin } = assignment;
    if (conversion.ok) return valueRow(name, { value: conversion.value, origin });
    return row(name, `${property.type.default ?? 'unset'} (GTK drops what is written)`, origin);
  });
  const own = [...properties].filter(([key]) => !isKnownClass(type) && key.startsWith(`${type}::`));
  const asWritten = own.map(([key, { value, origin }]) => ({
    ...row(key, textOf(origin).replace(/^[^=]*=\s*/, ''), origin),
    colors: value.kind === 'color' ? [value.color] : [],
  }));
  return [...known, ...asWritten];
}

/** What one of Xenophilia's factors, keyed as `shine[NORMAL]`, makes of the background in that state. */
function blendedBackground(style: MergedStyle, key: string, factor: number, { dialect }: Theme): Color[] {
  const state = STATES.find((each) => key.endsWith(`[${each}]`));
  return state ? [blend(colorOf(style, 'bg', state, dialect).value, factor)] : [];
}

function engineRows({ name, origin, options, groups }: EngineBlock, style: MergedStyle, theme: Theme): Row[] {
  const rows = new Map([...options].map(([key, option]) => [key, valueRow(key, option)]));
  const worked = findEngine(name, theme.dialect)?.effectiveNumbers?.(options) ?? [];
  for (const [key, { asked, effective, origin: source }] of worked) {
    const note = asked === effective ? '' : ` (clamped from ${show(asked)})`;
    const colors = name === xenoOptions.name ? blendedBackground(style, key, effective, theme) : [];
    rows.set(key, { ...row(key, show(effective) + note, source), colors });
  }
  const summary = (group: EngineBlock['groups'][number]): string =>
    [...group.options]
      .filter(([key]) => !/file|border|stretch/.test(key))
      .map(([key, { value }]) => `${key}=${show(value)}`)
      .join(' ');
  return [
    row('engine', `"${name}"`, origin),
    ...rows.values(),
    ...groups.map((group) => ({
      ...row(group.name, summary(group), group.origin),
      colors: [...group.options.values()].flatMap(({ value }) => colorsIn(value)),
    })),
  ];
}

/** What one widget ends up with, and the line that each value comes from. */
export function inspect(theme: Theme, path: WidgetPath): Inspection {
  const { attachments, style } = styleAt(new Cascade(theme), path, theme.dialect);
  const colors = COLOR_SLOTS.flatMap((slot) => STATES.map((state) => colorOf(style, slot, state, theme.dialect)));
  const thickness = { value: DEFAULT_THICKNESS, origin: BUILT_IN };
  return {
    styles: attachments.map(({ target, kind, pattern, priority, origin }) =>
      row(target.name, `${kind} "${pattern}"${priority === 'rc' ? '' : ` : ${priority}`}`, origin),
    ),
    values: [
      ...colors.flatMap((color) => rowsOf(color.key, color)),
      ...STATES.flatMap((state) => rowsOf(`bg_pixmap[${state}]`, style.pixmaps.get(state))),
      ...rowsOf('font_name', ...style.fontNames),
      ...rowsOf('font', style.font),
      ...rowsOf('fontset', style.fontset),
      ...(theme.dialect === 'gtk2'
        ? (['xthickness', 'ythickness'] as const).flatMap((name) => rowsOf(name, style[name] ?? thickness))
        : []),
      ...propertyRows(style, path.at(-1)?.type ?? ''),
      ...(style.engine ? engineRows(style.engine, style, theme) : []),
    ],
  };
}
