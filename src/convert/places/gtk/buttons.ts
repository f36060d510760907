import type { Color } from '../../../gtk/color.js';
import type { State } from '../../../gtk/states.js';
import { type Drawing, isTint, within } from '../../../paint/drawing.js';
import { type Edges, addEdges, area, edges } from '../../../paint/geometry.js';
import type { Shadow } from '../../../paint/painter.js';
import type { DrawOptions, Widget } from '../../../paint/widget.js';
import { isLegible, textOn } from '../../palette/ground.js';
import { paletteOf } from '../../palette/palette.js';
import { isNear, seenColor } from '../../palette/seen-color.js';
import { CONTENT_SIZE, focusPart, focusRoom, labelText, plainText } from '../common.js';
import { type Lettering, type Nodes, type Part, type Place, type Target, at, per } from '../place.js';
import { linkColors } from './windows.js';

const section = 'Buttons';

export interface ButtonState {
  suffix: string;
  state: State;
  shadow: Shadow;
}

/** `:checked` follows `:active`, so that the two can share a rule. */
export const TOGGLE_STATES: readonly ButtonState[] = [
  { suffix: '', state: 'NORMAL', shadow: 'out' },
  { suffix: ':hover', state: 'PRELIGHT', shadow: 'out' },
  { suffix: ':active', state: 'ACTIVE', shadow: 'in' },
  { suffix: ':checked', state: 'ACTIVE', shadow: 'in' },
  { suffix: ':disabled', state: 'INSENSITIVE', shadow: 'out' },
  { suffix: ':checked:hover', state: 'PRELIGHT', shadow: 'in' },
  { suffix: ':checked:active', state: 'ACTIVE', shadow: 'in' },
  { suffix: ':checked:disabled', state: 'INSENSITIVE', shadow: 'in' },
];

export const PUSH_STATES = TOGGLE_STATES.filter(({ suffix }) => !suffix.includes(':checked'));

/** A flat button that has nothing to show. */
export const AT_REST = ':not(:hover):not(:active):not(:checked)';

export const buttonInset = (button: Widget): Edges =>
  addEdges(button.thickness, button.border('inner-border', 1), edges(focusRoom(button)));

/** A pressed button moves what it holds. */
export function pressedInset(button: Widget, inset = buttonInset(button)): Edges {
  const shift = (name: string, near: number, far: number): number =>
    Math.max(-near, Math.min(far, button.number(name)));
  const x = shift('child-displacement-x', inset.left, inset.right);
  const y = shift('child-displacement-y', inset.top, inset.bottom);
  return addEdges(inset, { left: x, right: -x, top: y, bottom: -y });
}

export const buttonDrawing = (button: Widget, call: DrawOptions): Drawing =>
  button.draw('box', { detail: 'button', width: 80, height: 28, ...call });

export interface ButtonLook {
  states?: readonly ButtonState[];
  inset?: Edges;
  /** The least width of what it holds. */
  content?: number;
  text?(state: State): Lettering;
  call?: DrawOptions;
  /** The room between the node's edge and the button, which its focus ring keeps too. */
  around?: number;
  /** Adds to what the engine draws. */
  decorate?(drawing: Drawing, state: State): Drawing;
}

export function buttonFocus(nodes: Nodes, button: Widget, target: Target, { call, around = 0 }: ButtonLook = {}): Part {
  const depth = button.flag('interior-focus')
    ? Math.min(button.xthickness, button.ythickness) + button.number('focus-padding')
    : 0;
  return focusPart(nodes, target, button, { detail: 'button', ...call }, depth + around);
}

/** A button in each of its states. */
export function buttonParts(nodes: Nodes, button: Widget, target: Target, look: ButtonLook = {}): Part[] {
  const { states = TOGGLE_STATES, inset = buttonInset(button), call, decorate = (drawing) => drawing } = look;
  const text = look.text ?? ((state) => labelText(button.child('GtkLabel'), state));
  const least = {
    width: inset.left + inset.right + (look.content ?? CONTENT_SIZE),
    height: inset.top + inset.bottom + CONTENT_SIZE,
  };
  return [
    ...states.map(({ suffix, state, shadow }): Part => ({
      ...at(nodes, suffix),
      ...least,
      drawing: decorate(buttonDrawing(button, { state, shadow, ...call }), state),
      inset: shadow === 'in' ? pressedInset(button, inset) : inset,
      text: text(state),
      holdsLabels: suffix ? undefined : 'all',
    })),
    buttonFocus(nodes, button, target, look),
  ];
}

/** With no fill of its own, a flat button's text follows what it lies on. */
export const flatParts = (nodes: Nodes, button: Widget, label = button.child('GtkLabel')): Part[] => [
  {
    ...at(nodes, AT_REST),
    asOverride: 'flat-button',
    drawing: [],
    inset: buttonInset(button),
    text: labelText(label, 'NORMAL'),
    blendsIn: true,
  },
  {
    ...at(nodes, `${AT_REST}:disabled`),
    asOverride: 'no-sizes',
    drawing: [],
    inset: buttonInset(button),
    text: labelText(label, 'INSENSITIVE'),
  },
];

/** What some engines lay over the face of a button that has the focus. */
export const focusTint = (button: Widget, look?: ButtonLook): Drawing =>
  buttonFocus({}, button, 'gtk3', look).focus?.filter(isTint) ?? [];

