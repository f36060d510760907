import { type Drawing, fill, ring } from '../../../paint/drawing.js';
import { edges } from '../../../paint/geometry.js';
import type { Widget } from '../../../paint/widget.js';
import { AXES, type Axis } from './axis.js';
import { PUSH_STATES, buttonDrawing } from './buttons.js';
import { NO_INSET, dividerColor, focusPart, labelText } from '../common.js';
import { type Part, type Place, type Target, per } from '../place.js';

const [LYING] = AXES as [Axis];

const troughOf = (bar: Widget, axis: Axis, breadth: number): Drawing =>
  bar.draw('box', { detail: 'trough', shadow: 'in', orientation: axis.orientation, ...axis.size(200, breadth) });

const barOf = (bar: Widget, axis: Axis, breadth: number): Drawing =>
  bar.draw('box', {
    detail: 'bar',
    state: 'PRELIGHT',
    shadow: 'out',
    orientation: axis.orientation,
    ...axis.size(140, breadth),
  });

function progressParts(bar: Widget, axis: Axis): Part[] {
  const own = `progressbar.${axis.orientation}`;
  const lying = axis === LYING;
  const thickness = lying ? bar.ythickness : bar.xthickness;
  const least = bar.number(lying ? 'min-horizontal-bar-height' : 'min-vertical-bar-width');
  const breadth = Math.max(least, 2 * thickness + bar.number(lying ? 'yspacing' : 'xspacing'), 2 * thickness + 1);
  const length = bar.number(lying ? 'min-horizontal-bar-width' : 'min-vertical-bar-height');
  const inner = breadth - 2 * thickness;
  return [
    {
      selector: `${own} > trough`,
      drawing: troughOf(bar, axis, breadth),
      inset: bar.thickness,
      ...axis.size(length, breadth),
    },
    { selector: `${own} > trough > progress`, drawing: barOf(bar, axis, inner), ...axis.size(undefined, inner) },
    { selector: `${own} > trough.empty > progress`, css: { opacity: '0' } },
    { selector: `${own}.osd > trough`, drawing: [], inset: NO_INSET, ...axis.size(0, 3) },
    { selector: `${own}.osd > trough > progress`, drawing: [fill(bar.base('SELECTED'))], ...axis.size(0, 3) },
  ];
}

const LEVEL_BREADTH = 8;

function levelParts(bar: Widget, target: Target): Part[] {
  const tint = (name: string): Drawing => [fill(bar.resources.standardColor(name))];
  return [
    ...AXES.flatMap((axis): Part[] => {
      const own = `levelbar.${axis.orientation}`;
      const trough = troughOf(bar, axis, LEVEL_BREADTH + 2 * bar.ythickness);
      return [
        { also: `${own} > trough`, drawing: trough, inset: bar.thickness },
        { also: `${own} block`, ...axis.size(1, LEVEL_BREADTH) },
        { also: `${own}.discrete block`, ...axis.size(per(target, 16, 8), LEVEL_BREADTH), margin: axis.edges(1, 0) },
        { also: `${own} block.filled`, drawing: barOf(bar, axis, LEVEL_BREADTH), inset: NO_INSET },
      ];
    }),
    { also: 'levelbar > trough > block.filled.low', drawing: tint('warning_color') },
    { also: 'levelbar > trough > block.filled.full', drawing: tint('success_color') },
  ];
}

const SWITCH_SIZE = 22;

/** A button that slides in a trough, which fills with the selection's colour when it is on. */
function switchParts(box: Widget, target: Target): Part[] {
  const [bar, button] = [box.child('GtkProgressBar'), box.child('GtkButton')];
  const radius = buttonDrawing(button, { shadow: 'out' }).find((shape) => shape.radius)?.radius;
  const well = (state: 'ACTIVE' | 'SELECTED' | 'INSENSITIVE'): Drawing => {
    const color = state === 'SELECTED' ? bar.base(state) : state === 'ACTIVE' ? box.mid(state) : box.bg(state);
    return [fill(color, undefined, radius), ring(dividerColor(box), 0, radius)];
  };
  return [
    { also: 'switch', drawing: well('ACTIVE'), inset: edges(1), css: { color: box.fg('NORMAL') } },
    { also: 'switch:checked', drawing: well('SELECTED'), inset: edges(1), css: { color: bar.text('SELECTED') } },
    {
      also: 'switch:disabled, switch:checked:disabled',
      drawing: well('INSENSITIVE'),
      inset: edges(1),
      css: { color: box.fg('INSENSITIVE') },
    },
    ...PUSH_STATES.filter(({ shadow }) => shadow === 'out').map(({ suffix, state, shadow }): Part => ({
      also: `switch${suffix} > slider`,
      // Some themes draw a button as no more than a tint, which the trough would show through.
      drawing: [
        fill(button.bg(state), undefined, radius),
        ...buttonDrawing(button, { state, shadow, width: SWITCH_SIZE, height: SWITCH_SIZE }),
      ],
      width: SWITCH_SIZE + 2,
      height: SWITCH_SIZE,
      margin: edges(-1),
    })),
    focusPart({ also: 'switch' }, target, button, { detail: 'button' }),
  ];
}

export const PROGRESS: Place[] = [
  {
    section: 'Progress bars',
    type: 'GtkProgressBar',
    parts: (bar) => [
      ...AXES.flatMap((axis) => progressParts(bar, axis)),
      { selector: 'progressbar > text:disabled', text: labelText(bar, 'INSENSITIVE') },
    ],
  },
  { section: 'Level bars and switches', type: 'GtkProgressBar', derived: true, parts: levelParts },
  { section: 'Level bars and switches', type: 'GtkHBox', derived: true, parts: switchParts },
];
