import { expect, test } from 'vitest';
import { convert } from '../../src/index.js';
import { flawsOf, ruleFor, selectorsWith } from '../convert/helpers.js';
import { folderWith, styled } from '../lint/helpers.js';
import { block, filled, metacity, plainPng, xfwm4 } from './helpers.js';

const BLUE = xfwm4(
  {
    'title-3-inactive.xpm': block('c #808080'),
    'left-active.xpm': block('c #0000a0', 5),
    'close-active.xpm': block('c #ff6000', 12, 12),
    'maximize-active.xpm': block('c white', 12, 12),
    'maximize-toggled-active.xpm': block('c yellow', 12, 12),
  },
  'active_text_color=#00ffff\ninactive_text_color=#828282',
);
const GREEN = metacity(`<draw_ops name="ops">${filled('gtk:bg[SELECTED]')}</draw_ops>`);

function converted(border, options = {}, more = '') {
  const theme = folderWith({ 'gtk-2.0/gtkrc': styled('bg[SELECTED] = "#008060"') + more, ...border });
  const { css, results } = convert(theme, { target: 'gtk4', ...options });
  const definition = (name: string) => new RegExp(`@define-color ${name} (.*);`).exec(css)?.[1];
  const valueOf = (color: string) => (color?.startsWith('@') ? valueOf(definition(color.slice(1))) : color);
  const warnings = results.flatMap(({ diagnostics }) => diagnostics.filter(({ severity }) => severity === 'warning'));
  return { css, valueOf, warnings: warnings.map(({ rule, message }) => `${rule} ${message}`) };
}