/**
 * A focus that changes the face: GTK 1.2 shrinks the button to make room for the ring, and some engines tint it. Other
 * buttons than plain ones with a text, and those under the pointer, make do with an outline.
 */
function focusedParts(nodes: Nodes, button: Widget, target: Target, look: ButtonLook = {}): Part[] {
  const { inset = buttonInset(button), decorate = (drawing) => drawing } = look;
  const focused = at(nodes, `.text-button:not(.flat)${per(target, ':focus', ':focus:focus-visible')}${AT_REST}`);
  const face = (drawing: Drawing): Part => ({
    ...focused,
    asOverride: 'own-layout',
    drawing: decorate(drawing, 'NORMAL'),
    inset,
  });
  const call = { ...look.call, focused: true };
  const box = (): Drawing => buttonDrawing(button, { ...call, shadow: 'out' });
  if (button.dialect === 'gtk1')
    return [
      {
        ...face([...within(area(edges(1)), box()), ...button.draw('focus', { ...call, detail: 'button' })]),
        focus: [],
      },
    ];
  const tint = focusTint(button, look);
  return tint.length ? [face([...box(), ...tint])] : [];
}

export const defaultBorder = (button: Widget): Edges => button.border('default-border', 1);

const defaultFrame = (button: Widget): Drawing =>
  button.draw('box', { detail: 'buttondefault', shadow: 'in', width: 82, height: 30 });

/** The colour of a button's face, through which `behind` and the frame of a default button may show. */
export const faceOf = (button: Widget, call: DrawOptions, behind: Color): Color =>
  seenColor([...(call.isDefault ? defaultFrame(button) : []), ...buttonDrawing(button, call)], behind);

/** A dark toolbar's light text is not meant for a default button's own light face, since GTK 2 never had one there. */
function defaultText(button: Widget, state: State): Lettering {
  const own = labelText(button.child('GtkLabel'), state);
  const { window } = paletteOf(button);
  if (state === 'INSENSITIVE' || isNear(own.widget.fg('NORMAL'), window.text)) return own;
  const face = (isDefault: boolean): Color => faceOf(button, { state, shadow: 'out', isDefault }, button.parentBg);
  const isLost = isLegible(own.color, face(false)) && !isLegible(own.color, face(true));
  return isLost ? plainText(own.widget, textOn(face(true), window.text)) : own;
}

/** GTK draws a frame around the default button, and the button within it. GTK 1.2's frame is too wide to take from it. */
function defaultParts(button: Widget, target: Target): Part[] {
  const frame = defaultFrame(button);
  const [inner, grows] = [area(defaultBorder(button)), button.dialect === 'gtk1'];
  const look: ButtonLook = {
    states: PUSH_STATES,
    call: { isDefault: true },
    text: (state) => defaultText(button, state),
    decorate: (drawing) => (frame.length || grows ? [...frame, ...within(inner, drawing)] : drawing),
    ...(grows && { inset: addEdges(buttonInset(button), defaultBorder(button)), around: defaultBorder(button).top }),
  };
  const nodes: Nodes = { selector: 'button.default', kind: 'default' };
  return [...buttonParts(nodes, button, target, look), ...focusedParts(nodes, button, target, look)];
}

export const LINK_BUTTON = `button.link${AT_REST}:not(:disabled)`;

function linkParts(button: Widget): Part[] {
  const [link, visited] = linkColors(button);
  return [
    { selector: LINK_BUTTON, kind: 'ink', css: { color: link } },
    { selector: `${LINK_BUTTON}:visited`, kind: 'ink', css: { color: visited } },
    { selector: 'button.link > label', css: { 'text-decoration-line': 'underline' } },
  ];
}

function actionAreaParts(box: Widget, target: Target): Part[] {
  const button = box.child('GtkButton');
  const inset = buttonInset(button);
  const content = (name: string, taken: number): string => `${Math.max(CONTENT_SIZE, box.number(name) - taken)}px`;
  const css = {
    'min-width': content('child-min-width', inset.left + inset.right),
    'min-height': content('child-min-height', inset.top + inset.bottom),
  };
  const buttons = `${per(target, 'buttonbox', 'box')}.dialog-action-area > button`;
  const parts: Part[] = [{ otherNodes: `${buttons}.text-button`, css }];
  // Each of them could become the default, and keeps the room for its frame.
  if (box.dialect === 'gtk1')
    parts.push({ otherNodes: `${buttons}:not(.default)`, asOverride: 'own-layout', margin: defaultBorder(button) });
  return parts;
}

const pushButton = (type: string, selector: string, kind: 'plain' | 'toggle'): Place => ({
  section,
  type,
  parts: (button, target) => [
    ...buttonParts({ selector, kind }, button, target),
    ...flatParts({ selector: `${selector}.flat`, kind: 'flat' }, button),
    ...focusedParts({ selector, kind }, button, target),
  ],
});

export const BUTTON = pushButton('GtkButton', 'button', 'plain');

export const BUTTONS: Place[] = [
  BUTTON,
  { section, type: 'GtkButton', parts: defaultParts },
  pushButton('GtkToggleButton', 'button.toggle', 'toggle'),
  { section, type: 'GtkLinkButton', parts: linkParts },
  { section, type: 'GtkHButtonBox', derived: true, parts: actionAreaParts },
];
