import postcss from 'postcss';
import { describe, expect, test } from 'vitest';
import { parseSelector, subsumes } from '../../src/convert/css/selector.js';
import { convert } from '../../src/index.js';
import { flawsOf, ruleFor, selectorsWith, styled } from './helpers.js';

const COLORS = `bg[NORMAL] = "#403040" fg[NORMAL] = "#ffe000" base[NORMAL] = "#201820" text[NORMAL] = "#f0f0f0"
  bg[SELECTED] = "#802060" base[SELECTED] = "#802060" text[SELECTED] = "#ffffff"`;

const cssOf = (contents: string, options = {}) =>
  convert({ path: 'gtkrc', contents }, { config: false, ...options }).css;
const forUser = (gtkrc: string, options = {}) => cssOf(gtkrc, { target: 'gtk4', ...options });
const overrides = (items: string) => forUser(styled(items), { overridesOnly: true });
const user = forUser(styled(COLORS));
const filesOf = (contents: string, options = {}) =>
  convert({ path: 'gtkrc', contents }, { config: false, themeName: 'Test', ...options }).files;
const files = filesOf(`gtk-cursor-blink = 0\n${styled(COLORS)}`);
const theme = files.get('gtk-4.0/gtk.css');

const namesIn = (css: string) => css.match(/(?<=^@define-color )\S+/gm) ?? [];

/** With every name replaced by what it stands for. */
const resolved = (css: string, value: string) =>
  value.replace(/@(\w+)/g, (_, name) => resolved(css, new RegExp(`^@define-color ${name} (.*);`, 'm').exec(css)[1]));