test.each([
  ['gtk3', 'button.titlebutton', ''],
  ['gtk4', 'windowcontrols > button', ' > image'],
])('a header bar in %s wears the border, and xfwm4 is preferred', (target, button, face) => {
  const { css, valueOf } = converted({ ...BLUE, ...GREEN }, { target, themeName: 'Test' });
  const [focused, unfocused] = [ruleFor(css, 'headerbar'), ruleFor(css, 'headerbar:backdrop')];
  expect([focused['background-color'], focused.color].map(valueOf)).toEqual(['#0000a0', '#00ffff']);
  expect(['@wm_bg', '@wm_title', '@wm_unfocused_bg'].map(valueOf)).toEqual(['#0000a0', '#00ffff', '#808080']);
  expect(valueOf(unfocused['background-color'])).toBe('#808080');
  const title = ruleFor(css, 'headerbar label.title:backdrop');
  expect(valueOf(title.color), 'a title that cannot be read is moved off its ground').toMatch(/^#9/);
  expect(ruleFor(css, `${button}.close${face}`)).toMatchObject({ 'min-width': '12px', color: 'transparent' });
  expect(selectorsWith(css, 'maximize-toggled')).toContain(`.maximized ${button}.maximize${face}`);
  expect(selectorsWith(css, '/frame-')).toSatisfy(
    (all) => all.length && all.every((each) => /:not\(\.maximized\).*:not\(\.tiled\)/.test(each)),
  );
  expect(flawsOf(css)).toEqual([]);
});

test('a white title on a pale bar becomes dark, and not grey with a black shadow', () => {
  const themerc = 'active_text_color=#ffffff\nactive_text_shadow_color=#000000\ntitle_shadow_active=true';
  const [pale, dark] = ['#b3c18a', '#0000a0'].map((color) => {
    const { css, valueOf } = converted(xfwm4({ 'title-3-active.xpm': block(`c ${color}`) }, themerc));
    const bar = ruleFor(css, 'headerbar');
    return [valueOf(bar.color), bar['text-shadow']];
  });
  expect(dark).toEqual(['#ffffff', '1px 1px #000000']);
  expect(pale).toEqual([expect.stringMatching(/^#4/), 'none']);
});

test("the choice of metacity takes that border, in the gtkrc's colours, to libadwaita too", () => {
  const { valueOf } = converted({ ...BLUE, ...GREEN }, { windowBorder: 'metacity' });
  expect(['@wm_bg', '@headerbar_bg_color'].map(valueOf)).toEqual(['#008060', '#008060']);
});

test('without a border, a stripe marks the focused window; a broken or missing one gives the same with a warning', () => {
  const plain = converted(BLUE, { windowBorder: 'none' });
  const layers = ruleFor(plain.css, 'headerbar')['background-image'].matchAll(/image\((.*?)\)/g);
  expect([...layers].map(([, color]) => plain.valueOf(color))).toContain('#008060');
  expect(ruleFor(plain.css, 'headerbar:backdrop')['background-image']).toBe('none');
  expect([plain.warnings, plain.valueOf('@wm_bg')]).toEqual([[], undefined]);

  const [broken, missing] = [converted({ 'xfwm4/themerc': '' }), converted(GREEN, { windowBorder: 'xfwm4' })];
  expect([broken.css === plain.css, missing.css === plain.css]).toEqual([true, true]);
  expect(broken.warnings).toEqual([expect.stringContaining('convert/broken-border The border has no')]);
  expect(missing.warnings).toEqual([expect.stringContaining('The theme has no border in `xfwm4`.')]);
});

test('overrides read no border, and an unknown choice is refused', () => {
  expect(converted(BLUE, { overridesOnly: true }).css).not.toMatch(/wm_|#0000a0/);
  expect(() => converted(BLUE, { windowBorder: 'kwin' })).toThrow('auto, xfwm4, metacity, none');
});

test("a GTK 3 stylesheet on its own links to no image of the border, and shows GTK's icons", () => {
  const { css, valueOf } = converted(
    { ...BLUE, 'xfwm4/close-prelight.png': plainPng([9, 9, 9, 255]) },
    { target: 'gtk3' },
  );
  expect(css).not.toContain('xfwm4');
  expect(valueOf(ruleFor(css, 'button.titlebutton.close').color)).toBe('#00ffff');
});

test('in selection mode a header bar has the colour of a selection, with the focus and without', () => {
  const { css, valueOf } = converted(BLUE);
  const fills = [':not(:backdrop)', ':backdrop'].map((state) => ruleFor(css, `headerbar.selection-mode${state}`));
  expect(fills.map((rule) => valueOf(rule['background-color']))).toEqual(['#008060', '#008060']);
});

test('a plate that only the focused title has goes with the focus', () => {
  const names = ['1-active', '5-active', '3-inactive'].map((name) => [`title-${name}.xpm`, block('c #c0c0c0')]);
  const { css } = converted(xfwm4(Object.fromEntries(names), 'full_width_title=false'));
  const fills = ['', ':backdrop'].map((state) => ruleFor(css, `headerbar label.title${state}`)['background-color']);
  expect(fills).toEqual(['#0000a0', 'transparent']);
});

test('an xfwm4 border takes the colours that the gtkrc gives to the window named xfwm', () => {
  const border = xfwm4({ 'title-3-active.xpm': block('c black s active_color_1') });
  const own = 'style "frames" { bg[SELECTED] = "#202535" }\nwidget "xfwm" style "frames"';
  expect(converted(border, {}, own).valueOf('@wm_bg')).toBe('#202535');
});

test("window managers and header bars get the window's own selected colours, whatever a list shows", () => {
  const gtkrc = `${styled('bg[SELECTED] = "#000080" base[SELECTED] = "#ffff80" bg[ACTIVE] = "#008000"')}
    style "frames" { bg[PRELIGHT] = "#800000" }  class "MetaFrames" style "frames"`;
  const border = metacity(`<draw_ops name="ops">${filled('blend/gtk:bg[SELECTED]/gtk:bg[PRELIGHT]/0.5')}</draw_ops>`);
  const { css, valueOf } = converted({ ...border, 'gtk-2.0/gtkrc': gtkrc }, { target: 'gtk3' });
  const marco = 'window.background:not(:dir(ltr)):not(:dir(rtl))';
  const asked = ['#xfwm.background:selected', ...[':selected', ':active', ':hover'].map((state) => marco + state)];
  const fills = asked.map((selector) => valueOf(ruleFor(css, selector)['background-color']));
  expect(fills).toEqual(['#000080', '#000080', '#008000', '#800000']);
  expect(valueOf('@wm_bg')).toBe('#400040');
});

test('a plate has its own room on each side of the title', () => {
  const ends = { 'title-2-active.xpm': block('c red', 9), 'title-4-active.xpm': block('c red', 15) };
  const beside = { 'title-1-active.xpm': block('c #c0c0c0'), 'title-5-active.xpm': block('c #c0c0c0') };
  const { css } = converted(xfwm4({ ...ends, ...beside }, 'full_width_title=false'), { themeName: 'Test' });
  expect(ruleFor(css, 'headerbar label.title').padding).toBe('0 15px 0 9px');
});
