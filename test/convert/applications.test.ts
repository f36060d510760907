// test/gtk/desktop.test.ts shows in the real applications that these selectors reach them.
import path from 'node:path';
import { expect, test } from 'vitest';
import { APPLICATIONS } from '../../src/convert/places/applications/index.js';
import { stepOf } from '../../src/convert/places/applications/paths.js';
import { isKnownClass } from '../../src/gtk/classes.js';
import { convert } from '../../src/index.js';
import { asTheme, converted, flawsOf, folderWith, ruleFor, selectorsWith, styled } from './helpers.js';

const COLORS = 'bg[NORMAL] = "#204060" base[NORMAL] = "#204060" fg[NORMAL] = "#ffe000" text[NORMAL] = "#ffe000"';
const attached = (statement: string, items = COLORS) => `style "s" { ${items} }\n${statement} style "s"`;

test.each(APPLICATIONS.map((each) => [each.name, each]))("the paths of %s lead to GTK's classes", (_, application) => {
  const steps = application.widgets.flatMap((widget) => widget.path.split('.'));
  expect(steps.filter((step) => !isKnownClass(stepOf(step, application).type))).toEqual([]);
});

test.each([
  ['widget "*Xfce*Panel*"', '.xfce4-panel.background', /^\.xfce4-panel/],
  ['class "XfcePanelWindow"', '.xfce4-panel.background', /^\.xfce4-panel/],
  ['widget_class "*<PanelBaseWindow>*"', '.xfce4-panel.background', /^\.xfce4-panel/],
  ['widget "*PanelWidget*"', 'PanelToplevel.background', /Panel(Toplevel|Plug|Applet)/],
  ['widget_class "*ThunarShortcutsView*"', '.thunar .sidebar.shortcuts-pane treeview.view', /^\.thunar/],
  ['widget_class "*Caja*Side*"', '.caja-navigation-window .caja-side-pane treeview.view', /caja/],
  ['widget_class "*NemoPlacesSidebar*"', '.nemo-window:not(.nemo-desktop-window) .sidebar treeview.view', /^\.nemo/],
  ['widget "whiskermenu-window*"', '#whiskermenu-window.background', /^#whiskermenu-window/],
  ['widget_class "*XfsmLogoutDialog*"', '.xfsm-logout-dialog.background', /^\.xfsm/],
  ['widget "PanelToplevel*"', '#PanelToplevel.background', /Panel(Toplevel|Plug|Applet)|#tclock/],
  ['class "XfceNotifyWindow"', '#XfceNotifyWindow.background', /^#XfceNotifyWindow/],
])('%s colours %s, and no other application', (statement, selector, own) => {
  const { css, places } = asTheme(attached(statement), { target: 'gtk3' });
  expect(ruleFor(css, selector)['background-color']).toBe('#204060');
  const restyled = [...selectorsWith(css, '#204060'), ...selectorsWith(css, '#ffe000')];
  expect(restyled.filter((each) => !own.test(each))).toEqual([]);
  expect([places, flawsOf(css)]).toEqual([[], []]);
});

test('GTK 4 gets no rules for applications that run on GTK 3', () => {
  expect(converted(attached('widget "*Xfce*Panel*"'), { target: 'gtk4' }).css).not.toContain('#204060');
});

test('a panel is tweaked on top of another theme', () => {
  const { css } = converted(attached('widget "*Xfce*Panel*"'), { overridesOnly: true });
  expect(ruleFor(css, '.xfce4-panel.background')).toMatchObject({ 'background-color': '#204060', color: '#ffe000' });
  expect(css.split('\n').length).toBeLessThan(80);
});

test.each([{}, { overridesOnly: true }])("a window's texture stays off the wallpaper, with %j", (options) => {
  const xpm = '/* XPM */ static char *a[] = { "2 1 2 1", "a c #204060", "b c navy", "ab" };';
  const { css } = converted(styled('bg[NORMAL] = "red" bg_pixmap[NORMAL] = "a.xpm"'), options, { 'a.xpm': xpm });
  for (const selector of ['.caja-desktop-window.background', '.nemo-desktop-window.background'])
    expect(ruleFor(css, selector)).toMatchObject({ 'background-color': 'transparent', 'background-image': 'none' });
});

test("a view's colour on top of another theme stays off the wallpaper", () => {
  const { css } = converted(styled('base[NORMAL] = "red" text[NORMAL] = "black"'), { overridesOnly: true });
  for (const view of ['XfdesktopIconView.view', '.caja-desktop.view', '.nemo-desktop-window .view'])
    expect(ruleFor(css, `${view}:not(:selected):not(:active):not(.rubberband)`)['background-color']).toBe(
      'transparent',
    );
});

test("MATE's panel gets an image's rows as a gradient, since it would stretch the image", () => {
  const xpm = '/* XPM */ static char *a[] = { "1 2 2 1", "a c #ffffff", "b c #000000", "a", "b" };';
  const { css } = converted(attached('widget "*PanelWidget*"', 'bg_pixmap[NORMAL] = "a.xpm"'), {}, { 'a.xpm': xpm });
  expect(ruleFor(css, '#PanelPlug.background')['background-image']).toBe(
    'repeating-linear-gradient(#ffffff, #ffffff 2.083%, #000000 6.25%, #000000 8.333%)',
  );
});

test("the desktop's labels are readable on any wallpaper where the theme says nothing of them", () => {
  const { css } = converted(styled('fg[NORMAL] = "#101010"'));
  expect(ruleFor(css, 'XfdesktopIconView.view:not(:selected):not(:active):not(.rubberband)')).toMatchObject({
    'background-color': 'transparent',
    color: '#ffffff',
    'text-shadow': expect.stringContaining('#000000'),
  });
  expect(selectorsWith(css, '@theme_fg_color').filter((each) => each.startsWith('Xfdesktop'))).toEqual([]);
});

test('a selected label has a box, even one that is nearly as light as its text', () => {
  const { css } = converted(styled('fg[SELECTED] = "#ffffff" base[SELECTED] = "#86abd9"'));
  for (const state of [':selected', ':active'])
    expect(ruleFor(css, `XfdesktopIconView.view .label${state}`)['background-color']).toMatch(/^alpha\(.*, 0\.608\)$/);
});

test('a link in a dark notification gets a lighter colour', () => {
  const linkIn = (items: string) =>
    ruleFor(converted(attached('class "XfceNotifyWindow"', items)).css, '#XfceNotifyWindow.background label > link');
  expect([linkIn(COLORS), linkIn('bg[NORMAL] = "white"')]).toEqual([{ color: '@notification_link_color' }, {}]);
});

test("the current workspace shows even where the panel's selection has the panel's colour", () => {
  const items = 'bg[NORMAL] = "#303030" bg[SELECTED] = "#303030" base[SELECTED] = "#208040"';
  const { css } = converted(attached('widget "*Xfce*Panel*"', items));
  expect(ruleFor(css, '.xfce4-panel wnck-pager:selected')['background-color']).toBe('#208040');
});

test.each([
  [
    'XfdesktopIconView',
    'base[NORMAL] = "#000080" fg[NORMAL] = "#ffe000" XfdesktopIconView::label-alpha = 51',
    { color: '#ffe000', 'background-color': 'rgba(0, 0, 128, 0.2)', 'text-shadow': 'none' },
  ],
  [
    'XfdesktopIconView',
    'XfdesktopIconView::shadow-y-offset = 2 XfdesktopIconView::shadow-color = "#102030"',
    { 'text-shadow': '0 2px 0 #102030' },
  ],
  [
    'XfdesktopIconView',
    'XfdesktopIconView::shadow-x-offset = -128 XfdesktopIconView::shadow-y-offset = 127',
    { 'text-shadow': '-128px 127px 0 #000000' },
  ],
  ['XfdesktopIconView', 'XfdesktopIconView::shadow-blur-radius = 2', { 'text-shadow': '0 0 2px #000000' }],
])("the desktop's labels with %s { %s }", (type, items, declarations) => {
  const { css, places } = converted(attached(`class "${type}"`, items));
  expect(ruleFor(css, 'XfdesktopIconView.view .label:not(:selected):not(:active)')).toMatchObject(declarations);
  expect(places).toEqual([]);
});

test.each([
  ['XfdesktopIconView', 'cell-spacing = 9', 'XfdesktopIconView.view', '-XfdesktopIconView-cell-spacing', '9'],
  [
    'XfdesktopIconView',
    'ellipsize-icon-labels = 0',
    'XfdesktopIconView.view',
    '-XfdesktopIconView-ellipsize-icon-labels',
    'false',
  ],
  [
    'XfceTasklist',
    'ellipsize-mode = PANGO_ELLIPSIZE_MIDDLE',
    '.xfce4-panel .tasklist',
    '-XfceTasklist-ellipsize-mode',
    'middle',
  ],
  ['Xfwm4TabwinWidget', 'icon-size = 64', '#xfwm-tabwin.background', '-XfwmTabwinWidget-icon-size', '64'],
  ['XfceNotifyWindow', 'border-radius = 4.0', '#XfceNotifyWindow.background', 'border-radius', '4px'],
])('%s::%s is carried', (type, assignment, selector, property, value) => {
  for (const overridesOnly of [false, true]) {
    const { css, places } = converted(styled(`${type}::${assignment}`), { overridesOnly });
    expect([ruleFor(css, selector)[property], places]).toEqual([value, []]);
  }
});

test.each(['widget "*fast-user-switch*"', 'class "ChromeGtkFrame"', 'widget_class "*Applet*Tomboy*"'])(
  '%s costs no CSS',
  (statement) => {
    const { css, places } = converted(attached(statement));
    expect([css, places]).toEqual([converted('').css, ['2 convert/gone-application']]);
  },
);

test('what turned off the former loss of a pattern turns off this one', () => {
  const gone = attached('class "ChromeGtkFrame"');
  expect(converted(gone, { config: { rules: { 'convert/application-class': 'off' } } }).places).toEqual([]);
  expect(converted(`# gtkrc-disable convert/application-class\n${gone}`).places).toEqual([]);
});

test("a notification theme knows the theme's colours, outranks its styles, and restyles nothing else", () => {
  const folder = folderWith({
    'gtk-2.0/gtkrc': `gtk-color-scheme = "deep:#204060"\n${attached('widget_class "*Notif*"', 'bg[NORMAL] = "red"')}`,
    'xfce-notify-4.0/gtkrc': `style "n" { bg[NORMAL] = @deep }\nclass "GtkWidget" style "n"\nclass "GtkLabel" style "none"`,
  });
  const { css, files, results } = convert(folder, { themeName: 'Test' });
  for (const sheet of [css, files.get('xfce-notify-4.0/gtk.css')]) {
    const color = ruleFor(sheet, '#XfceNotifyWindow.background')['background-color'];
    expect(sheet).toMatch(new RegExp(`@define-color ${color.slice(1)} (#204060|@deep);`));
    expect(selectorsWith(sheet, color).filter((each) => !each.startsWith('#XfceNotifyWindow'))).toEqual([]);
  }
  const { file, diagnostics } = results.at(-1);
  expect([path.relative(folder, file), diagnostics]).toEqual([
    'xfce-notify-4.0/gtkrc',
    [expect.objectContaining({ rule: 'undefined-style', line: 3 })],
  ]);
});

test("the class styles in the notification daemon's gtkrc reach its widgets, and no others", () => {
  const folder = folderWith({
    'gtk-2.0/gtkrc': attached('class "GtkWidget"', 'fg[NORMAL] = "#111111"'),
    'xfce-notify-4.0/gtkrc': 'style "own" { bg[NORMAL] = "#123456" } class "GtkButton" style "own"',
  });
  const { css, files } = convert(folder, { themeName: 'Test', target: 'gtk3' });
  for (const sheet of [css, files.get('xfce-notify-4.0/gtk.css')]) {
    expect(ruleFor(sheet, '#XfceNotifyWindow button')['background-color']).toBe('#123456');
    expect(selectorsWith(sheet, '#123456').filter((each) => !each.startsWith('#XfceNotifyWindow'))).toEqual([]);
  }
});

test.each([
  ['widget "GeanyMainWindow*"', '#GeanyMainWindow button'],
  ['widget "GeanyDialogSearch.*.GtkButton"', '#GeanyDialogSearch button'],
  ['widget_class "*MousepadWindow*<GtkButton>"', '.mousepad button'],
  ['widget_class "*ThunarWindow*<GtkFrame>*<GtkEntry>"', '.thunar frame entry'],
])('%s reaches a widget that is not on the list', (statement, selector) => {
  for (const overridesOnly of [false, true]) {
    const { css, places } = converted(attached(statement), { overridesOnly });
    expect(selectorsWith(css, '#204060').map((each) => each.replace(/:not.*/, ''))).toContain(selector);
    expect(places.filter((place) => /application-class|pattern/.test(place))).toEqual([]);
  }
});

test("a listed widget's own style outranks an earlier one for all of its window", () => {
  const { css } = converted(`${attached('widget_class "ThunarWindow*"')}
    style "bar" { fg[NORMAL] = "#654321" } widget_class "*ThunarStatusbar*" style "bar"`);
  expect(ruleFor(css, '.thunar statusbar').color).toBe('#654321');
});

test("a toolbar's style outranks an earlier one for all of a window, as in GTK 2", () => {
  const { css } = converted(`${attached('widget_class "*PlumaWindow*"')}
    style "bar" { bg[NORMAL] = "#654321" } widget_class "*<GtkToolbar>*" style "bar"`);
  expect(ruleFor(css, '.pluma-window button')['background-color']).toBe('#204060');
  expect(ruleFor(css, '.pluma-window toolbar button')['background-color']).toBe('#654321');
});

test.each([
  ['widget_class "*Pluma*<GtkNotebook>*"', 'GtkNotebook'],
  ['widget "*.GeanyToolbar.*"', 'GeanyToolbar'],
  ['widget_class "*TerminalWindow*"', 'TerminalWindow'],
  ['widget "*PanelApplet*"', 'PanelApplet'],
])('%s reaches only the listed widgets, and is reported', (statement, container) => {
  const { css, diagnostics } = converted(attached(statement));
  expect(css).toContain('#204060');
  expect(diagnostics.map(({ message }) => message)).toEqual([expect.stringContaining(`no others in a ${container}`)]);
});

test.each(['widget "*.GeanyToolbar"', 'widget_class "*Pluma*"'])('%s loses nothing', (statement) => {
  expect(converted(attached(statement)).places).toEqual([]);
});

// GTK 3.24 still reads these with `gtk_widget_style_get`, so no drawing can stand in for them.
test.each([
  ['GtkComboBox', 'appears-as-list', '1'],
  ['GtkMenu', 'horizontal-offset', '7'],
  ['GtkNotebook', 'has-secondary-forward-stepper', '1'],
  ['GtkScrollbar', 'fixed-slider-length', '1'],
  ['GtkScrollbar', 'has-secondary-forward-stepper', '1'],
  ['GtkScrolledWindow', 'scrollbar-spacing', '7'],
  ['GtkEntry', 'invisible-char', '35'],
  ['GtkToolbar', 'max-child-expand', '70'],
  ['GtkTreeView', 'indent-expanders', '0'],
])('%s::%s changes behaviour, and is either written or reported', (type, name, value) => {
  for (const overridesOnly of [false, true]) {
    const { css, places } = converted(styled(`${type}::${name} = ${value}`), { overridesOnly });
    expect(css.includes(`-${type}-${name}:`) || places.includes('2 convert/style-property'), `${places}`).toBe(true);
  }
});

test("Geany's own colours are written under their bare names, and only if a style is for them", () => {
  const gtkrc = `style "all" { fg[NORMAL] = "#101010" } class "GtkWidget" style "all"\n${attached('widget "*.geany-compiler-error"')}`;
  const { css, places } = converted(gtkrc, { overridesOnly: true });
  expect(ruleFor(css, '#geany-compiler-error').color).toBe('#ffe000');
  expect(css).not.toContain('#geany-compiler-message');
  expect(places).toEqual([]);
  expect(converted(gtkrc).diagnostics.map(({ message }) => message)).toEqual([
    expect.stringContaining('--overrides-only'),
  ]);
});

test.each([
  ['widget "*.tclock.*"', '#tclock', /^#tclock\S* /],
  ['widget_class "*ThunarShortcutsView*"', '.thunar .sidebar.shortcuts-pane treeview.view', /\b(header|check|radio)\b/],
  ['widget_class "*<GtkStatusbar>*"', 'statusbar button', /toolbar|\.default/],
])('%s restyles %s, and nothing that is never there', (statement, selector, absent) => {
  const { css } = converted(attached(statement));
  const restyled = [...selectorsWith(css, '#204060'), ...selectorsWith(css, '#ffe000')];
  expect(restyled).toContain(selector);
  expect(restyled.filter((each) => absent.test(each))).toEqual([]);
});

test.each([
  ['widget "*PanelApplet*"', '#PanelApplet button#tasklist-button'],
  ['widget_class "*XfceTasklist*"', '.xfce4-panel .tasklist button'],
  ['widget "GeanyMainWindow*"', '#GeanyMainWindow button'],
])('with %s, a suggested action keeps its colour in the place of %s', (statement, button) => {
  const { css } = converted(attached(statement));
  const action = button.replace(/button(#.*)?$/, 'button$1.suggested-action');
  const withAccent = [...selectorsWith(css, '@suggested'), ...selectorsWith(css, 'selected_bg')];
  expect(withAccent.filter((selector) => selector.startsWith(action))).not.toEqual([]);
});
