import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { convertCommand } from '../../src/cli/convert.js';
import { tell } from '../../src/cli/terminal.js';
import { apply } from '../../src/cli/writing/apply.js';
import { planTheme } from '../../src/cli/writing/plan-theme.js';
import { readInput } from '../../src/convert/input.js';
import { completeTheme } from '../../src/convert/output/complete-theme.js';
import { scopesOfTheme } from '../../src/convert/surroundings/theme-scopes.js';
import { convert, lint } from '../../src/index.js';
import { RULES } from '../../src/lint/rules/index.js';
import { Configuration } from '../../src/project/config.js';
import { folderWith, listing, png, styled } from './helpers.js';

const MANIFEST = '.gtkrc-tools-manifest.json';
const BOTH = { target: undefined };
const GTKRC = styled('bg[NORMAL] = "#123456"');
const tiled = (name: string) => styled(`bg_pixmap[NORMAL] = "${name}"`);
const INDEX = `[Desktop Entry]\r\nName=Old\r\nIconTheme=wrong\r\n[X-GNOME-Metatheme]\r\nGtkTheme=Old\r\nMetacityTheme=Old\r
IconTheme = Tango\r\nCursorTheme=DMZ-Black\r\nBackgroundImage=/a.png\r\n`;

const CARRIED = {
  COPYING: 'licence',
  'gtk-2.0-key/gtkrc': '',
  'gtk-2.0/apps/unused.rc': '# unused',
  'gtk-2.0/gtkrc': GTKRC,
  'metacity-1/metacity-theme-3.xml': '<metacity_theme/>',
  'openbox-3/themerc': 'openbox',
  'xfwm4/themerc': 'xfwm',
};

/** A theme without its stylesheets, which would take most of the time. */
function restOfTheme(input: string, destination?: string) {
  const options = { scheme: new Map(), withCompanions: false };
  const { theme, folder } = readInput({ path: input }, new Configuration(RULES, false), options);
  const scopes = scopesOfTheme(theme, { overridesOnly: false, environment: {} });
  return completeTheme(new Map(), scopes, { name: 'New', source: folder, destination }, {});
}

/** `files` and `links` go into the theme `Old`, and `../` leads beside it. */
function setUp(files: object = CARRIED, links = {}) {
  const top = folderWith(Object.fromEntries(Object.entries(files).map(([name, text]) => [`Old/${name}`, text])));
  const at = (name: string) => path.join(top, name);
  for (const [name, target] of Object.entries<string>(links)) {
    fs.mkdirSync(path.dirname(at(`Old/${name}`)), { recursive: true });
    fs.symlinkSync(target, at(`Old/${name}`));
  }
  const told = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  onTestFinished(() => told.mockRestore());
  return {
    at,
    read: (name: string) => fs.readFileSync(at(name), 'utf8'),
    write: (name: string, text: string) => fs.writeFileSync(at(name), text),
    told: () => told.mock.calls.join('').replaceAll(`${top}/`, ''),
    /** Writes all but the stylesheets. */
    copy(input = 'Old', out = 'New') {
      const output = restOfTheme(at(input), at(out));
      apply(planTheme(at(out), output, { sources: [], force: false }));
      output.leftOut.forEach(tell);
    },
    /** For one target unless told otherwise, which is quicker. */
    run: (flags = {}, input = 'Old', out = 'New') =>
      convertCommand(at(input), { outDir: at(out), target: 'gtk4', ...flags }),
    /** The files in a folder, other than the generated stylesheets and their images. */
    others: (folder = 'New') =>
      listing(at(folder)).filter(
        (name) => !/^(gtk-[34]\.\d+\/(gtk|custom|settings|assets)|assets\/.*-\w{8}\.)/.test(name),
      ),
  };
}

