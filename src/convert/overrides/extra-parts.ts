import { BLACK, type Color, contrast, fromHex, mix } from '../../gtk/color.js';
import { propertyAssignment, stylePropertiesOf } from '../../gtk/style-properties.js';
import { fill } from '../../paint/drawing.js';
import { CONTRAST, DISTANCE } from '../../paint/thresholds.js';
import type { Widget } from '../../paint/widget.js';
import { edgeList, px } from '../css/text.js';
import { textOn } from '../palette/ground.js';
import { paletteOf } from '../palette/palette.js';
import { distance } from '../palette/seen-color.js';
import { labelText } from '../places/common.js';
import { AXES, axisOf } from '../places/gtk/axis.js';
import { ENTRY } from '../places/gtk/entries.js';
import { PROGRESS } from '../places/gtk/progress.js';
import { SCALES } from '../places/gtk/scales.js';
import { SCROLLBARS } from '../places/gtk/scrollbars.js';
import { AT_REST, BUTTON, PUSH_STATES } from '../places/gtk/buttons.js';
import { selectedRow } from '../places/gtk/lists.js';
import { NOTEBOOK } from '../places/gtk/notebooks.js';
import { SPIN_BUTTONS } from '../places/gtk/spin-buttons.js';
import { WINDOW } from '../places/gtk/windows.js';
import { type Part, type Place, type Target, on, per } from '../places/place.js';
import { LIST_BOX } from '../places/modern/lists.js';
import { BORDERS } from './properties.js';

type ExtraParts = (widget: Widget, target: Target) => Part[];

function windowParts(window: Widget): Part[] {
  const text = labelText(window.child('GtkContainer', 'GtkLabel'), 'NORMAL');
  const tint = [fill(mix(window.bg('NORMAL'), text.color, 0.1))];
  return [
    // Adwaita resets the font for the menu of an entry or a text view.
    { otherNodes: '.context-menu', text, isRoot: true, blendsIn: true },
    // Its info bars are pale, and take some of their text colours from the window.
    { otherNodes: 'infobar > revealer > box', drawing: tint, css: { color: text.color }, holdsLabels: 'enabled' },
    { otherNodes: `infobar button.flat${AT_REST}`, drawing: tint },
    { otherNodes: 'label.error', kind: 'ink', css: { color: paletteOf(window).window.error } },
  ];
}

/** GTK 4 marks a wrong entry by the colour of its text alone. */
const entryParts: ExtraParts = (entry, target) =>
  per(target, [], ['error', 'warning'] as const).map((kind) => ({
    selector: `entry.${kind}`,
    kind: 'role',
    css: { color: paletteOf(entry).view[kind] },
  }));

function progressParts(bar: Widget): Part[] {
  const [own, trough] = [bar.bg('PRELIGHT'), bar.bg('NORMAL')];
  // GTK 2's bevel sets a bar off from its trough. Without one, their colours have to differ.
  const standsOut = contrast(own, trough) >= CONTRAST.progressBar || distance(own, trough) >= DISTANCE.progressBar;
  const color = standsOut ? own : bar.bg('SELECTED');
  const { resources } = bar;
  return [
    ...AXES.flatMap(({ orientation }): Part[] => {
      const least = (side: string): string => px(Math.max(0, bar.number(`min-${orientation}-bar-${side}`) - BORDERS));
      const [along, across] = orientation === 'horizontal' ? ['width', 'height'] : ['height', 'width'];
      const breadth = { [`min-${across}`]: least(across) };
      const selector = `progressbar.${orientation} > trough`;
      return [
        { selector, css: { ...breadth, [`min-${along}`]: least(along) } },
        { selector: `${selector} > progress`, css: { ...breadth, 'background-color': color, 'border-color': color } },
      ];
    }),
    // Adwaita has a grey of its own for the text, which now lies above the bar. It follows the window's if that is set.
    { selector: 'progressbar', css: { color: resources.color(resources.windowStyle, 'fg', 'NORMAL') }, blendsIn: true },
  ];
}

const outlineOf = (face: Color): Color => mix(face, textOn(face, BLACK), 0.35);

const ADWAITA_BORDER = fromHex(0xcdc7c2);

