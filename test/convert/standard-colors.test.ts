import { expect, test } from 'vitest';
import { over } from '../../src/convert/palette/seen-color.js';
import { BLACK, WHITE, alpha } from '../../src/gtk/color.js';
import { asTheme, ruleFor, styled } from './helpers.js';

const square = (color: string) => `/* XPM */ static char *a[] = { "2 2 1 1", "a c ${color}", "aa", "aa" };`;
const IMAGES = {
  'navy.xpm': square('#102060'),
  'weave.xpm': '/* XPM */ static char *a[] = { "2 1 2 1", "a c #204060", "b c #406080", "ab" };',
  'lace.xpm': '/* XPM */ static char *a[] = { "2 1 2 1", "a c #204060", "b c None", "ab" };',
};
const cssOf = (items: string) => asTheme(styled(items), { target: 'gtk3' }, IMAGES).css;

function valueOf(css: string, name: string) {
  const value = new RegExp(`^@define-color ${name} (.*);`, 'm').exec(css)?.[1];
  return value?.startsWith('@') ? valueOf(css, value.slice(1)) : value;
}

const ORANGE = 'bg[SELECTED] = "#ff8000"';
const NAVY_ROWS = 'engine "pixmap" { image { function = FLAT_BOX state = SELECTED file = "navy.xpm" } }';

test.each([
  ['theme_selected_bg_color', `${ORANGE} base[SELECTED] = "#ff8000" ${NAVY_ROWS}`, '#102060'],
  ['accent_bg_color', `${ORANGE} ${NAVY_ROWS}`, '#102060'],
  ['theme_selected_bg_color', `${ORANGE} base[SELECTED] = "#008000"`, '#008000'],
  ['theme_selected_bg_color', ORANGE, '#ff8000'],
  ['theme_selected_bg_color', `${ORANGE} base[SELECTED] = "#ff8000" engine "murrine" {}`, '#ff8000'],
  ['theme_selected_fg_color', 'base[SELECTED] = "#ffff00" text[SELECTED] = "#000080"', '#000080'],
  ['theme_bg_color', 'bg[NORMAL] = "#ffffff" bg_pixmap[NORMAL] = "weave.xpm"', '#305070'],
  ['theme_base_color', 'GtkTreeView::even-row-color = "#303030"', '#303030'],
])('%s is what one sees with %s', (name, items, color) => expect(valueOf(cssOf(items), name)).toBe(color));

test('widgets keep the colour that their style has', () => {
  const css = cssOf('bg[NORMAL] = "#ffffff" bg_pixmap[NORMAL] = "weave.xpm"');
  expect(valueOf(css, ruleFor(css, 'popover.background')['background-color'].slice(1))).toBe('#ffffff');
});

test('an image has its own colour under it, unless that would show', () => {
  const windowWith = (image) => ruleFor(cssOf(`bg_pixmap[NORMAL] = "${image}"`), '.background')['background-color'];
  expect(windowWith('weave.xpm')).toBe('#305070');
  expect(windowWith('lace.xpm')).toBe('@normal_bg');
  expect(ruleFor(cssOf(NAVY_ROWS), 'row:selected')['background-color']).toBe('#102060');
});

test('two half clear colours add up as they do on screen, and keep how they were made', () => {
  const { red, alpha: opacity, recipe } = over(alpha(WHITE, 0.5), alpha(BLACK, 0.5));
  expect([red, opacity]).toEqual([expect.closeTo(2 / 3, 2), 0.75]);
  expect(Object.values(recipe.color.recipe)).toEqual(expect.arrayContaining([WHITE, BLACK]));
});
