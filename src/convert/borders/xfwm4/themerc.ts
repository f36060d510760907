import type { Origin, SourceFile, Sourced } from '../../../core/source.js';
import { type Color, TRANSPARENT } from '../../../gtk/color.js';
import type { State } from '../../../gtk/states.js';
import type { WindowColors } from '../border.js';
import { type Tone, parseColor, toneOf } from '../colors.js';
import { type BorderFolder, Slip, startOf } from '../folder.js';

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
    private readonly folder: BorderFolder,
  ) {
    for (const { 0: line, 1: name = '', 2: value = '', index: start } of file.text.matchAll(/^(\w+)=(.+)/gm))
      this.values.set(name.toLowerCase(), { value: value.trim(), origin: { file, start, end: start + line.length } });
  }

  originOf(name: string): Origin {
    return this.values.get(name)?.origin ?? startOf(this.file);
  }

  word(name: string): string | undefined {
    return this.values.get(name)?.value.toLowerCase();
  }

  number(name: string): number {
    return parseInt(this.word(name) ?? '', 10) || 0;
  }

  /** Nothing for a name that xfwm4 does not know. A value can name another colour, or be `None` if not for a title. */
  symbol(name: string, open: readonly string[] = []): Color | undefined {
    const [tone, state] = SYMBOLS.get(name) ?? [];
    if (!tone || !state) return undefined;
    const own = this.folder.passOver("Header bars take the gtkrc's colour for it.", () => {
      const value = this.word(name);
      if (!value) return undefined;
      if (value === 'none' && !name.endsWith('text_color')) return TRANSPARENT;
      if (open.includes(name)) throw new Slip(`\`${name}\` is defined by itself.`, this.originOf(name));
      const color = this.symbol(value, [...open, name]) ?? parseColor(value);
      if (!color) throw new Slip(`\`${name}\` is \`${value}\`, which is not a colour.`, this.originOf(name));
      return color;
    });
    return own ?? toneOf(tone, (slot) => this.colors.own(slot, state));
  }
}
