import { expect, test } from 'vitest';
import { png, styled } from '../lint/helpers.js';
import { Editor, sharedEditor } from './editor.js';

const editor = sharedEditor();
const SCHEME = 'gtk-color-scheme = "grey:#808080"\n';
const xeno = (options: string) => styled(`bg[NORMAL] = "#c86432"\nengine "xeno" { ${options} }`);

async function hover(marked: string, files = {}, name = 'gtkrc') {
  editor.withFiles({ 'knob.png': png(8, 4), ...files });
  return (await editor.askAt('hover', name, marked))?.contents.value;
}

test.each([
  [SCHEME + styled('bg[NORMAL] = sh‸ade (0.5, @grey)'), '`#404040`, rgb(64, 64, 64)'],
  [SCHEME + styled('bg[NORMAL] = shade (0.5, @gr‸ey)'), '`#808080`, rgb(128, 128, 128)\n\nDefined on line 1.'],
  [SCHEME + styled('b‸g[NORMAL] = darker (@grey)'), '`#5a5a5a`'],
  [`${SCHEME}style "s" { bg[NORMAL] = mix (0.5, @gr‸ey,`, '`#808080`'],
  ['gtk-color-scheme = "a:red\\ni‸nk:navy"', '`#000080`'],
  [styled('engine "murrine" { glaze‸style = 1 }'), /murrine engine.*whole number\. Range: 0 to 5\. Default: `1`/s],
  [styled('engine "murrine" { contrast = 0.‸5 }'), 'Default: `1.0`'],
  ['style "s" { engine "murrine" {\n glaze‸style =', 'Range: 0 to 5'],
  [styled('engine "pixmap" { image { bor‸der = { 1, 1, 1, 1 } } }'), 'Default: `{ 0, 0, 0, 0 }`. Needs `file`.'],
  [styled('bg_pixmap[NORMAL] = "kn‸ob.png"'), '`knob.png`: PNG, 8 × 4'],
  [styled('GtkHScale::slider_‸width = 3'), /`GtkRange::slider-width`.*from 0 up\. Default: `14`/s],
  ['gtk-cursor-‸blink = 0', 'Takes 0 or 1. Default: `1`.'],
  [xeno('thick‸ness = 7'), /Range: 0 to 3\. Default: `2`\..*After clamping: 3\./s],
  [xeno('align = 0.5 ‸2'), 'After clamping: 0.5 1.'],
  [xeno('gradient = vertical ‸3'), '- NORMAL: 2 (clamped from 3), which turns `#c86432` into `#ffffff`'],
  [
    xeno('wh‸ite = 1.3'),
    /The lightest tone.*Range: 1 to 2\. Default: `2`.*- NORMAL: 1\.5 \(clamped from 1\.3 by `shine`\)/s,
  ],
  [xeno('sh‸ade = 0.5'), /NORMAL: 0\.5, which turns `#c86432` into `#643219`.*INSENSITIVE: 0\.75,/s],
  [xeno('sh‸ade = -1  shade = 0.5'), /No widget is known.*NORMAL: 0 \(clamped from -1\)/s],
])('on %j', async (marked, expected) => expect(await hover(marked)).toMatch(expected));

test.each([styled('‸'), '# @gr‸ey', styled('engine "murrine" { constr‸uctor = 1 }')])('nothing on %j', async (marked) =>
  expect(await hover(SCHEME + marked)).toBeUndefined(),
);

test('a factor that another style clamps for some widgets shows both outcomes', async () => {
  const text = `${xeno('wh‸ite = 1.6')}style "b" { engine "xeno" { shine = 1.8 } }\nclass "GtkButton" style "b"`;
  expect(await hover(text)).toMatch(
    /GtkWindow`:\n\n- NORMAL: 1\.6,.*GtkButton`:\n\n- NORMAL: 1\.8 \(clamped from 1\.6/s,
  );
});

test("a fragment's colour is given for each theme that includes it", async () => {
  const theme = (color) => `gtk-color-scheme = "bg_color:${color}"\ninclude "main.rc"`;
  const files = { gtkrc: theme('#eee'), 'gtkrc-dark': theme('#333'), 'main.rc': '' };
  expect(await hover(styled('bg[NORMAL] = @bg_‸color'), files, 'main.rc')).toMatch(
    /Within `gtkrc`.*#eeeeee.*in `gtkrc:1`.*Within `gtkrc-dark`.*#333333/s,
  );
});

test('an editor without Markdown gets plain text', async () => {
  const plain = new Editor();
  await plain.start({});
  const { contents } = await plain.askAt('hover', 'untitled:1', styled('bg[NORMAL] = "r‸ed"'));
  expect(contents).toEqual({ kind: 'plaintext', value: '#ff0000, rgb(255, 0, 0)' });
  await plain.stop();
});

const THEME = {
  gtkrc: `${SCHEME}style "base" { color["own"] = "red" }\nbinding "keys" {}\ninclude "apps/a.rc"\nstyle "base" {}`,
  'apps/a.rc': '',
  'apps/b c.rc': '',
  'knob.png': png(8, 8),
};

test.each([
  ['style "s" = "ba‸se" {}', ['gtkrc:1:6', 'gtkrc:4:6']],
  ['style "s" {}\nclass "GtkButton" style "‸s"', ['apps/a.rc:0:6']],
  ['class "GtkEntry" binding "ke‸ys"', ['gtkrc:2:8']],
  ['style "s" { bg[NORMAL] = lighter (@gr‸ey) }', ['gtkrc:0:20']],
  ['style "s" = "base" { GtkWidget::link-color = ‸@own }', ['gtkrc:1:15']],
  ['style "s" { color["grey"] = "red"  bg[NORMAL] = @grey‸ }', ['apps/a.rc:0:12']],
  ['style "s" { bg[NORMAL] = mix (0.5, @gr‸ey', ['gtkrc:0:20']],
  ['include "b‸ c.rc"', ['apps/b%20c.rc:0:0']],
  ['style "s" { engine "pixmap" { image { file = "kn‸ob.png"', ['knob.png:0:0']],
  ['include "no‸ne.rc"', []],
  ['class "GtkButton" style "no‸ne"', []],
])('the definition at %j', async (marked, expected) => {
  editor.withFiles(THEME);
  const locations = await editor.askAt('definition', 'apps/a.rc', marked);
  const shown = ({ uri, range: { start } }) =>
    `${uri.slice(editor.uriOf('').length + 1)}:${start.line}:${start.character}`;
  expect(locations.map(shown)).toEqual(expected);
});
