import { isDeepStrictEqual } from 'node:util';
import { BLACK, type Color, mix } from '../../../gtk/color.js';
import type { State } from '../../../gtk/states.js';
import { type Drawing, type Shape, fill, ring } from '../../../paint/drawing.js';
import { type Edges, WHOLE, area, edges } from '../../../paint/geometry.js';
import type { Shadow } from '../../../paint/painter.js';
import type { Widget } from '../../../paint/widget.js';
import { dyed } from '../../palette/dye.js';
import { textOn } from '../../palette/ground.js';
import { distance, isTakenFor, seenColor } from '../../palette/seen-color.js';
import { fittedInRow, focusPart, focusRoom, labelText } from '../common.js';
import { type Lettering, type Nodes, type Part, type Place, type Target, at, per } from '../place.js';

export type Indicator = 'check' | 'option';

/** The node of each in GTK 3 and 4. */
export const INDICATOR_NODES: Record<Indicator, string> = { check: 'check', option: 'radio' };

const VALUES: readonly { suffix: string; shadow: Shadow; icon?: Record<Indicator, string> }[] = [
  { suffix: '', shadow: 'out' },
  { suffix: ':checked', shadow: 'in', icon: { check: 'object-select-symbolic', option: 'media-record-symbolic' } },
  {
    suffix: ':indeterminate',
    shadow: 'etched-in',
    icon: { check: 'list-remove-symbolic', option: 'list-remove-symbolic' },
  },
];

export interface IndicatorLook {
  kind: Indicator;
  detail: string;
  size: number;
  margin?: Partial<Edges>;
  /** The nodes in each state. */
  states: readonly (readonly [Nodes, State])[];
  /** Where a mark shows on its own, as in a menu, and not on a fill. */
  ink?(state: State): Color;
}

/** A mark of fewer pixels than a square of four is easily missed. */
function isSpeck(shape: Shape): boolean {
  if (shape.kind !== 'fill' || !('figures' in shape.paint)) return false;
  const touched = (start: number, length: number): number => Math.ceil(start + length) - Math.floor(start);
  const pixels = shape.paint.figures.map((figure) =>
    'rect' in figure ? touched(figure.rect[0], figure.rect[2]) * touched(figure.rect[1], figure.rect[3]) : Infinity,
  );
  return pixels.reduce((sum, each) => sum + each, 0) < 16;
}

/** Two files with the same pixels count as one. */
function looksSame(first: Drawing, second: Drawing): boolean {
  const lookOf = (shape: Shape): unknown => {
    const image = shape.kind === 'nine-slice' ? shape.picture : shape.kind === 'fill' && shape.paint;
    return image && 'pixels' in image ? image.pixels : shape;
  };
  return isDeepStrictEqual(first.map(lookOf), second.map(lookOf));
}

/** A check box or a radio button's circle: off, on and in between, in each state. */
export function indicatorParts(widget: Widget, { kind, detail, size, margin, states, ink }: IndicatorLook): Part[] {
  const radius = kind === 'option' ? size / 2 : 0;
  const plain = (state: State): Drawing =>
    ink ? [] : [fill(widget.base(state), WHOLE, radius), ring(widget.dark(state), 0, radius)];
  const square = { width: size, height: size };
  const drawn = (state: State, shadow: Shadow): Drawing => widget.draw(kind, { detail, state, shadow, ...square });
  // Many themes have little or nothing for the value in between, which was rare in GTK 2, so it gets a dash.
  const mixed = (state: State): Drawing => {
    const [own, off] = [drawn(state, 'etched-in'), drawn(state, 'out')];
    const [face, offFace] = [seenColor(own, widget.parentBg), seenColor(off, widget.parentBg)];
    const isFaint = own.some(isSpeck) && isTakenFor(face, offFace);
    if (own.length && !isFaint && ![off, drawn(state, 'in')].some((other) => looksSame(own, other))) return own;
    const legible = (own: State): Color => textOn(offFace, widget.text(own), widget.fg(own));
    const color = ink?.(state) ?? (state === 'INSENSITIVE' ? mix(offFace, legible('NORMAL'), 0.5) : legible(state));
    return [...off, fill(color, area({ width: size - 2 * (size >> 2), height: size % 2 || size < 14 ? 3 : 2 }))];
  };
  // Some themes have one image for a disabled box, ticked or not. Then the usual tick is shown, grey and faded.
  const ticked = (state: State): Drawing => {
    const own = drawn(state, 'in');
    if (state === 'NORMAL' || !looksSame(own, drawn(state, 'out'))) return own;
    const usual = drawn('NORMAL', 'in');
    return state === 'INSENSITIVE' ? dyed(usual, BLACK, mix(BLACK, widget.parentBg, 0.3)) : usual;
  };
  const drawingOf = (state: State, shadow: Shadow): Drawing =>
    shadow === 'out' ? drawn(state, shadow) : shadow === 'in' ? ticked(state) : mixed(state);
  return states.flatMap(([nodes, state]) =>
    VALUES.map(({ suffix, shadow, icon }): Part => ({
      ...at(nodes, suffix),
      asOverride: 'bordered',
      ...fittedInRow(drawingOf(state, shadow), square, margin),
      standIn: { icon: icon?.[kind], color: ink?.(state) ?? widget.text(state), drawing: plain(state) },
    })),
  );
}

