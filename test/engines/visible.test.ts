// Whatever the dialect and the engine, a person must be able to see each control and what it holds.
import { expect, test } from 'vitest';
import { PLACES } from '../../src/convert/places/index.js';
import { GTK1_PAINTERS, PAINTERS } from '../../src/engines/painters.js';
import { findEngine } from '../../src/engines/registry.js';
import { extent, resolve } from '../../src/paint/geometry.js';
import { MEASURED, fileOf, textOf } from './gtk1-themes.js';
import { windowOf } from './widgets.js';

const ENGINES = [...new Set([...PAINTERS.keys(), ...GTK1_PAINTERS.keys()])];
const bare = (engine?: string) => `style "s" { ${engine ? `engine "${engine}" {}` : ''} } class "GtkWidget" style "s"`;

/** A title, the window, and whether it has controls: GTK 1.2's pixmap engine draws none but from the theme's images. */
const CASES = [
  ...['gtk1', 'gtk2'].flatMap((dialect) =>
    [undefined, ...ENGINES.filter((name) => findEngine(name, dialect))].map((name) => [
      `${name ?? 'no engine'} in ${dialect}`,
      () => windowOf(bare(name), dialect),
      !(name === 'pixmap' && dialect === 'gtk1'),
    ]),
  ),
  ...MEASURED.map((theme) => [`the ${theme} theme`, () => windowOf(textOf(theme), 'gtk1', fileOf(theme)), true]),
];

/** Each must be found, so that a selector that changes cannot leave the test with nothing to do. */
const CONTROLS = [
  /^button(:hover|:active|:checked|:disabled|\.default)?$/,
  /^entry(:disabled)?$/,
  /^(checkbutton > check|radiobutton > radio)$/,
  /^scrollbar\.\w+ slider(:hover|:active)?$/,
  // The real aurora and equinox draw no slider on a disabled scale.
  /^scale\.\w+ (slider(:hover|:active)?|trough(:disabled)?)$/,
  /^progressbar\.\w+ > trough( > progress)?$/,
  /^notebook > header\.\w+ tab(:checked)?$/,
  /^combobox button\.combo$/,
  /^menu > menuitem:hover$/,
  // The real equinox draws no upright line.
  /^separator\.horizontal$/,
];
const MARKS = [
  /^(checkbutton > check|radiobutton > radio):checked$/,
  /^menu > menuitem (check|radio):checked$/,
  /^menu > menuitem arrow\.right$/,
  /^expander > title > arrow(:checked)?$/,
  /^treeview\.view\.expander(:checked)?$/,
  /^treeview\.view (check|radio):checked$/,
  /^combobox entry\.combo ~ button\.combo arrow$/,
  /^spinbutton\.horizontal:dir\(ltr\) > button\.(up|down)$/,
];

/** A length that follows the box has room in one of 100 pixels. */
const hasRoom = (span) => resolve(extent(span), 100) > 0;

function shows(shape) {
  if (shape.kind === 'erase' || !hasRoom(shape.area.x) || !hasRoom(shape.area.y)) return false;
  if (shape.kind === 'ring') return Object.values(shape.colors).some((color) => color?.alpha);
  return shape.paint?.alpha !== 0 && shape.paint?.figures?.length !== 0;
}

/** GTK 3 needs the upper button of a spin button to take no room of its own. */
const hasSize = (part) => (part.width !== 0 || part.ownIcon) && part.height !== 0 && part.icon?.width !== 0;
const drawingOf = (part) => part.icon?.drawing ?? part.drawing;
const isVisible = (part) => hasSize(part) && drawingOf(part).some(shows);

function partsBySelector(window) {
  const parts = PLACES.flatMap((place) => place.parts(window.child(place.type), 'gtk3')).filter(drawingOf);
  return new Map(parts.map((part) => [part.selector ?? part.otherNodes, part]));
}

test.each(CASES)('no mark or control is empty, and on differs from off, with %s', (_, open, hasControls) => {
  const parts = partsBySelector(open());
  const selectors = [...parts.keys()];
  const patterns = hasControls ? [...MARKS, ...CONTROLS] : MARKS;
  expect(patterns.filter((pattern) => !selectors.some((selector) => pattern.test(selector)))).toEqual([]);

  const wanted = selectors.filter((selector) => patterns.some((pattern) => pattern.test(selector)));
  expect(wanted.filter((selector) => !isVisible(parts.get(selector)))).toEqual([]);

  const looksLikeOff = (selector) =>
    JSON.stringify(drawingOf(parts.get(selector))) ===
    JSON.stringify(drawingOf(parts.get(selector.replace(':checked', ''))));
  const values = wanted.filter((selector) => /(check|radio|arrow|expander):checked$/.test(selector));
  expect(values.filter(looksLikeOff)).toEqual([]);
});
