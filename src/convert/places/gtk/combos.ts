import { isDeepStrictEqual } from 'node:util';
import type { State } from '../../../gtk/states.js';
import { type Drawing, fill, within } from '../../../paint/drawing.js';
import { type Side, addEdges, area, edges } from '../../../paint/geometry.js';
import type { Widget } from '../../../paint/widget.js';
import { type ButtonLook, TOGGLE_STATES, buttonDrawing, buttonInset, buttonParts } from './buttons.js';
import { ARROW_ICONS, NO_INSET, arrowIn, cellText, focusRoom, labelText, lineHeight } from '../common.js';
import { entryParts } from './entries.js';
import { type Nodes, type Part, type Place, type Target, at, per } from '../place.js';
import { separatorDrawing, separatorSize } from './separators.js';

const section = 'Combo boxes';

/** The button is down while the list is open, and the list then has the pointer. */
const STATES = TOGGLE_STATES.filter(({ suffix }) => !suffix.startsWith(':checked:'));
const ARROW_STATES = STATES.filter(({ suffix }) => suffix !== ':active');

const arrowSize = (combo: Widget): number =>
  Math.max(combo.number('arrow-size'), combo.dialect === 'gtk1' ? 0 : lineHeight(combo));

function arrowParts(button: Nodes, arrow: Widget, width: number, draw: (state: State) => Drawing, suffix = ''): Part[] {
  return ARROW_STATES.map(({ suffix: stateSuffix, state }) => ({
    ...at(button, `${stateSuffix} arrow${suffix}`),
    drawing: draw(state),
    inset: NO_INSET,
    width,
    height: 14,
    standIn: { icon: ARROW_ICONS.bottom, color: arrow.fg(state), drawing: [] },
  }));
}

const buttonNodes = (target: Target): Nodes => ({
  selector: per(target, 'combobox button.combo', 'combobox button.combo, dropdown > button.toggle'),
});

/** One button over the whole width, with a line between the text and the arrow. */
function menuStyle(combo: Widget, target: Target): Part[] {
  const button = combo.child('GtkToggleButton');
  const [separator, arrow] = ['GtkVSeparator', 'GtkArrow'].map((type) => button.child('GtkHBox', type)) as [
    Widget,
    Widget,
  ];
  const [size, line] = [arrowSize(combo), separatorSize(separator, 'vertical')];
  const nodes = buttonNodes(target);
  const text = (state: State): ReturnType<typeof cellText> =>
    cellText(combo.child('GtkCellView'), state === 'ACTIVE' ? 'NORMAL' : state);
  const drawing = (state: State, start: Side = 'left'): Drawing => [
    ...within(area({ [start]: 0, width: line }), separatorDrawing(separator, 'vertical', state)),
    ...within(area({ [start]: line }), arrowIn(arrow, size, { state })),
  ];
  const look = { states: STATES, inset: addEdges(button.thickness, edges(focusRoom(combo))), text };
  // murrine can colour the arrow's end of the button.
  const isLopsided = !isDeepStrictEqual(buttonDrawing(button, { rtl: true }), buttonDrawing(button, {}));
  return [
    ...buttonParts(nodes, button, target, look),
    ...(isLopsided ? buttonParts(at(nodes, ':dir(rtl)'), button, target, { ...look, call: { rtl: true } }) : []),
    ...arrowParts(nodes, arrow, size + line, drawing),
    ...arrowParts(nodes, arrow, size + line, (state) => drawing(state, 'right'), ':dir(rtl)'),
    { ...at(nodes, ' cellview'), margin: edges(2, 0) },
  ];
}

/** `appears-as-list`: a sunken field, with a button of its own for the arrow. */
function listStyle(combo: Widget, target: Target): Part[] {
  const [button, frame] = [combo.child('GtkToggleButton'), combo.child('GtkFrame')];
  const arrow = button.child('GtkArrow');
  const [size, around] = [arrowSize(combo), buttonInset(button)];
  const width = size + around.left + around.right;
  const nodes = buttonNodes(target);
  const field = (state: State): Drawing => [
    fill(combo.base(state), area(frame.thickness)),
    ...frame.draw('shadow', { detail: 'frame', shadow: 'in' }),
  ];
  const fieldParts = (direction: string, start: Side, end: Side): Part[] => [
    ...STATES.map(({ suffix, state }): Part => {
      const fieldState = state === 'INSENSITIVE' ? state : 'NORMAL';
      return {
        ...at(nodes, direction + suffix),
        drawing: within(area({ [end]: width }), field(fieldState)),
        inset: { ...NO_INSET, [start]: frame.xthickness },
        height: size + around.top + around.bottom,
        text: cellText(combo.child('GtkCellView'), fieldState),
        holdsLabels: direction || suffix ? undefined : 'all',
      };
    }),
    { ...at(nodes, `${direction} cellview`), margin: { ...edges(2, 0), [end]: frame.xthickness } },
  ];
  return [
    ...fieldParts('', 'left', 'right'),
    ...fieldParts(':dir(rtl)', 'right', 'left'),
    ...arrowParts(nodes, arrow, width, (state) => [
      ...buttonDrawing(button, { state, shadow: state === 'ACTIVE' ? 'in' : 'out', width }),
      ...arrowIn(arrow, size, { state }),
    ]).map((part) => ({ ...part, standIn: part.standIn && { ...part.standIn, drawing: undefined } })),
  ];
}

