import fs from 'node:fs';
import path from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { keyNames } from '../../src/gtk/keysyms.js';
import { SETTINGS } from '../../src/gtk/settings.js';
import { ACTION_SIGNALS } from '../../src/gtk/signals.js';
import { hex } from './harness/compare.js';
import { install, photograph, pixelsOf } from './harness/photo.js';
import { ROOT, compileProbe, run, tool } from './harness/run.js';
import { desktopForSuite, sampled } from './harness/suite.js';

const desktop = await desktopForSuite();
const probes = desktop.newFolder();
const VERSIONS = [3, 4];

beforeAll(async () => {
  await compileProbe('files-probe.c', 'gtk+-3.0', `${probes}/3`);
  await compileProbe('files-probe.c', 'gtk4', `${probes}/4`);
});

function written(gtkrc, more = {}) {
  const folder = desktop.newFolder();
  for (const [name, contents] of Object.entries({ gtkrc, ...more })) fs.writeFileSync(`${folder}/${name}`, contents);
  return `${folder}/gtkrc`;
}

const installed = (gtkrc, args = []) => install(desktop, written(gtkrc), args);

/** The probe's answers. GTK must not say a word besides. */
async function ask(version, themeEnv, questions) {
  const env = { ...desktop.env, ...(version === 4 && { GDK_DEBUG: 'gl-disable' }), ...themeEnv };
  const { status, stdout, stderr } = await run(`${probes}/${version}`, questions, { env });
  expect({ status, stderr: stderr.replace(/.*session bus.*/, '').trim() }).toEqual({ status: 0, stderr: '' });
  return stdout.split('\n').slice(0, -1);
}