/** A button has the window's colour, so it would vanish where the border has that too. */
function buttonOutline(button: Widget): Part[] {
  const face = button.bg('NORMAL');
  const css = { 'border-color': distance(face, ADWAITA_BORDER) < DISTANCE.otherFace ? outlineOf(face) : undefined };
  return [{ selector: 'button', kind: 'plain', css }];
}

function setsLength({ style, step }: Widget): boolean {
  const property = stylePropertiesOf(step.type).get('slider-length');
  return Boolean(property && propertyAssignment(style.properties, step.type, property));
}

/** Today a slider is centred on a thin trough and takes no room. It stays round unless the file gives it a length. */
function sliderParts(scale: Widget): Part[] {
  const axis = axisOf(scale);
  const breadth = Math.max(2, scale.number('slider-width') - BORDERS);
  const length = setsLength(scale) ? Math.max(2, scale.number('slider-length') - BORDERS) : breadth;
  const { width, height } = axis.size(length, breadth);
  const margin = edgeList(axis.edges(-(length >> 1), -(breadth >> 1)));
  const own = `scale.${axis.orientation}`;
  // Beside marks, the slider is a pointer from an image.
  const pointer = { 'background-color': 'transparent', 'min-width': '0', 'min-height': '0', margin: '0' };
  return [
    {
      selector: `${own} slider`,
      css: {
        'min-width': px(width),
        'min-height': px(height),
        margin,
        'border-color': outlineOf(scale.bg('NORMAL')),
      },
    },
    { selector: `${own}.marks-before slider, ${own}.marks-after slider`, css: pointer },
  ];
}

/** Adwaita keeps a clear band around a scrollbar's slider, which is this wide on both sides together. */
const SLIDER_BAND = 6;

/** The whole bar gets the breadth that it had in GTK 2. An overlay stays as thin as the theme has it, until it widens. */
function scrollbarParts(bar: Widget): Part[] {
  const axis = axisOf(bar);
  const within = (size: number): string => px(Math.max(2, size - SLIDER_BAND));
  const breadth = bar.number('slider-width') + 2 * bar.number('trough-border');
  const { width, height } = axis.size(within(bar.number('min-slider-length')), within(breadth));
  const own = `scrollbar.${axis.orientation}`;
  return [
    {
      selector: on(own, ' slider, .overlay-indicator.hovering slider, .overlay-indicator.dragging slider'),
      css: { 'min-width': width, 'min-height': height },
    },
    {
      selector: `${own}.overlay-indicator:not(.hovering):not(.dragging) slider`,
      css: { 'min-width': '0', 'min-height': '0' },
    },
  ];
}

/**
 * What the theme underneath draws in another way than our own themes do. These outrank the place's own parts.
 * A constant depends on no assignment, so it is never written: it only keeps the place's other rules off its nodes.
 */
export const EXTRA_PARTS = new Map<Place, ExtraParts>([
  ...PROGRESS.map((place) => [place, progressParts] as const),
  ...SCALES.map((place) => [place, sliderParts] as const),
  ...SCROLLBARS.map((place) => [place, scrollbarParts] as const),
  [WINDOW, windowParts],
  [BUTTON, buttonOutline],
  [ENTRY, entryParts],
  [
    SPIN_BUTTONS,
    (spin) => [
      ...PUSH_STATES.map(({ suffix, state }) => ({
        selector: `spinbutton > button${suffix}`,
        kind: 'inner' as const,
        drawing: [fill(spin.bg(state))],
        css: { color: spin.fg(state) },
      })),
      { selector: 'spinbutton', drawing: [fill(spin.base('NORMAL'))] },
      { selector: 'spinbutton:disabled', drawing: [fill(spin.base('INSENSITIVE'))] },
    ],
  ],
  [NOTEBOOK, (notebook) => [{ selector: 'notebook > header', drawing: [fill(notebook.parentBg)] }]],
  [
    LIST_BOX,
    // A view draws its selection, its rubber band and its cells with its own node.
    (view) => [
      { otherNodes: '.view:selected', ...selectedRow(view, true) },
      { otherNodes: '.view.rubberband', css: { 'background-color': 'transparent' } },
      { otherNodes: '.view.progressbar', drawing: [fill(view.bg('SELECTED'))] },
    ],
  ],
]);
