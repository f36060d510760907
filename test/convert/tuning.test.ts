import { describe, expect, test } from 'vitest';
import { convert } from '../../src/index.js';
import { XPM, styled } from './helpers.js';
import { project, snapshot } from './project.js';

const gtkrcWith = (bg: string, ink: string) =>
  `gtk-color-scheme = "back:${bg}\\nink:${ink}"\ngtk-font-name = "Sans 9"\n` +
  styled('bg[NORMAL] = shade (0.9, @back)\nfg[NORMAL] = @ink\ntext[NORMAL] = @ink\nfont_name = "Serif 11"');
const themeWith = (name: string, bg: string, ink: string) => ({
  [`${name}/gtk-2.0/gtkrc`]: gtkrcWith(bg, ink),
  [`${name}/xfce-notify-4.0/gtkrc`]: 'style "n" { bg[NORMAL] = @ink } class "XfceNotifyWindow" style "n"',
});
const LIGHT = themeWith('Light', '#e0e0d0', '#102030');

describe('--scheme', () => {
  test('gives the theme that the gtkrc would give with those colours', async () => {
    const { convert: run, at } = project({ ...LIGHT, ...themeWith('Red', 'wheat', '#801010') });
    await run('Light --target gtk3 --out-dir a/New --scheme back=wheat --scheme ink=#801010');
    await run('Red --target gtk3 --out-dir b/New');
    expect(snapshot(at('a/New'))).toEqual(snapshot(at('b/New')));
  });

  test.each([
    ['inc=red', /no colour `inc` .* Did you mean `ink`\? It has `back` and `ink`\./],
    ['ink=801010', /`801010` is not a colour for `ink`\. Did you mean `#801010`/],
    ['ink', /Write it as in --scheme/],
  ])('%s exits 2', async (pair, stderr) => {
    const { convert: run, has } = project(LIGHT);
    expect(await run(`Light --out-dir New --scheme ${pair}`)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(stderr),
    });
    expect(has('New')).toBe(false);
  });

  test("in the theme's own folder leaves the gtkrc, and says so", async () => {
    const { convert: run, read } = project(LIGHT);
    const { stderr } = await run('Light --target gtk4 --out-dir Light --scheme ink=red');
    expect([read('Light/gtk-2.0/gtkrc'), stderr]).toEqual([
      LIGHT['Light/gtk-2.0/gtkrc'],
      expect.stringContaining('GTK 2 keeps'),
    ]);
  });
});

test('--no-fonts leaves no font in any file', async () => {
  const { convert: run, at } = project(LIGHT);
  await run('Light --out-dir New --no-fonts');
  expect(Object.values(snapshot(at('New'))).join()).not.toMatch(/Serif|Sans|font[-_]name/);
  expect(convert(at('Light'), { target: 'gtk4' }).css).toContain('font-size: 11pt');
});

describe('--dark', () => {
  const BOTH = { ...LIGHT, ...themeWith('Night', '#202028', '#f0f0e0') };
  const bodyOf = (css: string) => css.slice(css.indexOf('\n'));

  test("makes the second theme's stylesheet gtk-dark.css, until it is left out again", async () => {
    const { convert: run, read, at } = project(BOTH);
    await run('Light --target gtk4 --out-dir a/New --dark Night');
    const night = convert(at('Night'), { themeName: 'Night', target: 'gtk4' }).files;
    const withoutStems = (css: string) => bodyOf(css).replace(/assets\/[\w-]+-/g, '');
    expect(withoutStems(read('a/New/gtk-4.0/gtk-dark.css'))).toBe(withoutStems(night.get('gtk-4.0/gtk.css')));
    for (const [, name] of read('a/New/gtk-4.0/gtk-dark.css').matchAll(/url\("(.*?)"\)/g))
      read(`a/New/gtk-4.0/${name}`);

    expect((await run('Light --target gtk4 --out-dir a/New')).stderr).toBe('');
    await run('Light --target gtk4 --out-dir b/New');
    expect(snapshot(at('a/New'))).toEqual(snapshot(at('b/New')));
  });

  test.each([
    ['--out-dir New --dark broken.rc', 1, 'broken.rc:1:1'],
    ['--out-dir New --dark Gone', 2, 'Gone: no such file'],
    ['-o New --dark Night', 2, 'needs --out-dir'],
  ])('with %s writes nothing', async (flags, status, text) => {
    const { convert: run, has } = project({ ...BOTH, 'broken.rc': '7' });
    expect([await run(`Light ${flags}`), has('New')]).toMatchObject([
      { status, stderr: expect.stringContaining(text) },
      false,
    ]);
  });
});

test('every stylesheet of a theme ends with the import of custom.css', () => {
  const dark = { path: 'dark.rc', contents: '' };
  const { files } = convert({ path: 'gtkrc', contents: '' }, { themeName: 'New', dark });
  const lastLineOf = (name: string) => files.get(name).trimEnd().split('\n').at(-1);
  for (const name of ['gtk.css', 'gtk-dark.css']) {
    expect(lastLineOf(`gtk-3.0/${name}`)).toBe('@import url("custom.css");');
    expect(lastLineOf(`gtk-4.0/${name}`)).toBe('@import url("assets/custom.css");');
    expect(lastLineOf(`gtk-4.2/${name}`)).toBe('@import url("../gtk-4.0/custom.css");');
    expect(lastLineOf(`gtk-4.16/${name}`)).toBe(`@import url("../gtk-4.2/${name}");`);
  }
  for (const folder of ['gtk-3.0', 'gtk-4.0', 'gtk-4.0/assets']) expect(files.has(`${folder}/custom.css`)).toBe(true);
});

test('a lone stylesheet links to an image of its repository by a relative path, and to any other in full', async () => {
  const {
    convert: run,
    read,
    top,
  } = project({ 'a "b"/gtkrc': styled('bg_pixmap[NORMAL] = "1%.xpm"'), 'a "b"/1%.xpm': XPM, 'other/.git': '' });
  expect(await run('gtkrc -o ../css/gtk.css --strict', 'a "b"')).toMatchObject({ status: 0 });
  expect(read('css/gtk.css')).toContain(String.raw`url("../a \22 b\22 /1%.xpm")`);
  expect((await run('gtkrc -o ../other/gtk.css', 'a "b"')).stderr).toContain('this machine only');
  expect(read('other/gtk.css')).toContain(`url("file://${top}/a%20%22b%22/1%25.xpm")`);
});