describe('what is copied', () => {
  test.each(['Old', 'Old/gtk-2.0', 'Old/gtk-2.0/gtkrc'])('from %s is all that still works', (input) => {
    const unwanted = [
      'gtk-3.0/own.css',
      'gtk-3.20/gtk.css',
      'gtk-4.0/a.png',
      'plank/dock',
      'Makefile',
      'gtk-2.0/gtkrc~',
      'xfwm4/.git/HEAD',
    ];
    const { copy, others, read, told } = setUp({
      ...CARRIED,
      ...Object.fromEntries(unwanted.map((name) => [name, 'x'])),
    });
    copy(input);
    expect(others()).toEqual([MANIFEST, ...Object.keys(CARRIED), 'index.theme'].sort());
    for (const [name, text] of Object.entries(CARRIED)) expect(read(`New/${name}`)).toBe(text);
    expect(told()).toBe('');
  });

  test("is in the library's files, byte for byte as the command writes them", async () => {
    const { run, at } = setUp();
    await run(BOTH);
    const { files, css } = convert(at('Old'), { themeName: 'New' });
    const written = listing(at('New')).map((name) => [name, fs.readFileSync(at(`New/${name}`), 'latin1')]);
    const given = [...files].map(([name, contents]) => [name, Buffer.from(contents).toString('latin1')]);
    expect(Object.fromEntries(given)).toEqual(Object.fromEntries(written));
    expect(css).toBe(files.get('gtk-3.0/gtk.css'));
  });

  test('is nothing with --overrides-only, or for text that is handed in', () => {
    const { at } = setUp();
    const overrides = convert(at('Old'), { themeName: 'New', overridesOnly: true });
    expect([...overrides.files.keys()]).toEqual(['gtk-3.0/gtk.css', 'gtk-4.0/gtk.css']);
    const handed = convert({ path: at('Old/gtk-2.0/gtkrc'), contents: '' }, { themeName: 'New', target: 'gtk4' });
    expect([handed.files.has('COPYING'), handed.files.get('gtk-2.0/gtkrc')]).toEqual([
      false,
      expect.stringMatching(/^# Gen/),
    ]);
  });

  test("has the notifications' gtkrc, and their stylesheet only while it is generated", async () => {
    const notify = {
      'xfce-notify-4.0/gtkrc': GTKRC,
      'xfce-notify-4.0/gtk.css': 'theirs',
      'xfce-notify-4.0/a.png': 'a',
    };
    const { run, read, at } = setUp({ ...CARRIED, ...notify });
    await run(BOTH);
    await run();
    expect(listing(at('New/xfce-notify-4.0'))).toEqual(['a.png', 'gtk.css', 'gtkrc']);
    expect(read('New/xfce-notify-4.0/gtk.css')).toMatch(/^\/\* Generated/);
    fs.rmSync(at('Old/xfce-notify-4.0/gtkrc'));
    await run(BOTH);
    expect(listing(at('New/xfce-notify-4.0'))).toEqual(['a.png']);
  });

  test('has what the gtkrc uses elsewhere in the theme, but no other file', () => {
    const { copy, others, told } = setUp({
      'gtk-2.0/gtkrc': `include "../common/a.rc"\n${tiled('../notes.txt')}`,
      'common/a.rc': `include "b.rc"\n${tiled('../assets/used.png')}`,
      'common/b.rc': '',
      'common/unused.rc': '',
      'assets/used.png': png(1, 1),
      'assets/unused.png': png(1, 1),
      'notes.txt': 'private',
    });
    copy();
    expect(others()).toEqual([
      MANIFEST,
      'assets/used.png',
      'common/a.rc',
      'common/b.rc',
      'gtk-2.0/gtkrc',
      'index.theme',
    ]);
    expect(told()).toContain('lacks `../notes.txt` (Old/gtk-2.0/gtkrc:3)');
  });

  test('keeps names in Latin-1, and a later run knows them', () => {
    const { copy, at, told } = setUp({ 'gtk-2.0/gtkrc': GTKRC });
    const latin1 = (name: string) => Buffer.from(at(name), 'latin1');
    fs.mkdirSync(latin1('Old/gtk-2.0/é'));
    fs.writeFileSync(at('Old/gtk-2.0/gtkrc'), 'include "é/é.rc"', 'latin1');
    for (const text of [GTKRC, styled('')]) {
      fs.writeFileSync(latin1('Old/gtk-2.0/é/é.rc'), text);
      copy();
      expect(fs.readFileSync(latin1('New/gtk-2.0/é/é.rc'), 'utf8')).toBe(text);
    }
    fs.rmSync(latin1('Old/gtk-2.0/é/é.rc'));
    copy();
    expect([fs.readdirSync(at('New/gtk-2.0')), told()]).toEqual([['gtkrc'], '']);
  });

  test('leaves out a folder that is too large, and says so', () => {
    const { copy, others, told, at } = setUp({ ...CARRIED, 'xfwm4/zz': '' });
    fs.truncateSync(at('Old/xfwm4/zz'), 65 * 1024 * 1024);
    copy();
    expect(others().filter((name) => /xfwm4|openbox/.test(name))).toEqual(['openbox-3/themerc']);
    expect(told()).toMatch(/Did not copy Old\/xfwm4: .* 64 MB/);
  });

  test('is bounded when links multiply the files', () => {
    const levels = [...Array(20).keys()];
    const links = levels.flatMap((level) => ['a', 'b'].map((name) => [`xfwm4/${level}/${name}`, `../${level + 1}`]));
    const { at } = setUp({ ...CARRIED, 'xfwm4/20/leaf': '' }, Object.fromEntries(links));
    const { copies, leftOut } = restOfTheme(at('Old'));
    expect([copies.has('xfwm4/themerc'), leftOut]).toEqual([false, [expect.stringContaining('10000 files')]]);
  });
});

describe('a link', () => {
  test('within the theme gives a plain file', () => {
    const { copy, at, read, told } = setUp(CARRIED, { 'xfwm4/copy': 'themerc', 'xfwm4/apps': '../gtk-2.0/apps' });
    copy();
    expect(listing(at('New/xfwm4'))).toEqual(['apps/unused.rc', 'copy', 'themerc']);
    expect([read('New/xfwm4/copy'), told()]).toEqual(['xfwm', '']);
  });

  test.each([
    ['xfwm4/away', '../../Older/file', 'leads out of the theme'],
    ['xfwm4/away', '../../Older', 'leads out of the theme'],
    ['LICENSE', '../Older/file', 'leads out of the theme'],
    ['index.theme', '../Older/file', 'leads out of the theme'],
    ['xfwm4/away', 'nothing', 'leads nowhere'],
    ['xfwm4/away', 'away', 'leads nowhere'],
    ['xfwm4/away', '..', 'leads to a folder that it is in'],
  ])('from %s to %s is left out', (name, target, why) => {
    const outside = '[X-GNOME-Metatheme]\nIconTheme=private';
    const { copy, others, told, read } = setUp({ ...CARRIED, '../Older/file': outside }, { [name]: target });
    copy();
    expect(others()).toEqual([MANIFEST, ...Object.keys(CARRIED), 'index.theme'].sort());
    expect(read('New/index.theme')).not.toContain('private');
    expect(told()).toBe(`gtkrc-tools: Did not copy Old/${name}: a link ${why}.\n`);
  });

  test('to a pipe is not opened', () => {
    const { copy, at, told } = setUp(CARRIED, { 'xfwm4/link': 'pipe' });
    execFileSync('mkfifo', [at('Old/xfwm4/pipe')]);
    copy();
    expect(told()).toContain('Old/xfwm4/link and 1 more: only plain files');
  });
});

describe('a GTK 2 theme that uses another theme', () => {
  const OTHER = {
    '../Other/gtk-2.0/gtkrc': GTKRC,
    '../Other/gtk-2.0/panel.rc': 'style "panel" { xthickness = 0 } widget "*Panel*" style "panel"',
    '../Other/gtk-2.0/a.png': png(1, 1),
  };
  const including = (name: string) => `include "../../Other/gtk-2.0/${name}"\n`;

  test.each([
    ['an image', tiled('../../Other/gtk-2.0/a.png'), 'a.png` (Old/gtk-2.0/gtkrc:2)'],
    ['a file that the rest can do without', GTKRC + including('panel.rc'), 'panel.rc` (Old/gtk-2.0/gtkrc:5)'],
    ['a linked image', tiled('linked.png'), 'lacks `linked.png`'],
  ])('for %s is copied, and the lack is told', (_, gtkrc, message) => {
    const links = { 'gtk-2.0/linked.png': '../../Other/gtk-2.0/a.png' };
    const { copy, read, told, others } = setUp({ ...OTHER, 'gtk-2.0/gtkrc': gtkrc }, links);
    copy();
    expect([read('New/gtk-2.0/gtkrc'), others()]).toEqual([gtkrc, [MANIFEST, 'gtk-2.0/gtkrc', 'index.theme']]);
    expect(told()).toContain(message);
  });

  test.each([
    ['its look', { 'gtk-2.0/gtkrc': including('gtkrc') }, {}, 'It would not work'],
    ['a style', { 'gtk-2.0/gtkrc': `${including('panel.rc')}class "GtkMenu" style "panel"\n${GTKRC}` }, {}, 'not work'],
    ['its whole folder', {}, { 'gtk-2.0': '../Other/gtk-2.0' }, 'Did not copy Old/gtk-2.0: a link leads out'],
  ])('for %s gives way to its colours', (_, files, links, message) => {
    const { copy, read, told, others } = setUp({ ...OTHER, ...files }, links);
    copy();
    expect(others()).toEqual(['gtk-2.0/gtkrc', 'index.theme']);
    expect(read('New/gtk-2.0/gtkrc')).toMatch(/^# Generated[^]*bg\[NORMAL\] = "#123456"/);
    expect(told()).toContain(message);
  });

  test('by absolute paths lacks nothing', () => {
    const { copy, read, write, told, at } = setUp({ ...OTHER, 'gtk-2.0/gtkrc': '' });
    const gtkrc = `pixmap_path "${at('Other/gtk-2.0')}"\ninclude "${at('Other/gtk-2.0/gtkrc')}"\n${tiled('a.png')}`;
    write('Old/gtk-2.0/gtkrc', gtkrc);
    copy();
    expect([read('New/gtk-2.0/gtkrc'), told()]).toEqual([gtkrc, expect.not.stringContaining('gtkrc-tools:')]);
  });
});

describe('index.theme', () => {
  test('keeps the description, in each language', () => {
    const { at } = setUp({
      gtkrc: '',
      'index.theme': '[Desktop Entry]\nName[de]=Alt\nComment=Calm\nComment[de]=Ruhig',
    });
    const index = restOfTheme(at('Old')).files.get('index.theme');
    expect(index).toContain('\nName=New\nComment=Calm\nComment[de]=Ruhig\n');
  });

  test.each([
    ['Latin-1', 'Comment=Gr\xfcn\nComment[fr_FR]=\xc9t\xe9', 'Comment=Grün\nComment[fr_FR]=Été'],
    ['Latin-1 beside UTF-8', 'Comment=Gr\xc3\xbcn\nComment[sv]=Gr\xf6n', 'Comment=Grün\nComment[sv]=Grön'],
    ["Windows' Latin-1", 'Comment=Ann\x92s \x96 \x9cuvre', 'Comment=Ann’s – œuvre'],
    ['KOI8-R, which is left out', 'Comment=Calm\nComment[ru]=\xf4\xc5\xcd\xc1', 'Comment=Calm'],
  ])('has a description in UTF-8, from %s', (_, bytes, comments) => {
    const { at } = setUp({ gtkrc: '', 'index.theme': Buffer.from(`\xef\xbb\xbf[Desktop Entry]\n${bytes}`, 'latin1') });
    expect(restOfTheme(at('Old')).files.get('index.theme')).toContain(`\n${comments}\nEncoding=UTF-8\n`);
  });

  const keysOf = (files) => {
    const index = restOfTheme(setUp(files).at('Old')).files.get('index.theme');
    return index.split('[X-GNOME-Metatheme]\n')[1].trim().split('\n').join(' ');
  };

  test.each([
    [{ ...CARRIED, 'index.theme': INDEX }, 'MetacityTheme=New IconTheme=Tango CursorTheme=DMZ-Black'],
    [{ 'gtk-2.0/gtkrc': '', 'index.theme': INDEX }, 'MetacityTheme=Old IconTheme=Tango CursorTheme=DMZ-Black'],
    [{ ...CARRIED, 'index.theme': '[X-GNOME-Metatheme]\nMetacityTheme=Esco' }, 'MetacityTheme=Esco IconTheme=mate'],
    [CARRIED, 'MetacityTheme=New IconTheme=mate'],
    [{ gtkrc: 'gtk-icon-theme-name = "a\\nb"' }, 'MetacityTheme=ClearlooksRe IconTheme=a\\nb'],
  ])('names the themes that go with it: %#', (files, keys) => expect(keysOf(files)).toBe(`GtkTheme=New ${keys}`));
});

describe('a GTK 1.2 theme', () => {
  const OLD = {
    'gtk/gtkrc': `${styled('font = "-*-times-bold-i-*-*-17-*-*-*-*-*-*-*"\nbg[SELECTED] = "#123456"')}
      style "b" { bg[NORMAL] = "#abcdef" } class "GtkButton" style "b"`,
  };

  test('gets a sound gtkrc for GTK 2, with its colours and font', () => {
    const { copy, read, at } = setUp(OLD);
    copy();
    const gtkrc = read('New/gtk-2.0/gtkrc');
    for (const line of ['bg[NORMAL] = "#d6d6d6"', 'base[SELECTED] = "#123456"', '"times,serif, Bold italic 17px"'])
      expect(gtkrc).toContain(line);
    expect(gtkrc).toContain('style "button" {\n  bg[NORMAL] = "#abcdef"\n}');
    expect(lint(at('New')).flatMap(({ diagnostics }) => diagnostics)).toEqual([]);
  });

  test('stays the input after a conversion into its own folder', async () => {
    const { run, read, write } = setUp(OLD);
    await run({}, 'Old', 'Old');
    write('Old/gtk/gtkrc', styled('bg[NORMAL] = "#fedcba"'));
    await run({}, 'Old', 'New');
    await run({}, 'Old', 'Old');
    for (const name of ['Old/gtk-2.0/gtkrc', 'Old/gtk-4.0/gtk.css', 'New/gtk-2.0/gtkrc'])
      expect(read(name)).toContain('#fedcba');
  });
});

describe('a second run', () => {
  test('from a gtkrc on its own removes all copies', () => {
    const { copy, others, read } = setUp({ ...CARRIED, '../lone.rc': GTKRC });
    copy();
    copy('lone.rc');
    expect([others(), read('New/gtk-2.0/gtkrc')]).toEqual([
      ['gtk-2.0/gtkrc', 'index.theme'],
      expect.stringMatching(/^# Gen/),
    ]);
    copy();
    expect(read('New/gtk-2.0/gtkrc')).toBe(GTKRC);
  });

  test("removes nothing that the source's links lead to", async () => {
    const { run, at, read } = setUp();
    await run();
    fs.rmSync(at('Old/xfwm4'), { recursive: true });
    fs.symlinkSync('../New/xfwm4', at('Old/xfwm4'));
    await run();
    expect(read('Old/xfwm4/themerc')).toBe('xfwm');
  });

  test('leaves the conversion that someone put in gtk-dark.css', async () => {
    const { run, at, read } = setUp();
    await run({ outDir: undefined, output: at('New/gtk-4.0/gtk-dark.css') });
    await run(BOTH);
    expect(read('New/gtk-4.0/gtk-dark.css')).toContain('#123456');
    expect(read('New/gtk-3.0/gtk-dark.css')).toContain('@import url("gtk.css");');
  });
});

describe('output', () => {
  test("into the theme's own folder adds only what is generated", async () => {
    const own = {
      ...CARRIED,
      'index.theme': INDEX,
      'xfce-notify-4.0/gtk.css': 'theirs',
      'xfce-notify-4.0/gtkrc': GTKRC,
    };
    const { run, others, read } = setUp(own);
    await run(BOTH, 'Old', 'Old');
    expect(await run(BOTH, 'Old', 'Old')).toBe(0);
    expect(Object.fromEntries(others('Old').map((name) => [name, read(`Old/${name}`)]))).toEqual(own);
  });

  test.each(['New', 'New/gtk-2.0/apps/unused.rc'])(
    'keeps its copies and index.theme when %s becomes the input',
    (input) => {
      const { copy, others, read } = setUp({ ...CARRIED, 'index.theme': INDEX, 'gtk-2.0/apps/unused.rc': GTKRC });
      copy();
      const before = [others(), GTKRC, read('New/index.theme')];
      copy(input);
      expect([others(), read('New/gtk-2.0/gtkrc'), read('New/index.theme')]).toEqual(before);
    },
  );

  test.each(['Old/out', 'Old/gtk-2.0/out', 'Old/xfwm4'])('into %s is not copied into itself', (out) => {
    const { copy, at } = setUp();
    copy('Old', out);
    const first = listing(at(out));
    copy('Old', out);
    expect([listing(at(out)), first]).toEqual([first, expect.arrayContaining(['gtk-2.0/gtkrc', 'COPYING'])]);
  });
});
