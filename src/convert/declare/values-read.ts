import { identityOf, remember } from '../../core/memo.js';
import { COLOR_SLOTS, STATES } from '../../gtk/states.js';
import { type Widget, colorBit } from '../../paint/widget.js';
import type { MergedStyle } from '../../theme/merge.js';
import { withoutOrigins } from '../surroundings/twins.js';

const COLORS = COLOR_SLOTS.flatMap((slot) => STATES.map((state) => ({ slot, state, bit: colorBit(slot, state) })));

/** Says which values of its styles a widget has been drawn from, as a key for a cache of drawings. */
export class ValuesRead {
  private readonly byText = new Map<string, number>();
  private readonly byObject = new WeakMap<object, number>();
  private readonly ofStyles = new WeakMap<MergedStyle, [always: number, onRequest: number]>();

  /** What `widget` and its descendants answer to the questions that were put to `drawn` and its own. */
  keyOf(widget: Widget, drawn: Widget): string {
    const { colors, wholeStyle } = drawn.reads;
    const [always, onRequest] = this.numbersOfStyle(widget.position.style);
    let key = ` ${always} ${wholeStyle ? onRequest : ''} ${colors}`;
    for (const { slot, state, bit } of COLORS) if (colors & bit) key += ` ${this.numberOf(widget.color(slot, state))}`;
    for (const name of drawn.properties.keys()) {
      const value = widget.property(name);
      key += ` ${name}=${typeof value === 'object' ? this.numberOf(value) : value}`;
    }
    for (const child of drawn.children)
      key += ` ${child.step.type}(${this.keyOf(widget.child(child.step.type), child)})`;
    return key;
  }

  /** Equal values get the same number, wherever the theme has written them. */
  private numberOf(value: object): number {
    // A colour that is mixed from another twice over, again and again, would double the text each time.
    const shortened = (key: string, inner: unknown): unknown =>
      key === 'recipe' && inner ? this.numberOf(inner) : withoutOrigins(key, inner);
    return remember(this.byObject, value, () =>
      remember(this.byText, JSON.stringify(value, shortened), () => this.byText.size),
    );
  }

  private numbersOfStyle(style: MergedStyle): [number, number] {
    return remember(this.ofStyles, style, () => {
      const { engine, xthickness, ythickness, fontNames, font, fontset, pixmaps, properties, styles } = style;
      const numbered = (values: Iterable<[string, object]>): string =>
        [...values]
          .map(([name, value]) => `${name} ${this.numberOf(value)}`)
          .sort()
          .join();
      const ofEngine = engine && [engine.name, numbered(engine.options), engine.groups.map(identityOf).join()];
      const namedColors = styles.flatMap((each) => [...each.namedColors]);
      return [
        this.numberOf([ofEngine, xthickness?.value, ythickness?.value]),
        this.numberOf([fontNames, font, fontset, numbered(pixmaps), numbered(properties), namedColors]),
      ];
    });
  }
}