test("a lone stylesheet is a theme's, with the images in it", () => {
  // An embedded image is long, so more rules are joined to write it once. What each selector gets is the same.
  const declaredIn = (css: string) => {
    const declared = {};
    postcss.parse(css).walkDecls(({ prop, value, parent }) => {
      for (const selector of parent.selectors)
        (declared[selector] ??= {})[prop] = resolved(css, value.replace(/url\(".*?"\)/g, 'url()'));
    });
    return declared;
  };
  expect(declaredIn(user)).toEqual(declaredIn(theme));
  expect(namesIn(user)).toEqual(namesIn(theme));
  expect(user).not.toMatch(/url\("(?!data:)/);
});

test("a theme's stylesheet refers to nothing but the folder of images beside it", () => {
  const urls = [...theme.matchAll(/url\("(.*?)"\)/g)].map(([, url]) => url);
  expect(urls.length).toBeGreaterThan(10);
  expect(urls.filter((url) => !url.startsWith('assets/') || !files.has(`gtk-4.0/${url}`))).toEqual([]);
});

describe('the stylesheet', () => {
  const css = user;

  test.each([
    ['window_bg_color', '#403040'],
    ['headerbar_bg_color', '#403040'],
    ['dialog_bg_color', '#403040'],
    ['popover_fg_color', '#ffe000'],
    ['view_bg_color', '#201820'],
    ['card_bg_color', '#201820'],
    ['sidebar_fg_color', '#f0f0f0'],
    ['accent_bg_color', '#802060'],
    ['destructive_fg_color', '#ffffff'],
    ['warning_fg_color', '#000000'],
  ])('defines %s', (name, color) => expect(resolved(css, `@${name}`)).toBe(color));

  test.each([
    ['.card', 'background-color', '#201820'],
    ['.sidebar-pane', 'background-color', '#201820'],
    ['toast', 'background-color', '#403040'],
    ['tabbar .box', 'background-color', '#403040'],
    ['tabbar tab:selected', 'color', '#ffe000'],
    ['toggle-group > toggle:checked', 'background-color', '#802060'],
    ['banner > revealer > widget', 'background-color', 'mix(#403040, #802060, 0.3)'],
    ['floating-sheet > sheet', 'background-color', '#403040'],
    ['dialog-host > dialog.background', 'background-color', 'transparent'],
  ])('gives %s its %s', (selector, property, value) =>
    expect(resolved(css, ruleFor(css, selector)[property])).toBe(value),
  );

  test('is sound, and has no variables, which GTK 4.8 would complain of', () => {
    expect(flawsOf(css)).toEqual([]);
    expect(css).not.toMatch(/^\s*--|var\(|:root/m);
  });
});

test("a header bar's names follow the toolbar", () => {
  const bar = 'style "bar" { bg[NORMAL] = "#101010" fg[NORMAL] = "#eeeeee" } widget_class "*<GtkToolbar>*" style "bar"';
  const css = forUser(`${styled(COLORS)}\n${bar}`);
  expect(resolved(css, '@headerbar_bg_color @headerbar_fg_color @window_bg_color')).toBe('#101010 #eeeeee #403040');
});

test("text in the accent's colour has the theme's, which libadwaita would work out for its own window", () => {
  expect(resolved(user, ruleFor(user, '.accent').color)).toBe(resolved(user, '@accent_color'));
  expect(resolved(user, '@accent_color')).toMatch(/^(shade|mix)\(#802060, /);
});

test("a theme's own colour keeps its name", () => {
  const css = forUser(`gtk-color-scheme = "sidebar_bg_color:#123456"\n${styled(COLORS)}`);
  expect(resolved(css, '@sidebar_bg_color')).toBe('#123456');
  expect(namesIn(css).filter((name) => name.startsWith('sidebar_bg'))).toEqual(['sidebar_bg_color']);
});

test("cards are as round as the theme's buttons", () => {
  expect(ruleFor(user, '.card')['border-radius']).toBe('0');
  expect(ruleFor(forUser(styled('engine "murrine" { roundness = 4 }')), '.card')['border-radius']).toMatch(
    /^4(\.5)?px$/,
  );
});

test('GTK 3 gets none of it', () => {
  expect(cssOf(styled(COLORS))).not.toMatch(/window_bg_color|boxed-list/);
  expect(cssOf(styled(COLORS), { themeName: 'Test' })).not.toMatch(/window_bg_color|boxed-list/);
});

test("only a selected theme has the spacing, which libadwaita's stylesheet has otherwise", () => {
  const selected = files.get('gtk-4.2/gtk.css');
  expect(ruleFor(selected, 'row > box.header')['min-height']).toBe('40px');
  expect(theme).not.toMatch(/box\.header/);
  expect(namesIn(theme)).toEqual(expect.arrayContaining(selected.match(/(?<=@)(?!import)\w+/g)));
});

describe('over another theme, the stylesheet', () => {
  test('clears what that gives a widget', () => {
    const cleared = { 'border-radius': '0', filter: 'none', 'font-weight': 'inherit' };
    expect(ruleFor(user, 'button')).toMatchObject(cleared);
  });

  test('clears nothing that a less specific rule of its own sets', () => {
    const rules = [];
    let isReset = false;
    postcss.parse(forUser(styled(`${COLORS} engine "clearlooks" {}`))).each((node) => {
      if (node.type === 'comment') isReset = node.text.startsWith('Clears');
      if (node.type !== 'rule') return;
      const families = node.nodes.map(({ prop }) => prop.split('-')[0]);
      for (const text of node.selectors) rules.push({ isReset, families, ...parseSelector(text) });
    });
    const resets = rules.filter((rule) => rule.isReset);
    const spoils = (reset, own) =>
      !own.isReset &&
      own.specificity < reset.specificity &&
      subsumes(own, reset) &&
      own.families.some((family) => reset.families.includes(family));
    expect(resets.length).toBeGreaterThan(50);
    expect(resets.filter((reset) => rules.some((own) => spoils(reset, own))).map(({ text }) => text)).toEqual([]);
  });

  test("leaves a label's size and an editor's page to the application", () => {
    expect(Object.keys(ruleFor(user, 'label'))).toEqual(['filter']);
    const pages = selectorsWith(user, '@theme_base_color').filter((selector) => /textview|^\.view$/.test(selector));
    expect(pages).toContain('textview:not(.sourceview) > text');
    expect(pages.filter((selector) => !selector.includes(':not('))).toEqual([]);
  });
});

describe('overrides', () => {
  const libadwaitaNames = (css: string) => namesIn(css).filter((name) => /^(?!theme_).*_color$/.test(name));

  test.each([
    ['fg[NORMAL] = "#ffe000"', ['window_fg_color', 'headerbar_fg_color', 'dialog_fg_color', 'popover_fg_color']],
    ['base[SELECTED] = "#802060"', ['accent_bg_color', 'accent_color']],
    ['bg[SELECTED] = "#802060"', ['accent_bg_color', 'accent_color']],
    ['font_name = "Serif 12"', []],
  ])('name only what %s sets', (items, names) => expect(libadwaitaNames(overrides(items))).toEqual(names));

  test("have no rules for libadwaita's widgets, but keep the window visible behind a dialog", () => {
    const css = overrides(COLORS);
    expect(resolved(css, '@window_bg_color @card_bg_color')).toBe('#403040 #201820');
    expect(css).not.toMatch(/toast|boxed-list|filter/);
    expect(ruleFor(css, 'dialog-host > dialog.background')['background-color']).toBe('transparent');
  });
});

test('a theme has variables in a folder that only GTK 4.16 and later read', () => {
  expect(files.get('gtk-4.16/settings.ini')).toContain('gtk-cursor-blink=false');

  const variables = ruleFor(files.get('gtk-4.16/gtk.css'), ':root');
  const values = resolved(files.get('gtk-4.0/gtk.css'), Object.values(variables).join());
  expect(variables).toMatchObject({ '--card-bg-color': '@card_bg_color', '--accent-bg-color': '@accent_bg_color' });
  for (const name of ['accent-blue', 'active-toggle-bg-color', 'overview-fg-color', 'standalone-color-oklab'])
    expect(variables).toHaveProperty(`--${name}`);
  expect(values).toMatch(/^#802060,#ffffff,/);
});

test.each([
  [{}, ['gtk-3.0', 'gtk-4.0', 'gtk-4.2', 'gtk-4.16']],
  [{ dark: { path: 'dark', contents: '' }, target: 'gtk4' }, ['gtk-4.0', 'gtk-4.2', 'gtk-4.16', 'gtk-4.20']],
  [{ overlayScrollbars: true }, []],
  [{ overridesOnly: true }, []],
])('with %j, overlay scrollbars are turned off in %j', (options, folders) => {
  const turningOff = [...filesOf(styled(COLORS), options)].filter(([, text]) =>
    text.includes('overlay-scrolling=false'),
  );
  expect(turningOff.map(([name]) => name)).toEqual(folders.map((folder) => `${folder}/settings.ini`));
});
