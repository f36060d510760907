import { type Color, contrast, mix, shade } from '../../../gtk/color.js';
import { type Drawing, fill } from '../../../paint/drawing.js';
import { edges, inset } from '../../../paint/geometry.js';
import { CONTRAST, DISTANCE } from '../../../paint/thresholds.js';
import type { Widget } from '../../../paint/widget.js';
import { called, textOn } from '../../palette/ground.js';
import { type Palette, paletteOf } from '../../palette/palette.js';
import { recolored } from '../../palette/recolor.js';
import { distance, isNear, seenColor } from '../../palette/seen-color.js';
import { CONTENT_SIZE, NO_INSET, focusPart, themeIcon } from '../common.js';
import { AXES } from '../gtk/axis.js';
import { PUSH_STATES, buttonDrawing } from '../gtk/buttons.js';
import { barOf, troughOf } from '../gtk/progress.js';
import { type Part, type Place, type Target, allAs, per } from '../place.js';

const section = 'Level bars, switches and spinners';
const LEVEL_BREADTH = 8;

function levelParts(bar: Widget, target: Target): Part[] {
  return AXES.flatMap((axis): Part[] => {
    const own = `levelbar.${axis.orientation}`;
    return [
      {
        otherNodes: `${own} > trough`,
        drawing: troughOf(bar, axis, LEVEL_BREADTH + 2 * bar.ythickness),
        inset: bar.thickness,
      },
      ...allAs({ asOverride: 'own-layout' }, [
        { otherNodes: `${own} block`, ...axis.size(1, LEVEL_BREADTH) },
        {
          otherNodes: `${own}.discrete block`,
          ...axis.size(per(target, 16, 8), LEVEL_BREADTH),
          margin: axis.edges(1, 0),
        },
        { otherNodes: `${own} block.filled`, drawing: barOf(bar, axis, LEVEL_BREADTH), inset: NO_INSET },
      ]),
    ];
  });
}

function levelMarks(bar: Widget): Part[] {
  const { warning, success } = paletteOf(bar);
  const marks = AXES.flatMap((axis) =>
    Object.entries({ low: warning, full: success }).map(([level, ground]): Part => ({
      otherNodes: `levelbar.${axis.orientation} block.filled.${level}`,
      drawing: recolored(bar, ground.fill, (own) => barOf(own, axis, LEVEL_BREADTH)),
      inset: NO_INSET,
    })),
  );
  return [...marks, { otherNodes: 'levelbar:disabled', css: { opacity: '0.5' } }];
}

const SWITCH_SIZE = 22;

const hasHue = ({ red, green, blue }: Color): boolean =>
  Math.max(red, green, blue) - Math.min(red, green, blue) >= DISTANCE.otherFace;

/** The accent, unless that looks like `off`. A theme that selects in dark grey may have its colour in the selected text. */
function switchedOn({ accent, selection, window }: Palette, off: Color): Color {
  const standsOut = (color: Color): boolean =>
    hasHue(color) ? distance(color, off) >= DISTANCE.otherFace : contrast(color, off) >= CONTRAST.switchedOn;
  const tints = [0.3, 0.5, 0.7].map((step) => mix(accent.fill, window.text, step));
  return [accent.fill, ...[selection.text].filter(hasHue), ...tints].find(standsOut) ?? window.text;
}

/** A button that slides in a pressed one, which has the accent's colour when the switch is on. */
function switchParts(button: Widget, target: Target): Part[] {
  const { window, accent } = paletteOf(button);
  const darker = shade(window.fill, 0.75);
  const off = called('switch_bg_color', isNear(darker, window.fill) ? mix(window.fill, window.text, 0.2) : darker);
  const on = called('switch_checked_bg_color', switchedOn(paletteOf(button), off));
  const well = (otherNodes: string, face: Color, color: Color): Part => ({
    otherNodes,
    drawing: recolored(button, face, (own) =>
      buttonDrawing(own, { state: 'ACTIVE', shadow: 'in', width: 2 * SWITCH_SIZE, height: SWITCH_SIZE }),
    ),
    inset: edges(1),
    css: { color },
  });
  const faded = button.fg('INSENSITIVE');
  const sliders = PUSH_STATES.filter(({ shadow }) => shadow === 'out').map(({ suffix, state, shadow }): Part => {
    const own = buttonDrawing(button, { state, shadow, width: SWITCH_SIZE, height: SWITCH_SIZE });
    // Some themes draw a button as no more than a tint, which the well would show through.
    const backing: Drawing = seenColor(own).alpha < 1 ? [fill(button.bg(state), inset(1))] : [];
    return {
      otherNodes: `switch${suffix} > slider`,
      drawing: [...backing, ...own],
      width: SWITCH_SIZE + 2,
      height: SWITCH_SIZE,
      margin: edges(-1),
    };
  });
  return [
    well('switch', off, window.text),
    well('switch:checked', on, textOn(on, accent.text)),
    { otherNodes: 'switch:disabled', css: { color: faded, opacity: '0.6' } },
    ...sliders,
    focusPart({ otherNodes: 'switch' }, target, button, { detail: 'button' }),
  ];
}

const SPINNER: Part[] = [
  { otherNodes: 'spinner', width: CONTENT_SIZE, height: CONTENT_SIZE, css: themeIcon('process-working-symbolic') },
  { otherNodes: 'spinner:not(:checked)', css: { opacity: '0' } },
  { otherNodes: 'spinner:checked', css: { animation: 'spin 1s linear infinite' } },
  { otherNodes: 'spinner:checked:disabled', css: { opacity: '0.4' } },
];

export const GAUGES: Place[] = [
  { section, type: 'GtkProgressBar', derived: true, parts: levelParts },
  { section, type: 'GtkButton', derived: true, parts: switchParts },
];

export const GAUGE_STATES: Place = {
  section,
  type: 'GtkProgressBar',
  derived: true,
  parts: (bar) => [...levelMarks(bar), ...SPINNER],
};