const LABEL_STATES: readonly (readonly [string, State])[] = [
  ['', 'NORMAL'],
  [':hover', 'PRELIGHT'],
  [':active', 'ACTIVE'],
  [':disabled', 'INSENSITIVE'],
  [':checked', 'ACTIVE'],
  [':checked:hover', 'PRELIGHT'],
  [':checked:active', 'ACTIVE'],
  [':checked:disabled', 'INSENSITIVE'],
];

/** A focus ring around the whole button takes its room before the indicator, not before the label. */
const roomOutside = (button: Widget): number => (button.flag('interior-focus') ? 0 : focusRoom(button));

/** What lies behind the whole button while it is under the pointer. */
export const highlightOf = (button: Widget): Drawing =>
  button.draw('flatBox', { detail: 'checkbutton', state: 'PRELIGHT', shadow: 'etched-out' });

function rowParts(selector: string, button: Widget, target: Target): Part[] {
  const label = button.child('GtkLabel');
  const [spacing, room] = [button.number('indicator-spacing'), focusRoom(button)];
  // A state's colour often repeats the usual one under another name, and can then follow the surroundings as that does.
  const text = (state: State): Lettering =>
    labelText(label, state === 'ACTIVE' && !distance(label.fg(state), label.fg('NORMAL')) ? 'NORMAL' : state);
  return [
    ...LABEL_STATES.map(([suffix, state]): Part => ({
      selector: selector + suffix,
      drawing: suffix.includes(':hover') ? highlightOf(button) : [],
      inset: edges(roomOutside(button), room),
      text: text(state),
      blendsIn: !suffix.includes(':hover'),
      holdsLabels: suffix ? undefined : 'all',
    })),
    {
      selector: `${selector} > label`,
      asOverride: 'growth-only',
      margin: edges(spacing + room - roomOutside(button), 0),
    },
    focusPart({ selector }, target, button, { detail: 'checkbutton' }),
  ];
}

/** GTK 1.2 puts a check box a little below and to the right of where it has made room for it. */
function indicatorMargin(button: Widget, kind: Indicator): Edges {
  const spacing = button.number('indicator-spacing');
  const offset = button.dialect === 'gtk1' && kind === 'check' && !button.flag('patched') ? 1 : 0;
  return { left: spacing + offset, top: spacing + offset, right: spacing - offset, bottom: spacing - offset };
}

const place = (type: string, kind: Indicator, detail: string, gtk3: string): Place => ({
  section: 'Check and radio buttons',
  type,
  parts(button, target) {
    const own = per(target, gtk3, 'checkbutton');
    const nodes = { selector: `${own} > ${INDICATOR_NODES[kind]}`, otherNodes: INDICATOR_NODES[kind] };
    const states = LABEL_STATES.slice(0, 4).map(([suffix, state]) => [at(nodes, suffix), state] as const);
    const look = {
      kind,
      detail,
      states,
      size: button.number('indicator-size'),
      margin: indicatorMargin(button, kind),
    };
    // GTK 4 has one node for both kinds of button.
    return [...(own === gtk3 ? rowParts(own, button, target) : []), ...indicatorParts(button, look)];
  },
});

export const CHECKS: Place[] = [
  place('GtkCheckButton', 'check', 'checkbutton', 'checkbutton'),
  place('GtkRadioButton', 'option', 'radiobutton', 'radiobutton'),
];
