import { describe, expect, test } from 'vitest';
import { asTheme, converted } from './helpers.js';

const linesOf = (text = '') => text.split('\n').slice(2, -1);

describe('settings', () => {
  const GTKRC = String.raw`gtk-cursor-blink = 0
    gtk-menu-images = 0
    gtk-font-name = " a\n[b]\\"
    gtk-modules = "gail"
    gtk-menu-popup-delay = 0
    gimp-thing = 1
    gtk-color-scheme = "a:red"`;
  const lost = (...lines: number[]) => lines.map((line) => `${line} convert/setting`);

  test('go to each GTK that heeds them, and stay on their line', () => {
    const { files, places } = asTheme(GTKRC, { overlayScrollbars: true });
    const font = 'gtk-font-name=\\sa\\n[b]\\\\';
    expect(linesOf(files.get('gtk-3.0/settings.ini'))).toEqual([
      'gtk-cursor-blink=false',
      'gtk-menu-images=false',
      font,
    ]);
    expect(linesOf(files.get('gtk-4.0/settings.ini'))).toEqual(['gtk-cursor-blink=false', font]);
    expect(places).toEqual(lost(2, 4, 5, 6));
  });

  test('that only GTK 4 lacks are no loss for GTK 3', () => {
    expect(asTheme(GTKRC, { target: 'gtk3' }).places).toEqual(lost(4, 5, 6));
  });

  test('are all lost to a lone stylesheet, but for the colour scheme', () => {
    expect(converted(GTKRC).places).toEqual(lost(1, 2, 3, 4, 5, 6));
  });

  test.each([
    ['gtk-toolbar-style = GTK_TOOLBAR_TEXT', false],
    ['gtk-toolbar-icon-size = GTK_ICON_SIZE_MENU', false],
    ['gtk-xft-dpi = 102400', true],
  ])('%s is reported', (line, isWritten) => {
    const { files, places } = asTheme(line, { target: 'gtk3', overlayScrollbars: true });
    expect([files.has('gtk-3.0/settings.ini'), places]).toEqual([isWritten, lost(1)]);
  });

  describe("the caret's width", () => {
    const caret = (width: number, where: string) =>
      `style "s${width}" { GtkWidget::cursor-aspect-ratio = ${width} } ${where} style "s${width}"\n`;

    test('becomes a setting, and another width for a few widgets is reported', () => {
      const { files, places } = asTheme(caret(0.2, 'class "GtkWidget"') + caret(0.5, 'widget "*.wide"'));
      for (const version of [3, 4])
        expect(linesOf(files.get(`gtk-${version}.0/settings.ini`))).toEqual([
          'gtk-cursor-aspect-ratio=0.2',
          'gtk-overlay-scrolling=false',
        ]);
      expect(places).toEqual(['2 convert/style-property']);
    });

    test('is lost to a lone stylesheet, which gives the line for settings.ini', () => {
      const { diagnostics } = converted(caret(0.1, 'class "GtkTextView"'));
      expect(diagnostics.map(({ message }) => message)).toEqual([
        expect.stringContaining('`gtk-cursor-aspect-ratio=0.1`'),
      ]);
    });
  });

  test("the theme's name stays on its line of index.theme", () => {
    expect(asTheme('', { themeName: 'a\n[b]', target: 'gtk3' }).files.get('index.theme')).toContain('\nName=a\\n[b]\n');
  });
});

describe('key bindings', () => {
  const bound = (entry: string, attachment = 'class "GtkEntry"') =>
    `binding "k" {\n${entry}\n}\n${attachment} binding "k"`;
  const PASTE = 'bind "<Ctrl>y" { "paste_clipboard" () }';
  const keysOf = (gtkrc: string, dialect = 'gtk2') => {
    const { files, places, css } = asTheme(gtkrc, { target: 'gtk3', dialect });
    return { keys: files.get('gtk-3.0/gtk-keys.css'), places, css };
  };

  test('go into gtk-keys.css, which the stylesheet imports', () => {
    const { keys, places, css } = keysOf(bound(PASTE));
    expect(keys).toContain('@binding-set k-1 {\n  bind "<control>y" { "paste-clipboard" () };\n}');
    expect(keys).toContain('entry,\nspinbutton {\n  -gtk-key-bindings: k-1, gtk-emacs-text-entry;\n}');
    expect(css).toContain('@import url("gtk-keys.css");');
    expect(places).toEqual([]);
  });

  test.each([{}, { themeName: 'a' }, { themeName: 'a', target: 'gtk4' }])('are reported with %j', (options) => {
    expect(converted(bound(PASTE), options).places).toEqual(['4 convert/key-binding']);
  });

  test('go into a lone stylesheet of overrides', () => {
    const { css, places } = converted(bound(PASTE), { overridesOnly: true });
    expect([css, places]).toEqual([expect.stringContaining('@binding-set k-1'), []]);
  });

  test.each([
    ['Emacs', []],
    ['Vi', ['5 convert/key-binding']],
  ])('beside the key theme %s lose %j', (name, places) => {
    expect(keysOf(`${bound(PASTE)}\ngtk-key-theme-name = "${name}"`).places).toEqual(places);
  });

  test('are listed from the strongest statement down', () => {
    const statements = [
      'class "GtkWidget" binding:highest',
      'widget_class "*" binding',
      'class "GtkEntry" binding',
      'class "GtkWidget" binding',
    ];
    const { keys } = keysOf(statements.map((text, at) => `binding "s${at}" { ${PASTE} } ${text} "s${at}"`).join('\n'));
    expect(keys).toMatch(/entry,\nspinbutton {\n.*: s1-\d, s2-\d, gtk-emacs-text-entry, s0-\d, s3-\d;/);
  });

  test.each([
    ['<ctrl>0x61', '"<control>a"'],
    ['XF86_Back', '"XF86Back"'],
  ])('name the key %s as GTK 3 does', (key, name) => {
    expect(keysOf(bound(`unbind "${key}"`)).keys).toContain(`unbind ${name};`);
  });

  test('keep a string within its quotes', () => {
    const { keys } = keysOf(bound(String.raw`bind "a" { "insert-at-cursor" ("\"}\n\\") }`));
    expect(keys).toContain(String.raw`("\042}\012\134")`);
  });

  test("translate GTK 1.2's signals", () => {
    const { keys } = keysOf(bound('bind "a" { "kill_word" (-1) "cut_clipboard" () }'), 'gtk1');
    expect(keys).toContain('{ "delete-from-cursor" (word-ends, -1) "cut-clipboard" () }');
  });

  test.each([
    ['a key that GTK 3 lacks', 2, bound('unbind "SunCopy"'), 'gtk2'],
    ['a signal that GTK 3 lacks', 2, bound('bind "a" { "set-editable" (0) }'), 'gtk1'],
    ["an application's class", 4, bound(PASTE, 'class "GimpCanvas"'), 'gtk2'],
    ['a glob over names', 4, bound(PASTE, 'widget "*search*"'), 'gtk2'],
  ])('report %s at line %i', (_, line, gtkrc, dialect) => {
    expect(keysOf(gtkrc, dialect).places).toEqual([`${line} convert/key-binding`]);
  });
});
