import type { XmlElement } from '@rgrove/parse-xml';
import { LIMITS } from '../../../core/limits.js';
import { remember } from '../../../core/memo.js';
import { type Color, mix, shade } from '../../../gtk/color.js';
import { type ColorSlot, STATES, type State } from '../../../gtk/states.js';
import type { WindowColors } from '../border.js';
import { TONES, parseColor, toneOf } from '../colors.js';
import type { Document } from './document.js';

/** Works out colours such as `shade/gtk:bg[SELECTED]/0.9` and `gtk:custom(wm_title,#000)`. */
export class ColorSpecs {
  /** The `wm_*` colours that were looked up. The stylesheet defines them so, which keeps marco's frames the same. */
  readonly custom = new Map<string, Color>();
  private readonly known = new Map<string, Color>();

  constructor(
    private readonly document: Document,
    private readonly colors: WindowColors,
  ) {}

  of(element: XmlElement, attribute = 'color'): Color {
    return this.read(this.document.attribute(element, attribute).trim(), element, 0);
  }

  gtk(component: string, stateName: string): Color | undefined {
    const state = STATES.find((each) => each === stateName.toUpperCase());
    const tone = TONES.find((each) => each === component);
    return state && tone && toneOf(tone, (slot) => this.foundToday(slot, state));
  }

  /** On GTK 3, marco asks for `bg` and `fg` in place of `base` and `text`, and at rest its window is like any other. */
  private foundToday(slot: ColorSlot, state: State): Color {
    const asked = slot === 'fg' || slot === 'text' ? 'fg' : 'bg';
    return state === 'NORMAL' ? this.colors.ofAnyWindow(asked) : this.colors.own(asked, state);
  }

  private read(spec: string, element: XmlElement, depth: number): Color {
    if (depth > LIMITS.nesting) this.document.fail(element, `The colour \`${spec}\` is defined by itself.`);
    const inner = (text = ''): Color => this.read(text, element, depth + 1);
    return remember(
      this.known,
      spec,
      () => this.work(spec, inner) ?? this.document.fail(element, `\`${spec}\` is not a colour.`),
    );
  }

  private work(spec: string, inner: (spec?: string) => Color): Color | undefined {
    const constant = this.document.constant(spec);
    if (constant !== undefined) return inner(constant);

    const [, name, fallback] = /^gtk:custom\(([\w-]+),(.*)\)/.exec(spec) ?? [];
    if (name) {
      const color = this.colors.named(name) ?? inner(fallback?.trim());
      return name.startsWith('wm_') ? remember(this.custom, name, () => color) : color;
    }
    const [, component, state = ''] = /^gtk:(\w+)\[(\w+)\]/.exec(spec) ?? [];
    if (component) return this.gtk(component, state);

    const [kind, first, second = '', third = ''] = spec.split('/');
    const factor = parseFloat(kind === 'blend' ? third : second);
    if (!Number.isFinite(factor)) return parseColor(spec);
    if (kind === 'blend') return mix(inner(first), inner(second), factor);
    return kind === 'shade' ? shade(inner(first), factor) : undefined;
  }
}