/** The commonest colour of a scene. */
function fillOf({ bare, scenes }, scene) {
  const counts = new Map();
  for (const color of pixelsOf(bare, scenes[scene]).map(hex)) counts.set(color, (counts.get(color) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0][0];
}

const inQuotes = (text) => `"${text.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"`;

describe.each(VERSIONS)('GTK %i', (version) => {
  test('takes its settings from the theme', async () => {
    const theme = await installed(`gtk-double-click-time = 321
      gtk-cursor-blink = 0
      gtk-font-name = "Serif 13"
      gtk-sound-theme-name = " a\\nb=c\\\\;[d]"`);
    const questions = ['double-click-time', 'cursor-blink', 'font-name', 'sound-theme-name'].map(
      (name) => `setting:gtk-${name}`,
    );
    expect(await ask(version, theme, questions)).toEqual(['321', 'FALSE', 'Serif 13', ' a\\nb=c\\\\;[d]']);
  });

  test.each(['min', 'max'])('accepts every setting at its %s', async (end) => {
    const valueOf = (type) =>
      ({
        boolean: +(end === 'max'),
        integer: type[end],
        enum: type.enumeration?.nicks.at(end === 'max' ? -1 : 0),
        string: inQuotes(`${type.default ?? ''}`),
      })[type.kind];
    const theme = await installed([...SETTINGS].map(([name, type]) => `${name} = ${valueOf(type)}\n`).join(''));
    expect(await ask(version, theme, ['setting:gtk-error-bell'])).toEqual([end === 'max' ? 'TRUE' : 'FALSE']);
  });

  // Family, size, weight, and Pango's numbers for the slant and the stretch.
  test.each([
    [
      'font_name',
      'gtk2',
      {
        'DejaVu Serif Bold Italic 18': 'DejaVu Serif|24px|700|2|4',
        'Monospace, Sans Light Condensed 20px': 'monospace,sans-serif|20px|300|0|2',
        'Sans Ultra-Heavy Oblique 9': 'sans-serif|12px|900|1|4',
        'a"/* b\\ 12': 'a"/* b\\|16px|400|0|4',
        'Ünï;} 12': 'Ünï;}|16px|400|0|4',
      },
    ],
    [
      'font',
      'gtk1',
      {
        '-adobe-times-bold-i-normal-*-17-*-*-*-*-*-iso8859-1': 'times,serif|17px|700|2|4',
        '-*-helvetica-medium-r-normal-*-*-120-*-*-*-*-*-*': 'helvetica,sans-serif|16px|400|0|4',
        '9x15bold': 'monospace|15px|700|0|4',
      },
    ],
  ])('reads each %s', async (keyword, dialect, fonts) => {
    const styles = Object.keys(fonts).map(
      (font, at) => `style "s${at}" { ${keyword} = ${inQuotes(font)} } widget "*.font${at}" style "s${at}"\n`,
    );
    const theme = await installed(styles.join(''), ['--dialect', dialect]);
    const questions = styles.map((_, at) => `font:font${at}`);
    expect(await ask(version, theme, questions)).toEqual(Object.values(fonts));
  });

  test('finds widgets by odd names', async () => {
    const names = ['two words', 'a:b', 'end!', 'end ', '3d', '7', '-x', 'q"/', '} a {', 'back\\', 'größe', 'é', '名前'];
    const patterns = names.map((name) => `widget ${inQuotes(`*.${name}.*`)} style "red"\n`);
    const theme = await installed(`style "red" { fg[NORMAL] = "#f00" }\n${patterns.join('')}`);
    const colors = await ask(
      version,
      theme,
      [...names, 'other'].map((name) => `color:${name}`),
    );
    expect([...names, 'other'].filter((_, at) => colors[at] === 'rgb(255,0,0)')).toEqual(names);
  });

  const XPM = '/* XPM */ static char *tile[] = { "3 1 2 1", "a c #204060", "b c navy", "aab" };';
  const TILED = 'style "s" { bg_pixmap[NORMAL] = "tile.xpm" } class "GtkWindow" style "s"';

  test('tiles an XPM, from a theme that was moved and whose original is gone', async () => {
    const file = written(TILED, { 'tile.xpm': XPM });
    const theme = await install(desktop, file);
    const moved = `${desktop.newFolder()}/a b#ü%20"`;
    fs.renameSync(theme.XDG_DATA_HOME, moved);
    fs.rmSync(path.dirname(file), { recursive: true });
    const photo = await photograph(desktop, version, { ...theme, XDG_DATA_HOME: moved });
    expect(photo.complaints).toEqual([]);
    expect(new Set(pixelsOf(photo.bare, photo.scenes.window).map(hex))).toEqual(new Set(['#204060', '#000080']));
  });

  test('keeps the theme when dark is preferred, though another of its name has a dark variant', async () => {
    const theme = await installed('style "s" { bg[NORMAL] = "#204060" } class "GtkWindow" style "s"');
    const system = desktop.newFolder();
    const other = `${system}/themes/${theme.GTK_THEME}/gtk-${version}.0`;
    fs.mkdirSync(other, { recursive: true });
    fs.writeFileSync(`${other}/gtk-dark.css`, 'window { background: red; }');
    const dark = { ...theme, GTK_THEME: `${theme.GTK_THEME}:dark`, XDG_DATA_DIRS: `${system}:/usr/share` };
    const photo = await photograph(desktop, version, dark);
    expect([photo.complaints, fillOf(photo, 'window')]).toEqual([[], '#204060']);
  });

  async function lone(file) {
    const folder = desktop.newFolder();
    const output = `${folder}/themes/Lone/gtk-${version}.0/gtk.css`;
    expect(await tool(['convert', file, '--target', `gtk${version}`, '-o', output])).toMatchObject({ status: 0 });
    return photograph(desktop, version, { GTK_THEME: 'Lone', XDG_DATA_HOME: folder });
  }

  test('shows the image of a lone stylesheet', async () => {
    const name = "a b)#ü%'.xpm";
    const photo = await lone(written(TILED.replace('tile.xpm', name), { [name]: XPM }));
    expect(photo.complaints).toEqual([]);
    expect(fillOf(photo, 'window')).toBe('#204060');
  });

  test.each(sampled(['xenophilia', 'harbour'], 2))('loads the lone stylesheet of %s', async (name) => {
    const photo = await lone(path.join(ROOT, 'samples', name));
    expect(photo.complaints).toEqual([]);
    expect(pixelsOf(photo.bare, photo.scenes['check-on'])).not.toEqual(pixelsOf(photo.bare, photo.scenes['check-off']));
  });

  test("starts a GTK 1.2 file from GTK 1.2's colours", async () => {
    const photo = await photograph(desktop, version, await installed('', ['--dialect', 'gtk1']));
    const fills = ['window', 'button-hover', 'button-pressed'].map((scene) => fillOf(photo, scene));
    expect(fills).toEqual(['#d6d6d6', '#eaeaea', '#c3c3c3']);
  });

  test('lays overrides over Adwaita, and leaves the rest of it alone', async () => {
    const config = desktop.newFolder();
    const file = written(`
      style "button" { bg[NORMAL] = "#ff0000" bg[PRELIGHT] = "#0000ff" }
      style "header" { bg[NORMAL] = "#00ffff" }
      style "entry" { base[NORMAL] = "#ffff00" }
      style "accent" { bg[NORMAL] = "#00ff00" }
      class "GtkButton" style "button"
      class "GtkEntry" style "entry"
      widget_class "*<GtkTreeView>.<GtkButton>" style "header"
      widget "*.accent" style "accent"`);
    await tool(['convert', file, '--overrides-only', '--out-dir', config]);
    const plain = await photograph(desktop, version, {});
    const photo = await photograph(desktop, version, { XDG_CONFIG_HOME: config });
    const fills = (shot, scenes) => Object.fromEntries(scenes.map((scene) => [scene, fillOf(shot, scene)]));
    const set = {
      button: '#ff0000',
      'button-default': '#ff0000',
      'button-hover': '#0000ff',
      'button-flat-hover': '#0000ff',
      'named-button': '#00ff00',
      'list-header': '#00ffff',
      entry: '#ffff00',
      'entry-focus': '#ffff00',
    };
    const unset = ['window', 'button-pressed', 'button-disabled', 'button-flat', 'toggle-on', 'entry-disabled'];
    expect(photo.complaints).toEqual([]);
    expect(fills(photo, Object.keys(set))).toEqual(set);
    expect(fills(photo, unset)).toEqual(fills(plain, unset));
  });
});

describe('GTK 2', () => {
  const shownBy = (gtkrc) => photograph(desktop, 2, { GTK2_RC_FILES: gtkrc });

  async function converted(input, args = []) {
    const { XDG_DATA_HOME, GTK_THEME } = await install(desktop, input, args);
    return shownBy(`${XDG_DATA_HOME}/themes/${GTK_THEME}/gtk-2.0/gtkrc`);
  }

  // On a busy machine, GTK 2 does not always draw the tree of one gtkrc the same way twice.
  test.each(['ember', 'harbour'])('draws the copy of %s as it draws the original', { retry: 4 }, async (name) => {
    const theme = path.join(ROOT, 'samples', name);
    const [original, copy] = [await shownBy(`${theme}/gtk-2.0/gtkrc`), await converted(theme)];
    expect(copy.inked.pixels.equals(original.inked.pixels)).toBe(true);
  });

  test("takes a GTK 1.2 theme's colours without a word", async () => {
    const file = written(`
      style "all" { font = "-*-times-bold-i-*-*-17-*-*-*-*-*-*-*" bg[NORMAL] = "#204060" bg[SELECTED] = "#ff8000" }
      style "button" { bg[NORMAL] = "#00ff00" }
      class "GtkWidget" style "all"
      class "GtkButton" style "button"`);
    const photo = await converted(file, ['--dialect', 'gtk1']);
    const fills = ['window', 'button', 'button-hover', 'list-row-focus'].map((scene) => fillOf(photo, scene));
    expect([photo.stderr, fills]).toEqual(['', ['#204060', '#00ff00', '#eaeaea', '#ff8000']]);
  });
});

describe('key bindings in GTK 3', () => {
  test('edit text, use the clipboard, and rank as in GTK 2', async () => {
    const theme = await installed(String.raw`
      binding "1 \"odd\"" {
        bind "<ctrl>w" { "delete_from_cursor" (word-ends, -1) }
        bind "<alt>k" { "move-cursor" (words, -1, 1) "cut-clipboard" () "move-cursor" (GTK_MOVEMENT_BUFFER_ENDS, -1, 0) }
        bind "<ctrl>y" { "paste-clipboard" () }
        bind "F2" { "insert-at-cursor" ("\" /* };\\ é") }
        bind "F3" { "insert-at-cursor" (" class") }
        unbind "BackSpace"
      }
      binding "named" { bind "F3" { "insert-at-cursor" (" name") } }
      binding "weak" { bind "F3" { "insert-at-cursor" (" weak") } bind "F4" { "insert-at-cursor" (" weak") } }
      widget "*.special" binding "named"
      class "GtkEntry" binding "1 \"odd\""
      class "GtkWidget" binding "weak"`);
    const results = {
      'plain:<ctrl>w': 'one ',
      'plain:<alt>k <ctrl>y': 'twoone ',
      'plain:F2': 'one two" /* };\\ é',
      'plain:F3 F4': 'one two class weak',
      'plain:BackSpace': 'one two',
      'special:<ctrl>w F3': 'one  name',
    };
    const questions = Object.keys(results).map((keys) => `keys:${keys}`);
    expect(await ask(3, theme, questions)).toEqual(Object.values(results));
  });

  test("stand in for GTK 1.2's signals", async () => {
    const theme = await installed(
      `binding "old" {
        bind "F2" { "kill_word" (-1) }
        bind "F3" { "move-to-column" (0) "kill-char" (1) }
        bind "F4" { "move-word" (-1) "move-cursor" (1, 0) "kill-line" (1) }
        bind "F5" { "set-editable" (0) }
      }
      class "GtkEditable" binding "old"`,
      ['--dialect', 'gtk1'],
    );
    const questions = ['F2', 'F3', 'F4', 'F5'].map((key) => `keys:plain:${key}`);
    expect(await ask(3, theme, questions)).toEqual(['one ', 'ne two', 'one t', 'one two']);
  });

  test('load with every signal, modifier and key of GTK 2', async () => {
    const argument = (type) => ({ enum: type.enumeration?.nicks[0], string: '""', float: '-0.5' })[type.kind] ?? '1';
    const signals = Object.values(ACTION_SIGNALS).flatMap((own) =>
      Object.entries(own).map(([name, types]) => `"${name}" (${types.map(argument).join(', ')})`),
    );
    const keys = ['<Primary><Shift>a', '<mod4>0x61', '<release><hyper><meta><super>b', 'U00e9', '<mod2>XF86_Back'];
    const binds = [...keys, ...keyNames()].map((key, at) => `bind "${key}" { ${signals[at] ?? ''} }\n`);
    const theme = await installed(
      `binding "all" { ${binds.join('')} bind "F1" { "backspace" () } } class "GtkWidget" binding "all"`,
    );
    expect(await ask(3, theme, ['keys:plain:F1'])).toEqual(['one tw']);
  });
});
