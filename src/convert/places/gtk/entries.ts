import type { State } from '../../../gtk/states.js';
import { type Drawing, fill, within } from '../../../paint/drawing.js';
import { type Edges, addEdges, area, edges, inset } from '../../../paint/geometry.js';
import type { DrawOptions, Widget } from '../../../paint/widget.js';
import { CONTENT_SIZE, plainText } from '../common.js';
import { type Nodes, type Part, type Place, type Target, at, per } from '../place.js';
import { selection } from './windows.js';

const section = 'Entries and text';

const focusOutside = (entry: Widget): number => (entry.flag('interior-focus') ? 0 : entry.number('focus-line-width'));

const ENTRY_SIZE = { width: 120, height: 26 };

/** With the focus, the frame moves in to make room for the ring, and the text area covers its inner half. */
function gtk1EntryDrawing(entry: Widget, state: State, { focused }: DrawOptions): Drawing {
  const call = { detail: 'entry', ...ENTRY_SIZE };
  const frame = entry.draw('shadow', { ...call, shadow: 'in' });
  const textArea = [fill(entry.base(state)), ...entry.draw('flatBox', { detail: 'entry_bg', state, ...ENTRY_SIZE })];
  return [
    fill(entry.base(state)),
    ...frame,
    ...(focused ? [...within(inset(1), frame), ...entry.draw('focus', call)] : []),
    ...within(area(entry.thickness), textArea),
  ];
}

export function entryDrawing(entry: Widget, state: State, call: DrawOptions): Drawing {
  if (entry.dialect === 'gtk1') return gtk1EntryDrawing(entry, state, call);
  const size = ENTRY_SIZE;
  const hinted: State = entry.flag('state-hint') && call.focused ? 'ACTIVE' : state;
  const outside = focusOutside(entry);
  const frame = entry.draw('shadow', {
    detail: 'entry',
    shadow: 'in',
    state: entry.flag('state-hint') ? hinted : 'NORMAL',
    ...size,
    ...call,
  });
  const textArea = [
    fill(entry.base(state)),
    ...entry.draw('flatBox', { detail: 'entry_bg', state: hinted, ...size, ...call }),
  ];
  // A frame's lines are solid, so a broad dashed one keeps only half of its rings.
  const focusLine = (): Drawing =>
    entry
      .draw('focus', { detail: 'entry', ...size, ...call })
      .filter((shape, depth) => depth % 2 === 0 || !(shape.kind === 'ring' && shape.dashed));
  const ringed =
    call.focused && !entry.flag('interior-focus') ? [...within(inset(outside), frame), ...focusLine()] : frame;
  return [
    fill(entry.base(state)),
    ...ringed,
    ...within(inset(entry.xthickness + outside, entry.ythickness + outside), textArea),
  ];
}

function caret(widget: Widget): NonNullable<Part['css']> {
  const [primary, secondary] = ['cursor-color', 'secondary-cursor-color'].map((name) => widget.colorProperty(name));
  return { 'caret-color': primary ?? 'currentColor', '-gtk-secondary-caret-color': secondary ?? 'currentColor' };
}

export const focused = (target: Target): string => per(target, ':focus', ':focus-within');

export const entryInset = (entry: Widget): Edges =>
  addEdges(entry.thickness, edges(focusOutside(entry)), entry.border('inner-border', 2));

export const entryText = (entry: Widget, state: State): Part => ({
  text: plainText(entry, entry.text(state)),
  css: caret(entry),
});

export function entryParts(nodes: Nodes, entry: Widget, target: Target, call: DrawOptions = {}): Part[] {
  const around = entryInset(entry);
  const part = (suffix: string, state: State, hasFocus = false): Part => ({
    ...at(nodes, suffix),
    asOverride: 'with-height',
    drawing: entryDrawing(entry, state, { ...call, focused: hasFocus, disabled: state === 'INSENSITIVE' }),
    inset: around,
    height: around.top + around.bottom + CONTENT_SIZE,
    ...entryText(entry, state),
  });
  return [
    part('', 'NORMAL'),
    part(focused(target), 'NORMAL', true),
    part(':disabled', 'INSENSITIVE'),
    { ...at(nodes, ' selection'), ...selection(entry, 'ACTIVE') },
    { ...at(nodes, `${focused(target)} selection`), ...selection(entry, 'SELECTED') },
  ];
}

/** GTK 1.2 tiles a text view with the window's image, if there is one. */
function textPage(view: Widget, state: State): Drawing {
  const file = view.dialect === 'gtk1' ? view.style.pixmaps.get('NORMAL')?.value : undefined;
  const isTiled = file !== undefined && !file.startsWith('<');
  return isTiled ? view.draw('background', {}) : [fill(view.base(state))];
}

function textViewParts(view: Widget, target: Target): Part[] {
  const underline = target === 'gtk3' && view.colorProperty('error-underline-color');
  const page = (suffix: string, state: State): Part => ({
    selector: `textview.view${suffix}, textview${suffix} > text`,
    drawing: textPage(view, state),
    text: plainText(view, view.text(state)),
    css: caret(view),
  });
  return [
    page('', 'NORMAL'),
    page(':disabled', 'INSENSITIVE'),
    { selector: 'textview > border', drawing: [fill(view.bg('NORMAL'))] },
    { selector: 'textview selection', ...selection(view, 'ACTIVE') },
    // Firefox and wxWidgets ask with the focus on the selection alone.
    {
      selector: `textview${focused(target)} selection${per(target, ', textview selection:focus', '')}`,
      ...selection(view, 'SELECTED'),
    },
    ...(underline ? [{ selector: 'textview', css: { '-GtkTextView-error-underline-color': underline } }] : []),
  ];
}

export const ENTRY: Place = {
  section,
  type: 'GtkEntry',
  parts: (entry, target) => entryParts({ selector: 'entry' }, entry, target),
};

export const ENTRIES: Place[] = [ENTRY, { section, type: 'GtkTextView', parts: textViewParts }];