/** GTK 1.2's pop-up button, with a small tab in place of an arrow. It keeps a pixel around it for the focus ring. */
function optionMenu(menu: Widget, target: Target): Part[] {
  const nodes = buttonNodes(target);
  const [size, margin] = [{ width: menu.number('tab-width'), height: 8 }, menu.number('tab-margin')];
  const look = (rtl: boolean): ButtonLook => ({
    states: STATES.map((each) => ({ ...each, shadow: 'out' })),
    inset: addEdges(menu.thickness, edges(1, 2)),
    call: { detail: 'optionmenu', rtl },
    text: (state) => labelText(menu.child('GtkAccelLabel'), state),
    decorate: (drawing) => within(area(edges(1)), drawing),
  });
  const tab = (end: Side) => (state: State) =>
    within(
      area({ [end]: margin, ...size }),
      menu.draw('tab', { detail: 'optionmenutab', state, shadow: 'out', ...size }),
    );
  const width = size.width + 2 * margin;
  return [
    ...buttonParts(nodes, menu, target, look(false)),
    ...buttonParts(at(nodes, ':dir(rtl)'), menu, target, look(true)),
    ...arrowParts(nodes, menu, width, tab('right')),
    ...arrowParts(nodes, menu, width, tab('left'), ':dir(rtl)'),
    { ...at(nodes, ' cellview'), margin: edges(5, 0) },
  ];
}

function comboParts(combo: Widget, target: Target): Part[] {
  if (combo.dialect === 'gtk1') return optionMenu(combo, target);
  const asList = combo.flag('appears-as-list');
  // It also drops a list below the box, in place of a menu over it. GTK 4 always does that.
  const behaviour: Part = { selector: 'combobox', css: { '-GtkComboBox-appears-as-list': String(asList) } };
  return [...(asList ? listStyle : menuStyle)(combo, target), ...per(target, [behaviour], [])];
}

function comboEntryParts(combo: Widget, target: Target): Part[] {
  const [entry, button] = [
    combo.child('GtkEntry'),
    combo.child(combo.dialect === 'gtk1' ? 'GtkButton' : 'GtkToggleButton'),
  ];
  const arrow = button.child('GtkArrow');
  const size = arrowSize(combo);
  const field = 'combobox entry.combo';
  const nodes = { selector: `${field} ~ button.combo` };
  // From right to left, GTK 3 puts the button's node before the entry's.
  const mirrored = {
    selector: per(target, 'combobox button.combo:not(:only-child):dir(rtl)', `${nodes.selector}:dir(rtl)`),
  };
  const draw = (state: State): Drawing => arrowIn(arrow, size, { state });
  const arrows = [...arrowParts(nodes, arrow, size, draw), ...arrowParts(mirrored, arrow, size, draw, ':dir(rtl)')];
  const look = { states: STATES, content: combo.dialect === 'gtk1' ? size : undefined };
  return [
    ...entryParts({ selector: field }, entry, target),
    ...entryParts({ selector: `${field}:dir(rtl)` }, entry, target, { rtl: true }),
    ...buttonParts(nodes, button, target, { ...look, call: { width: 28 } }),
    ...buttonParts(mirrored, button, target, { ...look, call: { width: 28, rtl: true } }),
    // GTK 2 keeps a square for the arrow, which can make the button higher than the entry.
    ...(combo.dialect === 'gtk1' ? arrows : arrows.map((part) => ({ ...part, height: size }))),
  ];
}

export const COMBOS: Place[] = [
  { section, type: 'GtkComboBoxText', parts: comboParts },
  { section, type: 'GtkComboBoxEntry', parts: comboEntryParts },
];
