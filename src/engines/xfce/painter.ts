import { BLACK, type Color, shade } from '../../gtk/color.js';
import type { OptionValue } from '../../gtk/values.js';
import { type Drawing, bevel, fill, gradient, ring, row, stamp, within } from '../../paint/drawing.js';
import { area } from '../../paint/geometry.js';
import { pixelArt } from '../../paint/mark.js';
import type { DrawCall, Painter } from '../../paint/painter.js';
import { oriented } from '../../paint/turn.js';
import type { Widget } from '../../paint/widget.js';
import { lowered, notebookWith, raised, ridges } from '../common/flat.js';
import { DIRECTIONS } from '../common/shapes.js';
import { isSpinHalf } from '../stock/painter.js';
import { xfceOptions } from './options.js';

/** An option of the `boxfill` block. */
function fillOption(widget: Widget, name: string): OptionValue | undefined {
  const groups = widget.style.engine?.groups ?? [];
  for (const group of groups) widget.resources.carry(group);
  return (
    groups.find(({ options }) => options.has(name))?.options.get(name)?.value ??
    xfceOptions.groups?.boxfill?.[name]?.default
  );
}

function boxFill(call: DrawCall): Drawing {
  const { widget, state, detail, width, height } = call;
  if (fillOption(widget, 'fill_style') !== 'gradient' || widget.style.pixmaps.has(state))
    return widget.draw('background', call);
  const isUpright = detail === 'vscrollbar' || (detail !== 'hscrollbar' && height > width);
  const direction = DIRECTIONS[String(fillOption(widget, 'orientation'))] ?? (isUpright ? [1, 0] : [0, 1]);
  const factors = ['shade_start', 'shade_end'].map((name) => Number(fillOption(widget, name)));
  // What is sunken is darkest at the top.
  if (state === 'ACTIVE' || detail === 'trough') factors.sort((a, b) => a - b);
  return [
    fill({ ...gradient(direction, ...factors.map((factor) => shade(widget.bg(state), factor))), toCorner: true }),
  ];
}

const isSmooth = (widget: Widget): boolean => widget.options.flag('smooth_edge');

function sunken(call: DrawCall, isThick: boolean): Drawing {
  const { widget, state, detail } = call;
  const [light, mid, dark] = [widget.light(state), widget.mid(state), widget.dark(state)];
  if (detail === 'trough') return [ring(isSmooth(widget) ? widget.bg('NORMAL') : widget.dark('ACTIVE'))];
  if (!isThick) return [lowered(call)];
  return isSmooth(widget) ? [ring(dark, 0, 1), bevel(mid, light, 1)] : [lowered(call), bevel(BLACK, dark, 1)];
}

const hardEdge = ({ widget, state }: DrawCall): Drawing => [
  bevel(widget.dark(state), BLACK),
  bevel(widget.light(state), widget.dark(state), 1),
];

function standing(call: DrawCall, isThick: boolean): Drawing {
  const { widget, state, detail } = call;
  const [light, mid, dark] = [widget.light(state), widget.mid(state), widget.dark(state)];
  if (['menubar', 'toolbar', 'handlebox', 'handlebox_bin'].includes(detail))
    return [ring({ top: detail === 'menubar' ? undefined : light, bottom: dark }), ...(isThick ? [row(mid, -2)] : [])];
  if (isSmooth(widget) && (detail === 'bar' || detail === 'menu')) return [ring(dark)];
  if (!isThick || (isSmooth(widget) && detail === 'frame')) return [raised(call)];
  if (!isSmooth(widget)) return hardEdge(call);
  const radius = widget.isA('GtkRange') ? 0 : 1;
  return [ring(dark, 0, radius), bevel(light, mid, 1)];
}

function shadow(call: DrawCall): Drawing | undefined {
  const { widget, state } = call;
  const thickness = Math.min(widget.xthickness, widget.ythickness);
  if (call.shadow === 'none' || (thickness < 1 && call.detail !== 'trough')) return [];
  if (call.shadow === 'in') return sunken(call, thickness > 1);
  if (call.shadow === 'out') return standing(call, thickness > 1);
  if (thickness > 1) return undefined;
  return [ring(call.shadow === 'etched-in' ? widget.dark(state) : widget.light(state))];
}

function box(call: DrawCall): Drawing {
  const { widget, detail, state } = call;
  // A spin button is one field, whose halves show only under the pointer.
  if (detail === 'spinbutton')
    return [
      fill(widget.base(call.disabled ? 'INSENSITIVE' : state)),
      ...within(area({ left: -2 }), widget.draw('shadow', call)),
    ];
  if (isSpinHalf(call) && state !== 'PRELIGHT' && state !== 'ACTIVE') return [];
  return [...boxFill(call), ...widget.draw('shadow', call)];
}

function grip(call: DrawCall): Drawing {
  const { widget, state, width, height } = call;
  const orientation = height > width ? 'vertical' : 'horizontal';
  const breadth = Math.min(width, height);
  const style = widget.options.word('grip_style');
  if (style === 'slide') {
    const margin = (breadth - 3) >> 1;
    return within(area({ left: margin, top: margin, right: margin, bottom: margin }), [
      fill(widget.base('SELECTED')),
      lowered(call),
    ]);
  }
  const inner = breadth - 2 * (orientation === 'vertical' ? widget.xthickness : widget.ythickness);
  const length = inner > 8 ? inner - 4 : inner;
  // Lines that would be one pixel long do not show.
  return style === 'rough' && length > 1
    ? oriented(orientation, ridges(5, length, widget.dark(state), widget.light(state), 2))
    : [];
}

const ART = {
  check: {
    frame: ['ddddddddddd', ...Array<string>(9).fill('d.........d'), 'ddddddddddd'],
    sign: ['     xx', '    xxx', 'xx xxx ', 'xxxxx  ', 'xxxx   ', 'xxx    ', 'xx     '],
  },
  option: {
    frame: [
      '   ddddd   ',
      '  d.....d  ',
      ' d.......d ',
      ...Array<string>(5).fill('d.........d'),
      ' d.......d ',
      '  d.....d  ',
      '   ddddd   ',
    ],
    sign: [' xxx ', 'xxxxx', 'xxxxx', 'xxxxx', ' xxx '],
  },
};

const indicator =
  (kind: keyof typeof ART) =>
  ({ widget, state, detail, shadow: value, width }: DrawCall): Drawing => {
    const isInMenu = detail === kind;
    const colors: Record<string, Color> = {
      d: widget.dark(state),
      x: isInMenu ? widget.fg(state) : widget.text(state),
      ...(!isInMenu && { '.': widget.base(state) }),
    };
    const sign = value === 'in' ? ART[kind].sign : Array<string>(3).fill('xxxxxxx');
    // The frame is 11 pixels wide in any box under 15. In a larger one it leaves two pixels free on each side.
    const where =
      width < 15 ? area({ left: 0, top: 0, width: 11, height: 11 }) : area({ left: 2, top: 2, right: 2, bottom: 2 });
    return within(where, [
      fill(pixelArt(ART[kind].frame, colors)),
      ...(value === 'out' ? [] : [stamp(pixelArt(sign, colors))]),
    ]);
  };

export const xfcePainter: Painter = {
  box,
  shadow,
  ...notebookWith((call) => (isSmooth(call.widget) ? [ring(call.widget.dark(call.state))] : hardEdge(call))),
  slider: (call) => [...box(call), ...grip(call)],
  handle: grip,
  check: indicator('check'),
  option: indicator('option'),
};
