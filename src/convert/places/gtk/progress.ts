import { type Drawing, fill } from '../../../paint/drawing.js';
import type { Widget } from '../../../paint/widget.js';
import { AXES, type Axis } from './axis.js';
import { NO_INSET, labelText } from '../common.js';
import { type Part, type Place, allAs } from '../place.js';

const [LYING] = AXES as [Axis];

export const troughOf = (bar: Widget, axis: Axis, breadth: number): Drawing =>
  bar.draw('box', { detail: 'trough', shadow: 'in', orientation: axis.orientation, ...axis.size(200, breadth) });

export const barOf = (bar: Widget, axis: Axis, breadth: number): Drawing =>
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

export const PROGRESS: Place[] = [
  {
    section: 'Progress bars',
    type: 'GtkProgressBar',
    parts: (bar) =>
      allAs({ asOverride: 'no-sizes' }, [
        ...AXES.flatMap((axis) => progressParts(bar, axis)),
        { selector: 'progressbar > text:disabled', text: labelText(bar, 'INSENSITIVE') },
      ]),
  },
];
