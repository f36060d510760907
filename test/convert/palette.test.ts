import { describe, expect, test } from 'vitest';
import { dyed } from '../../src/convert/palette/dye.js';
import { INKS, groundOf, textOn } from '../../src/convert/palette/ground.js';
import { contrast, fromHex, toHex, toHsl } from '../../src/gtk/color.js';
import { nineSlice } from '../../src/paint/drawing.js';
import { asTheme, converted, randomSource, ruleFor, styled } from './helpers.js';

const inksOf = (color) => Object.fromEntries(INKS.map((ink) => [ink, color]));

const resolved = (css: string, value: string) =>
  value.replace(/@(\w+)/g, (_, name) => resolved(css, new RegExp(`^@define-color ${name} (.*);`, 'm').exec(css)[1]));

describe('a ground', () => {
  test('has inks that can be read, whatever the colours', () => {
    const { below } = randomSource(1);
    const any = () => fromHex(below(1 << 24));
    for (let count = 0; count < 500; count++) {
      const { link, fill } = groundOf('any', any(), any(), inksOf(any()));
      expect(contrast(link, fill), `${toHex(link)} on ${toHex(fill)}`).toBeGreaterThanOrEqual(3);
    }
  });

  test('keeps an ink that can be read, and the hue of one that cannot', () => {
    const red = fromHex(0xcc0000);
    const on = (fill) => groundOf('any', fromHex(fill), textOn(fromHex(fill)), inksOf(red)).error;
    expect(toHex(on(0xffffff))).toBe('#cc0000');
    expect(toHex(on(0x303030))).not.toBe('#cc0000');
    expect(toHsl(on(0x303030)).hue).toBeCloseTo(0);
  });
});

test('a dyed image keeps its light, its shade and its clear corners', () => {
  const pixels = Uint8Array.of(128, 128, 128, 255, 228, 228, 228, 255, 28, 28, 28, 255, 128, 128, 128, 0);
  const picture = { kind: 'raster', name: 'face', width: 4, height: 1, pixels };
  const [shape] = dyed([nineSlice(picture)], fromHex(0x808080), fromHex(0xa05050));
  expect([...shape.picture.pixels]).toEqual([160, 80, 80, 255, 230, 150, 150, 255, 90, 10, 10, 255, 160, 80, 80, 0]);
});

