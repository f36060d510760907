import { fill, hasImages } from '../../../paint/drawing.js';
import { type Side, CORNER_SIDES, OPPOSITE, area, edges } from '../../../paint/geometry.js';
import type { Widget } from '../../../paint/widget.js';
import { px } from '../../css/text.js';
import { textOn } from '../../palette/ground.js';
import { paletteOf } from '../../palette/palette.js';
import { seenColor } from '../../palette/seen-color.js';
import { labelText, plainText } from '../common.js';
import { buttonDrawing, faceOf, pressedInset } from '../gtk/buttons.js';
import { type Part, type Place, type Target, allAs, on, per } from '../place.js';
import { cornersOf, isUnnoticedChange, outlineDepth } from './manner.js';
import { pillBorder, withoutEnds } from './pills.js';

/** Each kind of child of a linked box, and the way from it to the node that is drawn. */
const linkedChildren = (target: Target): (readonly [string, string])[] => [
  ['button:not(.combo)', ''],
  ['entry:not(.combo)', ''],
  ['combobox', ' button.combo:only-child'],
  ...per(
    target,
    [],
    ['menubutton', 'dropdown'].map((node) => [node, ' > button'] as const),
  ),
];

/** The linked boxes whose first child is on each side. GTK 3 keeps a box's nodes in the order of the screen. */
const boxesStartingAt = (target: Target): Partial<Record<Side, string>> => ({
  left: per(
    target,
    '.linked:not(.vertical):not(.path-bar), .linked.path-bar:dir(ltr)',
    '.linked:not(.vertical):dir(ltr)',
  ),
  right: per(target, '.linked.path-bar:dir(rtl)', '.linked:not(.vertical):dir(rtl)'),
  top: '.linked.vertical',
});

/** For a control's side that meets another control: rounded ones lose their corners there, and share one line. */
export function joinedAt(side: Side, button: Widget): Part['css'] {
  const drawing = buttonDrawing(button, { shadow: 'out' });
  // Bevels and square images just stand in a row, as they did in GTK 2.
  if (!cornersOf(drawing)) return {};
  const depth = outlineDepth(drawing, button.parentBg) ?? 0;
  const corners = CORNER_SIDES.filter((sides) => sides.includes(side));
  return {
    ...Object.fromEntries(corners.map(([x, y]) => [`border-${y}-${x}-radius`, '0'])),
    [`border-${side}-color`]: depth ? 'transparent' : undefined,
    [`margin-${side}`]: side === 'left' || side === 'top' ? px(-1 - 2 * depth) : undefined,
  };
}

/** A dialog's answers stay apart, as they were in GTK 2. The default button has a frame, and so other measures. */
function linkedPills(button: Widget, target: Target): Part[] {
  const border = pillBorder(button);
  if (!border) return [];
  return (['left', 'right'] as const).flatMap((start) => {
    const boxes = on(boxesStartingAt(target)[start] ?? '', ':not(.dialog-action-area)');
    const cuts: Record<string, Side[]> = {
      ':first-child:not(:last-child)': [OPPOSITE[start]],
      ':not(:first-child):not(:last-child)': ['left', 'right'],
      ':not(:first-child):last-child': [start],
    };
    return Object.entries(cuts).map(([position, cut]) => ({
      otherNodes: on(
        boxes,
        ` > button:not(.default)${position}${per(target, '', `,  > menubutton${position} > button`)}`,
      ),
      css: withoutEnds(border, cut),
    }));
  });
}

function linkedParts(button: Widget, target: Target): Part[] {
  if (!cornersOf(buttonDrawing(button, { shadow: 'out' }))) return linkedPills(button, target);
  const children = (position: string): string =>
    linkedChildren(target)
      .map(([child, drawn]) => ` > ${child}:not(${position})${drawn}`)
      .join(', ');
  return (Object.entries(boxesStartingAt(target)) as [Side, string][]).flatMap(([start, boxes]) => [
    { otherNodes: on(boxes, children(':first-child')), css: joinedAt(start, button) },
    { otherNodes: on(boxes, children(':last-child')), css: joinedAt(OPPOSITE[start], button) },
  ]);
}

