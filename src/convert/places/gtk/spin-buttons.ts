import { type Drawing, within } from '../../../paint/drawing.js';
import { area, edges } from '../../../paint/geometry.js';
import type { Widget } from '../../../paint/widget.js';
import { fontOf } from '../../../theme/font.js';
import { type ButtonState, PUSH_STATES } from './buttons.js';
import { NO_INSET, lineHeight, shadowOf } from '../common.js';
import { entryInset, entryParts, entryText } from './entries.js';
import { type Part, type Place, type Target, allAs, per } from '../place.js';

/** The size of the two buttons together. */
interface Panel {
  width: number;
  height: number;
}

/** GTK 3 keeps room for an icon of this size in each button. */
const ICON_SIZE = 16;
const GTK1_ARROW_WIDTH = 11;

const fieldNode = (target: Target): string => per(target, 'entry', 'text');

/** GTK 2 takes the width from the font's size, whatever its unit. */
function panelOf(spin: Widget): Panel {
  const size = Math.max(10, Math.min(100, Math.round(fontOf(spin.style).size?.value ?? 0)));
  const arrowWidth = spin.dialect === 'gtk1' ? GTK1_ARROW_WIDTH : size - (size % 2);
  const { top, bottom } = entryInset(spin);
  return {
    width: Math.max(ICON_SIZE, arrowWidth + 2 * spin.xthickness),
    height: lineHeight(spin) + top + bottom,
  };
}

/** What is left of the panel where GTK 1.2's is narrower than an icon. The field reaches over it. */
const spareWidth = (spin: Widget): number =>
  spin.dialect === 'gtk1' ? Math.max(0, ICON_SIZE - GTK1_ARROW_WIDTH - 2 * spin.xthickness) : 0;

/** In GTK 1.2 an arrow is all that a button has. One that cannot be pressed is etched, unless both are so. */
function gtk1Arrow(spin: Widget, panel: Panel, side: 'top' | 'bottom', look: ButtonState, disabled: boolean): Drawing {
  const outwards = shadowOf(spin) === 'none' ? 1 : 0;
  const size = { width: GTK1_ARROW_WIDTH, height: (panel.height >> 1) - spin.ythickness };
  const top = side === 'top' ? spin.ythickness - outwards : (panel.height >> 1) + outwards;
  const unusable = { state: 'NORMAL', shadow: disabled ? 'out' : 'etched-in' } as const;
  const { state, shadow } = look.state === 'INSENSITIVE' && !spin.flag('patched') ? unusable : look;
  const arrow = spin.draw('arrow', { detail: 'spinbutton', state, shadow, side, ...size });
  return within(area({ right: spin.xthickness + outwards, top, ...size }), arrow);
}

/** One button's own box and arrow, at the top or the bottom of the panel. */
function halfDrawing(spin: Widget, panel: Panel, side: 'top' | 'bottom', look: ButtonState, disabled = false): Drawing {
  if (spin.dialect === 'gtk1') return gtk1Arrow(spin, panel, side, look, disabled);
  const { state, shadow } = look;
  const isUp = side === 'top';
  const call = { state, shadow, side, width: panel.width, height: (panel.height + +!isUp) >> 1 };
  const width = ((panel.width - 3) >> 1) | 1;
  const height = (width + 1) >> 1;
  const left = 1 + ((panel.width - 3 - width) >> 1);
  const top = (isUp ? 2 : 0) + ((call.height - 2 - height) >> 1);
  return within(area({ [side]: 0, height: call.height }), [
    ...spin.draw('box', { ...call, detail: isUp ? 'spinbutton_up' : 'spinbutton_down' }),
    ...within(area({ left, top, width, height }), spin.draw('arrow', { ...call, detail: 'spinbutton', width, height })),
  ]);
}

/**
 * GTK 3 and 4 put the buttons side by side. Here the lower one takes the whole height and draws the box around both, and
 * the upper one moves back to lie on it. From right to left GTK draws them in the other order, so they stay as they are.
 */
function buttonParts(spin: Widget, target: Target): Part[] {
  const panel = panelOf(spin);
  const [upper, shadow, spare] = [panel.height >> 1, shadowOf(spin), spareWidth(spin)];
  const overhang = per(target, Math.max(0, ICON_SIZE - upper), 0);
  const node = (which: string, own = ''): string => `spinbutton.horizontal:dir(ltr)${own} > button.${which}`;
  const around = (disabled: boolean): Drawing =>
    shadow === 'none' ? [] : spin.draw('box', { detail: 'spinbutton', shadow, disabled, ...panel });
  const lower = (selector: string, look: ButtonState, disabled = false): Part => ({
    selector,
    drawing: [
      ...(spare ? within(area({ left: spare }), around(disabled)) : around(disabled)),
      ...halfDrawing(spin, panel, 'bottom', look, disabled),
    ],
    // A border would add to the room for GTK 3's icon.
    inset: per(target, { top: 1, bottom: 1, left: 0, right: Math.min(1, panel.width - ICON_SIZE) }, edges(1)),
    ...panel,
    ownIcon: spin.fg(look.state),
  });
  const raised = (selector: string, look: ButtonState, disabled = false): Part => ({
    selector,
    drawing: within(area({ top: overhang }), halfDrawing(spin, panel, 'top', look, disabled)),
    // The button takes no room of its own, and GTK 3 warns if that is less than its `min-width`.
    inset: per(target, { ...NO_INSET, right: panel.width - ICON_SIZE }, NO_INSET),
    width: per(target, 0, panel.width),
    height: upper + overhang,
    margin: { top: -overhang, left: -panel.width, bottom: panel.height - upper },
    ownIcon: spin.fg(look.state),
  });
  const whileDisabled = (look: ButtonState): Part[] => [
    lower(node('down', look.suffix) + look.suffix, look, true),
    ...(spin.dialect === 'gtk1' ? [raised(node('up', look.suffix) + look.suffix, look, true)] : []),
  ];
  return [
    ...PUSH_STATES.flatMap((look) => [
      lower(node('down') + look.suffix, look),
      ...(look.state === 'INSENSITIVE' ? whileDisabled(look) : []),
      raised(node('up') + look.suffix, look),
    ]),
    ...(spare
      ? [{ selector: `spinbutton.horizontal:dir(ltr) > ${fieldNode(target)}`, margin: { right: -spare } }]
      : []),
    ...per(
      target,
      [],
      [{ selector: 'spinbutton.horizontal:dir(ltr) > button > image', css: { '-gtk-icon-size': '8px' } }],
    ),
  ];
}

function spinParts(spin: Widget, target: Target): Part[] {
  const [field, shadow] = [fieldNode(target), shadowOf(spin)];
  // GTK 3 draws the text in the colours of the outer node.
  const outer = [
    { selector: 'spinbutton', ...entryText(spin, 'NORMAL') },
    { selector: 'spinbutton:disabled', ...entryText(spin, 'INSENSITIVE') },
  ];
  return [
    ...per(target, outer, []),
    // With the buttons above and below it, or on its left, the field is a plain entry.
    ...entryParts({ selector: `spinbutton > ${field}` }, spin.child('GtkContainer', 'GtkEntry'), target),
    ...entryParts({ selector: `spinbutton.horizontal:dir(ltr) > ${field}` }, spin, target, { shadow }),
    ...allAs({ kind: 'inner', asOverride: 'own-layout' }, buttonParts(spin, target)),
  ];
}

export const SPIN_BUTTONS: Place = { section: 'Spin buttons', type: 'GtkSpinButton', parts: spinParts };
