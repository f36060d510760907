import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { TUNINGS, retouched, tunableFiles } from '../convert/tunable.js';
import { hex } from './harness/compare.js';
import { install, photograph, pixelsOf } from './harness/photo.js';
import { tool } from './harness/run.js';
import { desktopForSuite } from './harness/suite.js';

const desktop = await desktopForSuite();

const XPM = '/* XPM */ static char *tile[] = { "1 1 1 1", "a c #204060", "a" };';

const themeIn = (back: string) =>
  desktop.newFolder({
    'gtk-2.0/gtkrc': `gtk-color-scheme = "back:${back}" style "s" { bg[NORMAL] = @back } class "GtkWindow" style "s"`,
  });

/** Of the plain window. GTK must not say a word. */
async function colorIn(version: number, theme: object) {
  const { complaints, bare, scenes } = await photograph(desktop, version, theme);
  expect(complaints).toEqual([]);
  return hex(pixelsOf(bare, scenes.window)[0]);
}

test('--scheme recolours GTK 2, 3 and 4 alike', async () => {
  const theme = await install(desktop, themeIn('#204060'), ['--scheme', 'back=#a02020']);
  const gtk2 = { GTK2_RC_FILES: `${theme.XDG_DATA_HOME}/themes/${theme.GTK_THEME}/gtk-2.0/gtkrc` };
  expect([await colorIn(2, gtk2), await colorIn(3, theme), await colorIn(4, theme)]).toEqual(Array(3).fill('#a02020'));
});

test.each([{}, ...TUNINGS])('GTK 2 reads fonts and schemes in any spelling to the end, after %j', async (tuning) => {
  // GTK remembers the colours of earlier files, which would hide a lost one. So each file has names of its own.
  const files = Array.from({ length: 200 }, (_, index) => {
    const [gtkrc] = tunableFiles(1, 7919 * (index + 1), `file${index}`);
    const colors = Object.entries(tuning.scheme ?? {}).map(([name, color]) => [`file${index}${name}`, color]);
    return [`${index}.rc`, Buffer.from(retouched(gtkrc, { ...tuning, scheme: Object.fromEntries(colors) }), 'latin1')];
  });
  // The last one shows that GTK has come that far, and that it tells where it stops.
  const folder = desktop.newFolder({ ...Object.fromEntries(files), 'last.rc': '7' });
  const all = [...files.map(([name]) => name), 'last.rc'].map((name) => `${folder}/${name}`);
  const { stderr } = await desktop.gallery(2, { GTK2_RC_FILES: all.join(':') });
  expect(new Set(stderr.match(/\w+\.rc(?=:\d+: error)/g))).toEqual(new Set(['last.rc']));
});

describe.each([3, 4])('GTK %i', (version) => {
  test('takes the second theme when dark is preferred, and custom.css over it', async () => {
    const theme = await install(desktop, themeIn('#e0e0d0'), ['--dark', themeIn('#202028')]);
    const dark = { ...theme, GTK_THEME: `${theme.GTK_THEME}:dark` };
    expect([await colorIn(version, theme), await colorIn(version, dark)]).toEqual(['#e0e0d0', '#202028']);
    const custom = `${theme.XDG_DATA_HOME}/themes/${theme.GTK_THEME}/gtk-${version}.0/custom.css`;
    fs.appendFileSync(custom, '.background { background-color: #008080; }\n');
    expect([await colorIn(version, theme), await colorIn(version, dark)]).toEqual(['#008080', '#008080']);
  });
});

test('GTK 3 follows the relative link of a lone stylesheet in a repository that was moved', async () => {
  const name = 'a "b)#ü%20.xpm';
  const repository = desktop.newFolder({
    '.git': '',
    'old/gtkrc': `style "s" { bg_pixmap[NORMAL] = '${name}' } class "GtkWindow" style "s"`,
    [`old/${name}`]: XPM,
  });
  await tool(['convert', `${repository}/old`, '-o', `${repository}/themes/Lone/gtk-3.0/gtk.css`]);
  const moved = `${desktop.newFolder()}/moved`;
  fs.renameSync(repository, moved);
  expect(await colorIn(3, { GTK_THEME: 'Lone', XDG_DATA_HOME: moved })).toBe('#204060');
});

test('GTK 3 follows the link to an image with a name in Latin-1', async () => {
  const gtkrc = 'style "s" { bg_pixmap[NORMAL] = "é.xpm" } class "GtkWindow" style "s"';
  const repository = desktop.newFolder({ '.git': '', gtkrc: Buffer.from(gtkrc, 'latin1') });
  fs.writeFileSync(Buffer.from(`${repository}/é.xpm`, 'latin1'), XPM);
  await tool(['convert', repository, '-o', `${repository}/themes/Lone/gtk-3.0/gtk.css`]);
  expect(await colorIn(3, { GTK_THEME: 'Lone', XDG_DATA_HOME: repository })).toBe('#204060');
});