/** CSS cannot round a border image. */
function circularParts(button: Widget, target: Target): Part[] {
  if (hasImages(buttonDrawing(button, { shadow: 'out' }))) return [];
  const buttons = per(target, 'button.circular', 'button.circular, menubutton.circular > button');
  const round = { 'border-radius': '9999px', '-gtk-outline-radius': per(target, '9999px', undefined) };
  return [{ otherNodes: buttons, css: round }];
}

const DOT_SIZE = 7;

/** A dot after the name of a page that needs attention. The room for it is always there, so that nothing moves. */
function attentionParts(button: Widget): Part[] {
  const palette = paletteOf(button);
  const face = faceOf(button, { shadow: 'out' }, palette.window.fill);
  const pages = [
    ['stackswitcher > button', ':not(:checked)', palette.ground('button', face, button.fg('NORMAL'))],
    ['stacksidebar row', ':not(:selected)', palette.view],
  ] as const;
  return pages.flatMap(([page, unseen, { accent }]): Part[] => {
    const marked = on(`${page}.needs-attention${unseen}`, ' > label,  > image');
    const css = {
      'background-image': ['radial-gradient(farthest-side,', accent, '90%, transparent)'],
      'background-size': `${px(DOT_SIZE)} ${px(DOT_SIZE)}`,
      'background-position': 'right 2px',
      'background-repeat': 'no-repeat',
    };
    return [
      { otherNodes: on(page, ' > label,  > image'), inset: edges(DOT_SIZE + 2, 0) },
      { otherNodes: marked, css },
      { otherNodes: on(marked, ':dir(rtl)'), css: { 'background-position': 'left 2px' } },
    ];
  });
}

/**
 * A pressed button is all that tells the current page, or that a mode is on. So it stays pressed under the pointer, where
 * GTK 2 would light it. It gets a line where the theme draws it much like any other, and text that can be read.
 */
function chosenParts(button: Widget, target: Target): Part[] {
  const { window, canRead } = paletteOf(button);
  const pressed = buttonDrawing(button, { state: 'ACTIVE', shadow: 'in' });
  const [own, face] = [labelText(button.child('GtkLabel'), 'ACTIVE'), seenColor(pressed, window.fill)];
  const text = canRead(own.color, face) ? own : plainText(own.widget, textOn(face, window.text));
  const look = { inset: pressedInset(button), text };
  const line = fill(window.accent, area({ left: 3, right: 3, bottom: 2, height: 2 }));
  const atRest = {
    'stackswitcher > button.radio, stackswitcher > button.toggle, headerbar button.toggle': buttonDrawing(button, {
      shadow: 'out',
    }),
    'button.toggle.flat': [],
  };
  const mended = Object.entries(atRest).flatMap(([buttons, drawing]): Part[] => {
    const isFaint = isUnnoticedChange(drawing, pressed, window.fill);
    if (!isFaint && text === own) return [];
    return [
      { otherNodes: on(buttons, ':checked:not(:disabled)'), drawing: isFaint ? [...pressed, line] : pressed, ...look },
    ];
  });
  return [
    ...allAs({ kind: 'chosen' }, [
      ...mended,
      { otherNodes: 'stackswitcher > button:checked:hover', drawing: pressed, ...look },
    ]),
    ...per(target, [], [{ otherNodes: 'button.keyboard-activating', drawing: pressed, ...look }]),
  ];
}

const GTK4_SPACING: Part[] = [
  { otherNodes: 'button > box', css: { 'border-spacing': '4px' } },
  { otherNodes: 'stackswitcher > button.text-button', css: { 'min-width': '62px' } },
];

export const BUTTON_GROUPS: Place = {
  section: 'Linked and round buttons, and stack switchers',
  type: 'GtkButton',
  derived: true,
  parts: (button, target) => [
    ...allAs({ kind: 'touch-up' }, [...linkedParts(button, target), ...circularParts(button, target)]),
    ...attentionParts(button),
    ...chosenParts(button, target),
    ...per(target, [], GTK4_SPACING),
  ],
};