describe('an action', () => {
  const [SUGGESTED, DESTRUCTIVE] = ['suggested', 'destructive'].map((name) => `button.${name}-action:not(:disabled)`);
  const faceOf = (css: string, selector: string) => resolved(css, ruleFor(css, selector)['background-color']);

  test("has the theme's own colour for errors, under a bevel made from that", () => {
    const { css } = asTheme(`gtk-color-scheme = "error_color:#d04080"\n${styled('')}`, { target: 'gtk3' });
    expect(faceOf(css, DESTRUCTIVE)).toBe('#d04080');
    expect(ruleFor(css, DESTRUCTIVE)['border-color']).toContain('shade(@error_color, 1.3)');
  });

  test('that destroys is unlike a suggested one where the selection is red', () => {
    const { css } = asTheme(styled('bg[SELECTED] = "#cc0000"'), { target: 'gtk3' });
    expect(faceOf(css, SUGGESTED)).toBe('#cc0000');
    expect(faceOf(css, DESTRUCTIVE)).toMatch(/^mix\(#cc0000, /);
  });

  test('is unlike a plain button that the focus has tinted', () => {
    const colors =
      'bg[NORMAL] = "#edecdf" bg[SELECTED] = "#8b866d" base[SELECTED] = "#ccc7b3" text[SELECTED] = "#000000"';
    const window = 'style "w" { bg[NORMAL] = "#ffffff" } class "GtkWindow" style "w"';
    const [tinted, outlined] = ['murrine', 'mist'].map((engine) => {
      const { css } = asTheme(styled(`${colors} engine "${engine}" {}`) + window, { target: 'gtk3' });
      return css.includes('suggested_button_bg_color');
    });
    expect([tinted, outlined]).toEqual([true, false]);
  });

  const IMAGE = {
    'face.xpm': '/* XPM */ static char *a[] = { "3 3 2 1", "a c #808080", "b c None", "bab", "aaa", "bab" };',
  };
  const IMAGES = styled('engine "pixmap" { image { function = BOX file = "face.xpm" border = { 1, 1, 1, 1 } } }');

  test('has a dyed copy of an image', () => {
    const { css } = asTheme(IMAGES, { target: 'gtk3' }, IMAGE);
    const images = ['button', SUGGESTED, DESTRUCTIVE].map((selector) => ruleFor(css, selector)['border-image']);
    expect(new Set(images).size).toBe(3);
    for (const image of images) expect(image).toMatch(/assets\/face-/);
  });

  test('keeps its colour in a lone GTK 3 stylesheet, which cannot hold the copy', () => {
    const { css } = converted(IMAGES, { target: 'gtk3' }, IMAGE);
    expect(resolved(css, Object.values(ruleFor(css, DESTRUCTIVE)).join())).toContain('#cc0000');
  });
});

describe('on a dark toolbar in a light theme', () => {
  const DARK_BAR = 'style "bar" { bg[NORMAL] = "#202020" } class "GtkToolbar" style "bar"';

  test('an action bar and a header bar have light text, though the theme left labels black', () => {
    const { css } = asTheme(DARK_BAR, { target: 'gtk3' });
    const colors = ['actionbar > revealer > box', 'headerbar'].map((bar) => resolved(css, ruleFor(css, bar).color));
    expect(colors).toEqual(['#dcdad5', '#dcdad5']);
  });

  test('a check button and a link in it can be read, and its tool buttons keep the text that GTK 2 gave them', () => {
    const { css } = asTheme(DARK_BAR, { target: 'gtk3' });
    expect(resolved(css, ruleFor(css, 'toolbar checkbutton:not(:hover):not(:disabled)').color)).toBe('#dcdad5');
    expect(ruleFor(css, 'toolbar link')).toHaveProperty('color');
    expect(ruleFor(css, 'toolbar').color).toBeUndefined();
  });

  test("a default button that keeps a light face does not take the light text of the bar's buttons", () => {
    const buttons = `style "dark" { bg[NORMAL] = "#202020" fg[NORMAL] = "#d0d0d0" engine "murrine" { default_button_color = "#ffffff" } }
      widget_class "*<GtkToolbar>*" style "dark"`;
    const { css } = asTheme(buttons, { target: 'gtk3' });
    const colors = ['toolbar button', 'toolbar button.default'].map((each) => resolved(css, ruleFor(css, each).color));
    expect(colors).toEqual(['#d0d0d0', '#000000']);
  });

  test('a see-through button has light text and shows that it is pressed, and a solid one stays as it is', () => {
    const images = styled('engine "pixmap" { image { function = BOX detail = "button" file = "face.xpm" } }');
    const [clear, solid] = ['None', '#c0c0c0'].map((color) => {
      const face = `/* XPM */ static char *a[] = { "1 1 1 1", "a c ${color}", "a" };`;
      return asTheme(images + DARK_BAR, { target: 'gtk3' }, { 'face.xpm': face }).css;
    });
    const atRest = 'headerbar button:not(.flat):not(:hover):not(:active):not(:checked):not(:disabled)';
    expect(resolved(clear, ruleFor(clear, atRest).color)).toBe('#dcdad5');
    const pressed = 'headerbar button:checked:not(:hover):not(:disabled)';
    expect(ruleFor(clear, pressed)['background-color']).toContain('currentColor');
    expect(solid).not.toContain(atRest);
  });
});

describe('text that is lost in one state only', () => {
  const colorOf = (gtkrc: string, selector: string, target = 'gtk3') => {
    const { css } = asTheme(gtkrc, { target });
    const { color } = ruleFor(css, selector);
    return color && resolved(css, color);
  };
  const inToolbar = (items: string) => `style "bar" { ${items} } widget_class "*<GtkToolbar>*" style "bar"`;

  test.each([
    ['gtk3', 'toolbar toolbutton button:active'],
    ['gtk3', 'toolbar toolitem button:active'],
    ['gtk4', '.toolbar button:active'],
  ])('is changed for a pressed tool button: %s, %s', (target, selector) => {
    expect(colorOf(inToolbar('bg[ACTIVE] = "#202020"'), selector, target)).toBe('#dcdad5');
  });

  test("comes with its face for a flat toggle button, which may have been given a window's", () => {
    const faceless = styled('engine "pixmap" { image { function = BOX } }');
    const { css } = asTheme(faceless + inToolbar('bg[ACTIVE] = "#202020" engine "" {}'), { target: 'gtk3' });
    const rule = ruleFor(css, 'toolbar toolitem button.flat:checked:not(:hover):not(:disabled)');
    expect([rule.color, rule['background-color']].map((color) => resolved(css, color))).toEqual(['#dcdad5', '#202020']);
  });

  test('stays on a tool button if a plain button has it too, but not on a header bar, which GTK 2 never had', () => {
    const faint = styled('bg[PRELIGHT] = "#dedede" fg[PRELIGHT] = "#ffffff"');
    const hovered = 'button:hover:not(:active):not(:checked)';
    expect(colorOf(faint, `toolbar toolbutton ${hovered}`)).toBeUndefined();
    expect(colorOf(faint, `headerbar ${hovered}`)).toBe('#000000');
  });

  test('is changed for a link on a toolbar that suits all other text', () => {
    const gtkrc = styled('GtkWidget::link-color = "#2060c0"') + inToolbar('bg[NORMAL] = "#909090"');
    for (const bar of ['toolbar', 'actionbar']) expect(colorOf(gtkrc, `${bar} link`)).toContain('#000000');
  });

  test('is changed for a pressed check button, which has no highlight behind it', () => {
    const gtkrc = (active: string) =>
      styled(`fg[ACTIVE] = "${active}" engine "murrine" {}`) + inToolbar('bg[NORMAL] = "#7294b5"');
    expect(colorOf(gtkrc('#4b6785'), 'headerbar checkbutton:hover')).toBe('inherit');
    expect(colorOf(gtkrc('#000000'), 'headerbar checkbutton:hover')).toBeUndefined();
  });

  test('is changed for a button in an info bar whose style has made it so', () => {
    const gtkrc = 'style "info" { fg[NORMAL] = "#c0c0c0" } widget_class "*<GtkInfoBar>*" style "info"';
    const atRest = 'infobar.info button:not(.flat):not(:hover):not(:active):not(:checked):not(:disabled)';
    expect(colorOf(gtkrc, atRest)).toBe('#000000');
  });
});

test.each([
  ['#f8f8f8', true],
  ['#3060c0', false],
])('a selected row of %s on white has an outline: %s', (color, hasOutline) => {
  const { css } = asTheme(styled(`base[SELECTED] = "${color}"`), { target: 'gtk3' });
  expect('box-shadow' in ruleFor(css, 'row:selected:not(:backdrop)')).toBe(hasOutline);
});

test("a mixed check keeps the engine's own face where that sets it apart", () => {
  const { css } = asTheme(styled('bg[SELECTED] = "#3060c0" base[SELECTED] = "#3060c0" engine "murrine" {}'), {
    target: 'gtk3',
  });
  const [mixed, on] = [':indeterminate', ':checked'].map((state) => ruleFor(css, `check${state}`)['background-color']);
  expect([mixed, on]).toEqual([expect.any(String), mixed]);
});

test.each([
  ['#c0c0c0', true],
  ['#808080', false],
])('a disabled action with text of %s on #c0c0c0 gets other text: %s', (color, isMended) => {
  const gtkrc = styled(`bg[INSENSITIVE] = "#c0c0c0" fg[INSENSITIVE] = "${color}"`);
  expect('color' in ruleFor(asTheme(gtkrc, { target: 'gtk3' }).css, 'button.suggested-action:disabled')).toBe(isMended);
});

test("a stack switcher's current page has readable text, though the theme's pressed button has not", () => {
  const { css } = asTheme(styled('bg[ACTIVE] = "#202060" fg[ACTIVE] = "#000000"'), { target: 'gtk3' });
  expect(ruleFor(css, 'stackswitcher > button.radio:checked:not(:disabled)').color).toMatch(/^(white|#ffffff)$/);
});

test('the dash that a mixed check is given fades when the check is disabled', () => {
  const face = '/* XPM */ static char *a[] = { "1 1 1 1", "a c #ffffff", "a" };';
  const gtkrc = styled(
    'text[INSENSITIVE] = "#000000" engine "pixmap" { image { function = CHECK file = "face.xpm" } }',
  );
  const { css } = asTheme(gtkrc, { target: 'gtk3' }, { 'face.xpm': face });
  const dashOf = (state) => resolved(css, ruleFor(css, `check${state}`)['background-image']);
  expect(dashOf(':indeterminate')).not.toContain('0.5');
  expect(dashOf(':disabled:indeterminate')).toMatch(/^image\(mix\(.*, 0\.5\)\)/);
});

test.each([
  ['bg[SELECTED] = "#eece90"', '#eece90', '#000000'],
  ['fg[SELECTED] = "#144013"', '#4b6983', '#ffffff'],
  ['bg[SELECTED] = "#202060" fg[SELECTED] = "#ffe000"', '#202060', '#ffe000'],
])('the selection that programs look up can be read with only %s', (assignments, ...wanted) => {
  const { css } = asTheme(styled(assignments), { target: 'gtk3' });
  expect(['bg', 'fg'].map((role) => resolved(css, `@theme_selected_${role}_color`))).toEqual(wanted);
});
