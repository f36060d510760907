// test/gtk/sweep.test.ts holds these themes against real GTK. Here they are checked to be as complete as it needs.
import { expect, test } from 'vitest';
import { findEngine } from '../../src/engines/registry.js';
import { converted, ruleFor } from '../convert/helpers.js';
import { SWEPT_ENGINES, sweepOf } from './sweep.js';

test.each(SWEPT_ENGINES.filter(Boolean))('the sweep gives each of the choices of %s each of its values', (engine) => {
  const { options, booleans = [['TRUE', 'FALSE']] } = findEngine(engine, 'gtk2');
  const choicesOf = ({ type, range: [least, most] = [0, Infinity] }) => {
    if (type.kind === 'integer' && most - least < 8)
      return Array.from({ length: most - least + 1 }, (_, i) => least + i);
    return type.kind === 'boolean' ? booleans[0] : (type.words ?? []);
  };
  const wanted = Object.entries(options).flatMap(([name, spec]) => choicesOf(spec).map((value) => `${name},${value}`));
  const swept = new Set(sweepOf(engine, 1).flatMap((theme) => Object.entries(theme.options).map(String)));
  expect(wanted.filter((setting) => !swept.has(setting))).toEqual([]);
});

test("murrine's open item of a menu bar is a button in bg[PRELIGHT], and not in the selection's colour", () => {
  const flat = 'gradient_shades = { 1.0, 1.0, 1.0, 1.0 } highlight_shade = 1.0';
  const { css } = converted(`style "s" { bg[PRELIGHT] = "#0000ff" bg[SELECTED] = "#ff0000"
    engine "murrine" { menubaritemstyle = 1 ${flat} } } class "GtkWidget" style "s"`);
  const fill = ruleFor(css, 'menubar > menuitem:hover')['background-color'];
  expect(fill === '#0000ff' || css.includes(`@define-color ${fill.slice(1)} #0000ff;`)).toBe(true);
});

test('a focus line is as broad as the theme asks', () => {
  const { css } = converted('style "s" { GtkWidget::focus-line-width = 2 } class "GtkWidget" style "s"');
  expect(ruleFor(css, 'checkbutton')).toMatchObject({ 'outline-width': '2px', 'outline-offset': '-2px' });
});
