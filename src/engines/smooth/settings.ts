// Reads smooth's nested options by a dotted path, such as `button.default.style`.
import type { OptionValue } from '../../gtk/values.js';
import { type Area, inset } from '../../paint/geometry.js';
import type { Widget } from '../../paint/widget.js';
import type { OptionPart } from '../../syntax/options/table.js';
import { smoothOptions } from './options.js';

/** The parts that can have a fill and lines of their own. */
export type PartName =
  'button' | 'button.default' | 'check' | 'grip' | 'option' | 'progress' | 'stepper' | 'trough' | TabPart;
export type TabPart = 'tabs' | 'tabs.active_tab';

const partAt = (names: string[]): OptionPart | undefined =>
  names.reduce<OptionPart | undefined>((outer, name) => outer?.parts?.[name], smoothOptions);

function defaultOf(path: string): OptionValue | undefined {
  const names = path.split('.');
  const option = names.pop() as string;
  return partAt(names)?.options[option]?.default;
}

const setting = ({ options }: Widget, path: string): OptionValue | undefined => options.value(path) ?? defaultOf(path);

export const wordAt = (widget: Widget, path: string): string => String(setting(widget, path));
export const numberAt = (widget: Widget, path: string): number => Number(setting(widget, path));
export const flagAt = (widget: Widget, path: string): boolean => Boolean(setting(widget, path));

/** Of some nested blocks, the first that the theme has. The engine takes defaults, not a later block, for what it omits. */
export function firstBlock({ options }: Widget, ...paths: (string | undefined)[]): string | undefined {
  const block = paths.find((path) => path && options.flag(path));
  // Marks all its options as read, so that an idle one (the `thickness` of a thin line) is not reported as lost.
  if (block) options.all(...Object.keys(partAt(block.split('.'))?.options ?? {}).map((name) => `${block}.${name}`));
  return block;
}

/** The engine has `xpadding` and `ypadding` the wrong way round, and themes are written for that. */
export const paddingOf = (widget: Widget, part: PartName): { x: number; y: number } => ({
  x: numberAt(widget, `${part}.ypadding`),
  y: numberAt(widget, `${part}.xpadding`),
});

export function paddedArea(widget: Widget, part: PartName): Area {
  const { x, y } = paddingOf(widget, part);
  return inset(x, y);
}
