// The sizes that LibreOffice asks for. Its colours are asked of real GTK, in test/gtk.
import { expect, test } from 'vitest';
import { asTheme, ruleFor, styled } from './helpers.js';

const SIZES = 'GtkRange::slider-width = 11 GtkRange::trough-border = 1 GtkRange::stepper-size = 18';
const rule = (selector: string) => ruleFor(asTheme(styled(SIZES), { target: 'gtk3' }).css, selector);

test("a stepper that points nowhere has the size of the theme's own, and not that of a button", () => {
  expect(rule('scrollbar.horizontal button:not(.up):not(.down)')).toMatchObject({
    'min-width': '18px',
    'min-height': '11px',
    'border-width': '0',
    padding: '0',
  });
});

test('a viewport draws no second frame in a scrolled window', () => {
  expect(rule('scrolledwindow.frame > viewport.frame')).toMatchObject({ 'border-width': '0' });
});
