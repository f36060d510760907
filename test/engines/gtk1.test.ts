// Beside each of GTK 1.2's themes lie pixels and sizes that the real one has drawn. test/gtk/gtk1.test.ts measures them.
import { describe, expect, test } from 'vitest';
import { PLACES } from '../../src/convert/places/index.js';
import { MEASURED, fileOf, picturesOf, textOf } from './gtk1-themes.js';
import { rasterize } from './raster.js';
import { windowOf } from './widgets.js';

/** CSS cuts the corners of a bevel otherwise, and X rounds some slopes otherwise. */
const MOST_OTHER_PIXELS = 0.1;

const channels = (color: string) => [...Buffer.from(color.slice(1), 'hex')];
const isSame = (a?: string, b?: string) =>
  a && b ? channels(a).every((value, index) => Math.abs(value - channels(b)[index]) <= 1) : a === b;

/** The share of the painted pixels that differ from GTK's. */
function difference(window, { call, legend, rows }) {
  const [name, type, detail, state, shadow, side, ...numbers] = call.split(' ');
  const [width, height, margin] = numbers.map(Number);
  const widget = window.child(type);
  const colors = Object.fromEntries([...legend.matchAll(/(\w)=(#\w+)/g)].map(([, letter, color]) => [letter, color]));
  const real = rows.flatMap((row) => [...row].map((letter) => colors[letter]));
  const drawing = widget.draw(name, { widget, detail, state, shadow, side, width, height });
  const ours = rasterize(drawing, width, height, margin).flat();
  // The window of a notebook or of a range's part has its colour before GTK draws. The probe's has none.
  const isGround = (at) => !real[at] && widget.isA('GtkRange', 'GtkNotebook');
  const other = real.filter((color, at) => !isSame(color, ours[at]) && !isGround(at));
  return other.length / Math.max(1, real.filter(Boolean).length);
}

function sizesIn(window) {
  const part = (type, selector, has = 'drawing') =>
    PLACES.filter((place) => place.type === type)
      .flatMap((place) => place.parts(window.child(type), 'gtk3'))
      .findLast((each) => each.selector === selector && has in each);
  const across = ({ left = 0, right = 0 }) => left + right;
  const stepper = part('GtkHScrollbar', 'scrollbar.horizontal button.up');
  const trough = part('GtkHScale', 'scale.horizontal trough');
  const panel = part('GtkSpinButton', 'spinbutton.horizontal:dir(ltr) > button.down');
  const field = part('GtkSpinButton', 'spinbutton.horizontal:dir(ltr) > entry', 'margin');
  return {
    'scrollbar breadth': stepper.height + across(part('GtkHScrollbar', 'scrollbar.horizontal > contents').inset),
    'stepper length': stepper.width,
    'scale breadth': trough.height + trough.margin.top + trough.margin.bottom,
    'scale slider length': part('GtkHScale', 'scale.horizontal slider').width,
    "room around a button's label": across(part('GtkButton', 'button').inset),
    "room around a default button's label": across(part('GtkButton', 'button.default').inset),
    'spin panel width': panel.width + across(field.margin),
  };
}

describe.each(MEASURED)('the %s theme', (theme) => {
  const window = windowOf(textOf(theme), 'gtk1', fileOf(theme));

  test('is drawn with the pixels of GTK 1.2', () => {
    const shares = picturesOf(theme).map((picture) => [picture.call, difference(window, picture)]);
    expect(shares.filter(([, share]) => share > MOST_OTHER_PIXELS)).toEqual([]);
  });

  test('has the sizes of GTK 1.2', () => {
    const lines = Object.entries(sizesIn(window)).map(([name, size]) => `${name}\t${size}\n`);
    expect(lines.join('')).toBe(textOf(theme, 'sizes.tsv'));
  });
});
