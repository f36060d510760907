// Which colours meet in which widget. test/gtk/cascade has real GTK 2 draw with them.
import { expect, test } from 'vitest';
import { diagnosticsOf } from './helpers.js';

function unreadableIn(statement: string, items: string, options = {}) {
  const found = diagnosticsOf(`style "s" { ${items} }\n${statement} style "s"`, options);
  return found.flatMap(({ message }) => /^Text in (an? .*) cannot be read/.exec(message)?.[1] ?? []);
}

const alike = (front: string, back: string, state: string) =>
  `${front}[${state}] = "#808080"  ${back}[${state}] = "#848484"`;
const STATES = ['NORMAL', 'PRELIGHT', 'ACTIVE', 'SELECTED', 'INSENSITIVE'];

test.each([
  ['a window', 'class "GtkWidget"', 'fg', 'bg', ['NORMAL']],
  ['a button', 'widget_class "*<GtkButton>*"', 'fg', 'bg', ['NORMAL', 'PRELIGHT', 'ACTIVE']],
  ['a notebook tab', 'widget_class "*<GtkNotebook>*"', 'fg', 'bg', ['NORMAL', 'ACTIVE']],
  ['a menu bar', 'widget_class "*<GtkMenuBar>*"', 'fg', 'bg', ['NORMAL']],
  ['a menu', 'widget_class "*<GtkMenu>*"', 'fg', 'bg', ['NORMAL']],
  ['a menu item', 'widget_class "*<GtkMenu>*"', 'fg', 'bg', ['PRELIGHT']],
  ['a tooltip', 'widget "gtk-tooltip*"', 'fg', 'bg', ['NORMAL']],
  ['an entry', 'class "GtkEntry"', 'text', 'base', ['NORMAL', 'SELECTED']],
  ['a text view', 'class "GtkTextView"', 'text', 'base', ['NORMAL', 'SELECTED']],
  ['a list', 'class "GtkTreeView"', 'text', 'base', ['NORMAL', 'ACTIVE', 'SELECTED']],
])('%s, reached by %s, has %s on %s in %j', (place, statement, front, back, states) => {
  expect(STATES.filter((state) => unreadableIn(statement, alike(front, back, state)).includes(place))).toEqual(states);
});

test("an engine chooses a menu item's highlight itself", () => {
  const items = `${alike('fg', 'bg', 'PRELIGHT')} engine "murrine" {}`;
  expect(unreadableIn('widget_class "*<GtkMenu>*"', items)).toEqual([]);
});

test.each([
  ['function = FLAT_BOX', 'NORMAL', []],
  ['function = FLAT_BOX  detail = "cell_even"  state = SELECTED', 'SELECTED', []],
  ['function = FLAT_BOX  state = SELECTED', 'ACTIVE', []],
  ['function = FLAT_BOX  state = SELECTED', 'NORMAL', ['a list']],
  ['function = FLAT_BOX  state = NORMAL', 'ACTIVE', ['a list']],
  ['function = FLAT_BOX  detail = "tooltip"', 'NORMAL', ['a list']],
  ['function = BOX', 'NORMAL', ['a list']],
])('with an image for %s, text in %s is unreadable in %j', (image, state, places) => {
  const items = `${alike('text', 'base', state)} engine "pixmap" { image { ${image} file = "knob.png" } }`;
  expect(unreadableIn('class "GtkTreeView"', items)).toEqual(places);
});

test.each([
  [alike('fg', 'base', 'NORMAL'), ['an entry']],
  [alike('text', 'base', 'NORMAL'), []],
  [alike('fg', 'base', 'SELECTED'), []],
])("GTK 1.2's entry with %s is unreadable in %j", (items, places) => {
  expect(unreadableIn('class "GtkEntry"', items, { dialect: 'gtk1' })).toEqual(places);
});
