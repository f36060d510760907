import type { Origin, SourceFile, Sourced } from '../../../core/source.js';
import type { Color } from '../../../gtk/color.js';
import type { State } from '../../../gtk/states.js';
import type { WindowColors } from '../border.js';
import { type Tone, parseColor, toneOf } from '../colors.js';
import { BrokenBorder } from '../folder.js';

const family = (prefix: string, suffix: string, state: State): [string, [Tone, State]][] =>
  Object.entries({ color: 'bg', hilight: 'light', shadow: 'dark', mid: 'mid' } as const).map(([word, tone]) => [
    `${prefix}_${word}_${suffix}`,
    [tone, state],
  ]);

/** The colours that a themerc can set and an XPM can name, with those of the GTK theme that they start as. */
const SYMBOLS = new Map<string, [Tone, State]>([
  ['active_text_color', ['fg', 'SELECTED']],
  ['inactive_text_color', ['fg', 'INSENSITIVE']],
  ['active_text_shadow_color', ['dark', 'SELECTED']],
  ['inactive_text_shadow_color', ['dark', 'INSENSITIVE']],
  ['active_border_color', ['fg', 'NORMAL']],
  ['inactive_border_color', ['fg', 'NORMAL']],
  ['active_text_color_2', ['fg', 'NORMAL']],
  ['inactive_text_color_2', ['fg', 'INSENSITIVE']],
  ...family('active', '1', 'SELECTED'),
  ...family('active', '2', 'NORMAL'),
  ...family('inactive', '1', 'INSENSITIVE'),
  ...family('inactive', '2', 'NORMAL'),
]);

/** The `name=value` lines of an xfwm4 theme. */
export class Themerc {
  private readonly values = new Map<string, Sourced<string>>();

  constructor(
    private readonly file: SourceFile,
    private readonly colors: WindowColors,
  ) {
    for (const { 0: line, 1: name = '', 2: value = '', index: start } of file.text.matchAll(/^(\w+)=(.+)/gm))
      this.values.set(name.toLowerCase(), { value: value.trim(), origin: { file, start, end: start + line.length } });
  }

  originOf(name: string): Origin {
    return this.values.get(name)?.origin ?? { file: this.file, start: 0, end: 0 };
  }

  word(name: string): string | undefined {
    return this.values.get(name)?.value.toLowerCase();
  }

  number(name: string): number {
    return parseInt(this.word(name) ?? '', 10) || 0;
  }

  /** Nothing for a name that xfwm4 does not know. A value can be the name of another colour. */
  symbol(name: string, open: readonly string[] = []): Color | undefined {
    const [usual, value] = [SYMBOLS.get(name), this.word(name)];
    if (!usual) return undefined;
    if (!value) return toneOf(usual[0], (slot) => this.colors.own(slot, usual[1]));
    if (open.includes(name)) throw new BrokenBorder(`\`${name}\` is defined by itself.`, this.originOf(name));
    const color = this.symbol(value, [...open, name]) ?? parseColor(value);
    if (!color) throw new BrokenBorder(`\`${value}\` is not a colour.`, this.originOf(name));
    return color;
  }
}
