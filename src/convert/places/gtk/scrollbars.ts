import type { State } from '../../../gtk/states.js';
import { fill } from '../../../paint/drawing.js';
import { edges } from '../../../paint/geometry.js';
import type { Widget } from '../../../paint/widget.js';
import { AXES, type Axis } from './axis.js';
import { PUSH_STATES } from './buttons.js';
import { ARROW_ICONS, NO_INSET } from '../common.js';
import { type Part, type Place, type Target, per } from '../place.js';

export const STEPPER_PROPERTIES = [
  'has-backward-stepper',
  'has-secondary-forward-stepper',
  'has-secondary-backward-stepper',
  'has-forward-stepper',
];

/** A slider at rest, under the pointer, held and disabled. */
export function sliderStates(range: Widget): { suffix: string; state: State; shadow: 'in' | 'out' }[] {
  const held = range.flag('activate-slider')
    ? ({ state: 'ACTIVE', shadow: 'in' } as const)
    : ({ state: 'PRELIGHT', shadow: 'out' } as const);
  return [
    { suffix: '', state: 'NORMAL', shadow: 'out' },
    { suffix: ':hover', state: 'PRELIGHT', shadow: 'out' },
    { suffix: ':active', ...held },
    { suffix: ':disabled', state: 'INSENSITIVE', shadow: 'out' },
  ];
}

function stepperParts(bar: Widget, own: string, axis: Axis, breadth: number): Part[] {
  const [first, afterFirst, beforeLast, last] = STEPPER_PROPERTIES.map((name) => bar.flag(name));
  const spacing = bar.number('stepper-spacing');
  const ends = [
    { node: 'button.up', side: axis.start, shows: first || beforeLast, margin: { [axis.end]: first ? spacing : 0 } },
    { node: 'button.down', side: axis.end, shows: last || afterFirst, margin: { [axis.start]: last ? spacing : 0 } },
  ];
  const size = axis.size(bar.number('stepper-size'), breadth);
  return ends
    .filter(({ shows }) => shows)
    .flatMap(({ node, side, margin }) =>
      PUSH_STATES.map(({ suffix, state, shadow }): Part => {
        const call = {
          detail: `${axis.letter}scrollbar`,
          orientation: axis.orientation,
          state,
          shadow,
          side,
          last: side === axis.end,
          ...size,
        };
        return {
          selector: `${own} ${node}${suffix}`,
          kind: 'inner',
          drawing: bar.draw('stepper', call),
          inset: NO_INSET,
          margin,
          ...size,
          standIn: { icon: ARROW_ICONS[side], color: bar.fg(state), drawing: bar.draw('box', call) },
        };
      }),
    );
}

/** GTK 2 cuts the trough short wherever the steppers are set off from it. */
const holdsSteppers = (bar: Widget): boolean =>
  bar.dialect === 'gtk1' || (bar.flag('trough-under-steppers') && !bar.number('stepper-spacing'));

function scrollbarParts(bar: Widget, axis: Axis, target: Target): Part[] {
  const { orientation } = axis;
  const own = `scrollbar.${orientation}`;
  const [width, border] = [Math.max(1, bar.number('slider-width')), bar.number('trough-border')];
  const breadth = width + 2 * border;
  const hasSteppers = target === 'gtk3' && STEPPER_PROPERTIES.some((name) => bar.flag(name));
  const isUnderSteppers = !hasSteppers || holdsSteppers(bar);
  const [whole, trough] = [`${own} > ${per(target, 'contents', 'range')}`, `${own} trough`];
  const troughParts = (['ACTIVE', 'INSENSITIVE'] as const).map((state): Part => ({
    selector: (isUnderSteppers ? whole : trough) + (state === 'ACTIVE' ? '' : ':disabled'),
    asOverride: 'no-sizes',
    drawing: bar.draw('box', { detail: 'trough', state, shadow: 'in', orientation, ...axis.size(200, breadth) }),
    inset: edges(border),
  }));
  const sliders = sliderStates(bar).map(({ suffix, ...call }): Part => ({
    selector: `${own} slider${suffix}`,
    asOverride: 'no-sizes',
    drawing: bar.draw('slider', { detail: 'slider', orientation, ...call, ...axis.size(60, width) }),
    ...axis.size(Math.max(bar.number('min-slider-length'), 8), width),
  }));
  const names = [...STEPPER_PROPERTIES, 'fixed-slider-length'];
  const properties = Object.fromEntries(names.map((name) => [`-GtkScrollbar-${name}`, String(bar.flag(name))]));
  return [
    { selector: own, drawing: [fill(bar.parentBg)], css: per(target, properties, {}) },
    { selector: isUnderSteppers ? trough : whole, asOverride: 'no-sizes', drawing: [], inset: NO_INSET },
    ...troughParts,
    ...sliders,
    ...(hasSteppers ? stepperParts(bar, own, axis, isUnderSteppers ? width : breadth) : []),
  ];
}

export const SCROLLBARS: Place[] = AXES.map((axis) => ({
  section: 'Scrollbars',
  type: `Gtk${axis.letter.toUpperCase()}Scrollbar`,
  parts: (bar, target) => scrollbarParts(bar, axis, target),
}));
