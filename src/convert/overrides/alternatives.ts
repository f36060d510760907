import { remember } from '../../core/memo.js';
import type { Origin, Sourced } from '../../core/source.js';
import type { Color } from '../../gtk/color.js';
import { BUILT_IN } from '../../gtk/defaults.js';
import { stylePropertiesOf } from '../../gtk/style-properties.js';
import type { PropertyValue } from '../../gtk/values.js';
import { Widget } from '../../paint/widget.js';
import type { Position } from '../../theme/cascade.js';
import type { MergedStyle } from '../../theme/merge.js';
import type { PartContext } from '../declare/part.js';
import type { ThemeResources } from '../palette/resources.js';
import { labelText } from '../places/common.js';
import { PLACES } from '../places/index.js';
import { type ResolvedPlace, attachmentsIn } from '../surroundings/resolver.js';
import type { ThemeScopes } from '../surroundings/theme-scopes.js';

type Change = (style: MergedStyle) => MergedStyle;

/**
 * The theme with other values in place of those that the file assigns. Whatever comes out otherwise under it depends
 * on an assigned value, even if that is GTK's default. Fonts stay as they are, so that a font alone changes no size.
 */
export class Alternative {
  private readonly resources: ThemeResources;
  private readonly styles = new WeakMap<MergedStyle, MergedStyle>();
  private readonly contexts = new WeakMap<PartContext, PartContext>();

  constructor(
    resources: ThemeResources,
    private readonly change: Change,
  ) {
    this.resources = resources.forWindow(this.changed(resources.windowStyle));
  }

  copyOf({ position, step, parent }: Widget): Widget {
    return new Widget(this.resources, this.changedPosition(position), step, parent && this.copyOf(parent));
  }

  contextLike(context: PartContext): PartContext {
    const label = context.plainText.widget;
    return remember(this.contexts, context, () => ({ ...context, plainText: labelText(this.copyOf(label), 'NORMAL') }));
  }

  private changed(style: MergedStyle): MergedStyle {
    return remember(this.styles, style, () => this.change(style));
  }

  private changedPosition({ attachments, style, inside }: Position): Position {
    return {
      attachments,
      style: this.changed(style),
      inside: { child: (step) => this.changedPosition(inside.child(step)) },
    };
  }
}

const builtIn = <Key, Value>(values: Map<Key, Sourced<Value>>): Map<Key, Sourced<Value>> =>
  new Map([...values].filter(([, { origin }]) => origin === BUILT_IN));

const withoutProperties: Change = (style) => ({ ...style, properties: builtIn(style.properties) });

const unassigned: Change = (style) => ({
  ...withoutProperties(style),
  colors: builtIn(style.colors),
  pixmaps: builtIn(style.pixmaps),
  xthickness: undefined,
  ythickness: undefined,
});

/** Odd, so that halving a size does not hide it. */
const STEP = 3;

/** The flags that are written as they are. Any other only chooses between drawings. */
const WRITTEN_FLAGS = /stepper$|^fixed-slider-length$/;

function otherValue(key: string, value: PropertyValue): PropertyValue {
  const [owner = '', name = ''] = key.split('::');
  const kind = stylePropertiesOf(owner).get(name)?.type.kind;
  if (value.kind === 'numbers' && kind !== 'color')
    return { ...value, items: value.items.map((item) => ({ ...item, number: item.number + STEP })) };
  if (!('number' in value) || kind === 'enum') return value;
  if (kind !== 'boolean') return { ...value, number: value.number + STEP };
  return WRITTEN_FLAGS.test(name) ? { ...value, number: Number(!value.number) } : value;
}

const thicker = (thickness: Sourced<number> | undefined): Sourced<number> | undefined =>
  thickness && { ...thickness, value: thickness.value + STEP };

const otherProperties: Change = (style) => {
  const properties = [...style.properties].map(([key, { value, origin }]) => {
    const other = origin === BUILT_IN ? value : otherValue(key, value);
    return [key, { value: other, origin }] as const;
  });
  return { ...style, properties: new Map(properties) };
};

const otherSizes: Change = (style) => ({
  ...otherProperties(style),
  xthickness: thicker(style.xthickness),
  ythickness: thicker(style.ythickness),
});

/** As far from a colour as can be, in each channel. */
const otherColor = ({ red, green, blue }: Color): Color => ({
  red: (red + 0.5) % 1,
  green: (green + 0.5) % 1,
  blue: (blue + 0.5) % 1,
  alpha: 1,
});

/** The theme with another value in place of the one that is assigned at `origin`, or with none. */
export function alternativeTo(origin: Origin, resources: ThemeResources): Alternative {
  function changed<Key, Value>(
    values: Map<Key, Sourced<Value>>,
    other: (key: Key, value: Value) => Value | undefined,
  ): Map<Key, Sourced<Value>> {
    const entries = [...values].flatMap(([key, own]): [Key, Sourced<Value>][] => {
      if (own.origin !== origin) return [[key, own]];
      const value = other(key, own.value);
      return value === undefined || value === own.value ? [] : [[key, { value, origin }]];
    });
    return new Map(entries);
  }
  return new Alternative(resources, (style) => ({
    ...style,
    colors: changed(style.colors, (_, color) => otherColor(color)),
    pixmaps: changed(style.pixmaps, () => undefined),
    properties: changed(style.properties, otherValue),
    xthickness: style.xthickness?.origin === origin ? thicker(style.xthickness) : style.xthickness,
    ythickness: style.ythickness?.origin === origin ? thicker(style.ythickness) : style.ythickness,
  }));
}

/** Gives the alternatives that show what the file assigns to a place. */
export function alternativesOf({ resources, plan }: ThemeScopes): (resolved: ResolvedPlace) => Alternative[] {
  const alternative = (change: Change): Alternative => new Alternative(resources, change);
  const forAll = [alternative(unassigned), alternative(otherSizes)];
  const forProperties = [alternative(withoutProperties), alternative(otherProperties)];
  const general = new Set(plan.general);
  // What is set for all widgets reaches an application through the plain rules, but its style properties do not.
  return ({ place, widget }) =>
    PLACES.includes(place) || attachmentsIn(widget).some((each) => !general.has(each)) ? forAll : forProperties;
}
