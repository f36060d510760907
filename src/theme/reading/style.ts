import { named } from '../../gtk/color.js';
import { LIMITS } from '../../core/limits.js';
import { Refusal } from '../../core/refusal.js';
import type { Mistake, StringNode, StyleBlock, StyleItem } from '../../syntax/ast.js';
import type { Sourced } from '../../core/source.js';
import { readColor } from './colors.js';
import { readEngine } from './engine-block.js';
import { emptyStyle, type Style } from '../model.js';
import { readPropertyValue } from './property-value.js';
import type { Reader } from './reader.js';

/** For each value, the style that it was written in. */
const writers = new WeakMap<object, Style>();

/** A style that is reopened with a parent loses its own colours, pixmaps and thickness. No engine is passed on. */
function inherit(reader: Reader, style: Style, node: StringNode): void {
  const { styles, files, trace } = reader.theme;
  const parent = styles.get(node.text);
  trace.styleUses.push({ name: node.text, origin: reader.at(node), as: 'parent', style: parent });
  if (!parent || parent === style) return;
  reader.inheritedValues += parent.properties.size + parent.namedColors.size + parent.stockIcons.size;
  if (reader.inheritedValues > LIMITS.inheritedValues) {
    throw new Refusal(
      `${files[0]?.path}: its styles inherit more than the limit of ${LIMITS.inheritedValues} values in all.`,
    );
  }
  style.parent = { value: parent, origin: reader.at(node) };
  style.colors = new Map(parent.colors);
  style.pixmaps = new Map(parent.pixmaps);
  style.xthickness = parent.xthickness;
  style.ythickness = parent.ythickness;
  style.fontName = parent.fontName ?? style.fontName;
  if (parent.fontset) style.fontset = parent.fontset;
  else style.font = parent.font ?? style.font;
  for (const [key, value] of parent.properties) style.properties.set(key, value);
  for (const [key, value] of parent.namedColors) if (!style.namedColors.has(key)) style.namedColors.set(key, value);
  for (const [key, value] of parent.stockIcons) if (!style.stockIcons.has(key)) style.stockIcons.set(key, value);
}

function readItem(reader: Reader, style: Style, node: Exclude<StyleItem, Mistake>): void {
  const origin = reader.at(node);
  const record = (name: string, later: object, earlier?: Sourced<unknown>): void => {
    writers.set(later, style);
    if (earlier && writers.get(earlier) === style) reader.overrides('style-value', name, earlier, origin);
  };
  const setIn = <Key extends string, Value>(
    values: Map<Key, Sourced<Value>>,
    key: Key,
    value: Value | undefined,
    name: string = key,
  ): void => {
    if (value === undefined) return;
    const later = { value, origin };
    record(name, later, reader.put(values, key, later));
  };
  const setField = (
    field: 'xthickness' | 'ythickness' | 'fontName' | 'font' | 'fontset',
    value: number | string,
  ): void => {
    const [earlier, later] = [style[field], { value, origin }];
    reader.undoSteps?.push(() => Object.assign(style, { [field]: earlier }));
    Object.assign(style, { [field]: later });
    record(node.kind, later, earlier);
  };

  switch (node.kind) {
    case 'color':
      return setIn(style.colors, `${node.slot}[${node.state}]`, readColor(reader, node.value, style));
    case 'property': {
      const key = `${node.owner.text}::${node.name.text.replaceAll('_', '-')}`;
      return setIn(style.properties, key, readPropertyValue(reader, node.value, style));
    }
    case 'xthickness':
    case 'ythickness':
      // It is kept in a C `int`, where a negative number means unset.
      return (node.value.number | 0) < 0 ? undefined : setField(node.kind, node.value.number | 0);
    case 'font_name':
      return setField('fontName', node.value.text);
    case 'font':
    case 'fontset':
      return reader.readsXFonts ? setField(node.kind, node.value.text) : undefined;
    case 'bg_pixmap': {
      const { text } = node.value;
      const image = /^<(?:parent|none)>$/.test(text) ? text : reader.images.find(node.value);
      return setIn(style.pixmaps, node.state, image, `bg_pixmap[${node.state}]`);
    }
    case 'named-color': {
      const { text } = node.name;
      const color = readColor(reader, node.value, style);
      return color
        ? setIn(style.namedColors, text, named(text, color), `color["${text}"]`)
        : reader.lostNames.addSkippedText(text);
    }
    case 'stock':
      return reader.each(node.items, ({ name, themed }) => {
        if (themed || reader.images.find(name)) style.stockIcons.set(node.id.text, origin);
      });
    case 'engine':
      // From here on GTK 2 works on a copy of the style, which a later error discards. GTK 1.2 loses only the block.
      if (!reader.options.recover) reader.undoSteps ??= [];
      readEngine(reader, style, node);
      if (reader.dialect === 'gtk1') reader.undoSteps = undefined;
  }
}

/** A new style exists only once its block has been read to the end, but a reopened one changes as it is read. */
export function readStyle(reader: Reader, node: StyleBlock): void {
  const { styles } = reader.theme;
  const { name, parent } = node;
  const style = (name && styles.get(name.text)) ?? emptyStyle(name?.text ?? '', reader.at(name ?? node));
  if (parent) inherit(reader, style, parent);
  try {
    reader.each(node.items, (item) => readItem(reader, style, item));
  } catch (error) {
    for (const undo of reader.undoSteps?.reverse() ?? []) undo();
    throw error;
  } finally {
    reader.undoSteps = undefined;
  }
  if (name) styles.set(name.text, style);
  else reader.lostNames.addNamelessStyle();
}
