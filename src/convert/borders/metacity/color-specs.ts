import type { XmlElement } from '@rgrove/parse-xml';
import { LIMITS } from '../../../core/limits.js';
import { remember } from '../../../core/memo.js';
import { type Color, mix, shade, toHex } from '../../../gtk/color.js';
import { STATES } from '../../../gtk/states.js';
import type { WindowColors } from '../border.js';
import { TONES, parseColor, toneOf } from '../colors.js';
import type { BorderFolder } from '../folder.js';
import type { Document } from './document.js';

/** marco knows these states too. The converted theme gives a window no other colours in them than in NORMAL. */
const LATER_STATES = /^(backdrop|focused|inconsistent)$/i;

/** A colour such as `gtk:dark[SELECTED]`, as GTK 2 gave it to marco and as marco finds it in the converted theme. */
function gtkColor(spec: string, colors: WindowColors): { old: Color; today: Color } | undefined {
  const [, component, word = ''] = /^gtk:(\w+)\[(\w+)\]/.exec(spec) ?? [];
  const tone = TONES.find((each) => each === component);
  const state = LATER_STATES.test(word) ? 'NORMAL' : STATES.find((each) => each === word.toUpperCase());
  if (!tone || !state) return undefined;
  // On GTK 3, marco asks for `bg` and `fg` in place of `base` and `text`, and in NORMAL its window is like any other.
  const today = toneOf(tone, (slot) => {
    const asked = slot === 'fg' || slot === 'text' ? 'fg' : 'bg';
    return state === 'NORMAL' ? colors.ofAnyWindow(asked) : colors.own(asked, state);
  });
  return { old: toneOf(tone, (slot) => colors.own(slot, state)), today };
}

/** Works out a colour such as `shade/gtk:bg[SELECTED]/0.9` or `gtk:custom(wm_title,#000)`. `inner` gives those within it. */
function colorOf(spec: string, colors: WindowColors, inner: (spec: string) => Color | undefined): Color | undefined {
  const [, name, fallback = ''] = /^gtk:custom\(([\w-]+),(.*)\)/.exec(spec) ?? [];
  if (name) return colors.named(name) ?? inner(fallback.trim());
  if (spec.startsWith('gtk:')) return gtkColor(spec, colors)?.today;

  const [kind, first = '', second = '', third = ''] = spec.split('/');
  const factor = parseFloat(kind === 'blend' ? third : second);
  if (!Number.isFinite(factor) || (kind !== 'blend' && kind !== 'shade')) return parseColor(spec);
  const [color, other] = [inner(first), kind === 'blend' && inner(second)];
  return color && (other === false ? shade(color, factor) : other && mix(color, other, factor));
}

/** The name in a `gtk:custom(wm_…)`, and its fallback unless that is long or deeply nested. */
const LOOK_UP = /gtk:custom\((wm_[\w-]+),(?=((?:[^()"]|\([^()"]{0,99}\)){1,99})\)|)/g;

/**
 * The `wm_*` colours that a border's XML looks up. GTK 2 had none of them, so the border was drawn in its fallbacks,
 * and only those may be defined. A name with two different fallbacks has no colour here, and must stay undefined.
 */
export function fallbacksIn(xml: string, colors: WindowColors): Map<string, Color | undefined> {
  const read = (spec: string): Color | undefined => colorOf(spec, colors, read);
  const found = new Map<string, Color | undefined>();
  for (const [, name = '', fallback = ''] of xml.replace(/<!--[^]*?(?:-->|$)/g, '').matchAll(LOOK_UP)) {
    const color = read(fallback.trim());
    const first = found.has(name) ? found.get(name) : color;
    found.set(name, color && first && toHex(color) === toHex(first) ? first : undefined);
  }
  return found;
}

/** The colours of one document, which can name its constants. */
export class ColorSpecs {
  private readonly known = new Map<string, Color>();

  constructor(
    private readonly document: Document,
    private readonly colors: WindowColors,
    private readonly folder: BorderFolder,
  ) {}

  of(element: XmlElement, attribute = 'color'): Color {
    return this.read(this.document.attribute(element, attribute).trim(), element, 0);
  }

  gtk(component: string, state: string): Color | undefined {
    return gtkColor(`gtk:${component}[${state}]`, this.colors)?.today;
  }

  private read(spec: string, element: XmlElement, depth: number): Color {
    const { document, colors } = this;
    if (depth > LIMITS.nesting) document.fail(element, `The colour \`${spec}\` is defined by itself.`);
    const inner = (text: string): Color => this.read(text, element, depth + 1);
    return remember(this.known, spec, () => {
      this.noteChange(spec, element);
      const constant = document.constant(spec);
      const color = constant === undefined ? colorOf(spec, colors, inner) : inner(constant);
      return color ?? document.fail(element, `\`${spec}\` is not a colour.`);
    });
  }

  private noteChange(spec: string, element: XmlElement): void {
    const [old, today] = Object.values(gtkColor(spec, this.colors) ?? {}).map((color) => toHex(color));
    const message = `marco and header bars draw \`${spec}\` in ${today}, where GTK 2 gave marco ${old}.`;
    if (old !== today) this.folder.lose(message, this.document.originOf(element));
  }
}
