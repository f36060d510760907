import type { TypedValue } from '../../gtk/convert-value.js';
import type { Widget } from '../../paint/widget.js';

type Metric = TypedValue | ((widget: Widget) => TypedValue | undefined);

/** The room between a default button and its frame, on both sides together, lies on top of the style's thickness. */
export function defaultBorder({ xthickness, ythickness }: Widget, spacing: number): number[] {
  const [before, after] = [Math.ceil(spacing / 2), Math.floor(spacing / 2)];
  return [xthickness + before, xthickness + after, ythickness + before, ythickness + after];
}

/** The sizes that GTK 1.2 has built in, under the names of GTK 2's style properties. The rest are as in GTK 2. */
const METRICS: Readonly<Record<string, Metric>> = {
  'arrow-scaling': 1,
  'arrow-size': (widget) => (widget.isA('GtkMenuItem') ? 10 : 11),
  'button-relief': 'normal',
  'default-border': (button) => defaultBorder(button, 7),
  'expander-size': (widget) => (widget.isA('GtkTreeView') ? 15 : 11),
  'focus-padding': 0,
  // The gutter is 6 pixels wide, and its knob of 10 lies over the panes. In GTK 3 and 4 they would cover it.
  'handle-size': 10,
  'indicator-size': (widget) => (widget.isA('GtkMenuItem') ? 8 : 10),
  'inner-border': (widget) => (widget.isA('GtkButton') ? [0, 0, 0, 0] : undefined),
  'interior-focus': (widget) => !widget.isA('GtkButton', 'GtkComboBox') || widget.isA('GtkCheckButton'),
  'internal-padding': 0,
  'min-slider-length': 7,
  'selected-shadow-type': 'out',
  'shadow-type': (widget) => (widget.isA('GtkSpinButton') ? 'none' : undefined),
  'slider-width': 11,
  'stepper-size': 11,
  'stepper-spacing': 1,
  'trough-border': ({ xthickness }) => xthickness,
  'vertical-padding': 0,
  // Names of our own, for sizes and switches that GTK 2 has no style property for.
  patched: false,
  'tab-margin': 7,
  'tab-width': 12,
};

export function gtk1Metric(widget: Widget, name: string): TypedValue | undefined {
  const metric = METRICS[name];
  return typeof metric === 'function' ? metric(widget) : metric;
}
