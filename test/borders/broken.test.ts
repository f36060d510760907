import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { FUZZ_SCALE, randomSource } from '../convert/helpers.js';
import { BIN, ROOT, folderWith } from '../lint/helpers.js';
import { block, borderIn, borderWith, filled, metacity, metacityXml, plainPng, xfwm4 } from './helpers.js';

const XML = 'metacity-theme-1.xml';
const ops = (content: string) => metacity(`<draw_ops name="ops">\n${content}</draw_ops>`);
const image = (name: string) => ops(`<image filename="${name}" x="0" y="0" width="1" height="1"/>`);
const edited = (from: string, to: string) => ({ [`metacity-1/${XML}`]: metacityXml('', '').replace(from, to) });

/** Each list includes the one before it twice. */
const doubling = Array.from({ length: 40 }, (_, n) => {
  const inner = n ? `<include name="${n - 1}"/>` : '';
  return `<draw_ops name="${n === 39 ? 'ops' : n}">${inner}${inner}</draw_ops>`;
}).join('');

function expectWarning({ border, findings }, wanted: string) {
  expect(border).toBeUndefined();
  expect(findings).toEqual([expect.stringContaining(wanted)]);
}

test.each([
  [`${XML}:3 warning This is not well-formed XML`, ops('<line color=red/>')],
  [`${XML}:3 warning There is no drawing operation \`circle\``, ops('<circle/>')],
  [`${XML}:3 warning \`rectangle\` needs a \`x\` attribute`, ops('<rectangle color="red"/>')],
  [`${XML}:3 warning \`gtk:bg[HOVER]\` is not a colour`, ops(filled('gtk:bg[HOVER]'))],
  [`${XML}:4 warning The expression for \`value\` has \`Pad\``, edited('value="3"', 'value="Pad"')],
  [`${XML}:3 warning There is no \`draw_ops\` called \`gone\``, ops('<include name="gone"/>')],
  [`${XML}:3 warning \`ops\` includes itself`, ops('<include name="ops"/>')],
  [`${XML}:7 warning \`s\` is its own parent`, edited('geometry="g"', 'geometry="g" parent="s"')],
  [
    'is defined by itself',
    metacity(`<constant name="A" value="shade/A/1"/><draw_ops name="ops">${filled('A')}</draw_ops>`),
  ],
  [`${XML}:2 warning The border takes more than`, metacity(doubling)],
  [
    `${XML}:3 warning The border takes more than`,
    ops('<tile name="t" tile_width="1" tile_height="1" tile_xoffset="2000000000"/></draw_ops><draw_ops name="t">'),
  ],
  [`${XML}:4 warning \`title_vertical_pad\` is 9000 pixels`, edited('value="3"', 'value="9000"')],
  [`${XML}:1 warning The border has no \`<window type="normal">\``, edited('type="normal"', 'type="menu"')],
  [`${XML}:1 warning \`${XML}\` is larger than the limit of 2 MB`, ops(' '.repeat(3_000_000))],
  [`${XML}:3 warning \`gone.png\` is not found`, image('gone.png')],
  [`${XML}:3 warning The image \`a.png\` is not a PNG`, { ...image('a.png'), 'metacity-1/a.png': 'text' }],
  ['themerc:1 warning The border has no `title-3-active` image', { 'xfwm4/themerc': '' }],
  ['themerc:2 warning `button_offset` is 5000 pixels', xfwm4({}, '\nbutton_offset=5000')],
  [
    'themerc:1 warning The left of the border is 900 pixels',
    xfwm4({ 'left-active.png': plainPng([0, 0, 0, 255], 900) }),
  ],
  [
    'themerc:1 warning The border takes more than',
    xfwm4({ 'top-left-active.xpm': block('c red').replace('2 20', '9000 9000') }),
  ],
  ['themerc:1 warning The title bar is nearly all transparent', xfwm4({ 'title-3-active.xpm': block('c None') })],
])('%s', (wanted, files) => expectWarning(borderWith(files), wanted));

test.each([
  [
    `${XML}:3 warning The expression for \`x\` has \`wdith\`, which is no number, variable or constant. It counts as 0`,
    ops(
      '<tile name="t" tile_width="9" tile_height="9"/></draw_ops><draw_ops name="t"><clip x="wdith" y="0" width="1" height="1"/>',
    ),
  ],
  [`${XML}:3 warning The expression for \`x\` is nested`, ops(filled('red').replace('"0"', `"${'('.repeat(9999)}"`))],
  [
    'themerc:2 warning `active_text_color` is `blurple`, which is not a colour',
    xfwm4({}, '\nactive_text_color=blurple'),
  ],
  ['themerc:1 warning `active_text_color` is `none`, which is not a colour', xfwm4({}, 'active_text_color=None')],
  ['themerc:1 warning `active_text_color` is defined by itself', xfwm4({}, 'active_text_color=active_text_color')],
  [
    'themerc:1 warning The image `close-active.xpm` is cut short',
    xfwm4({ 'close-active.xpm': block('c red').slice(0, 90) }),
  ],
])('the border is worn, with one warning: %s', (wanted, files) => {
  const { border, findings } = borderWith(files);
  expect(border).toBeDefined();
  expect(findings).toEqual([expect.stringContaining(wanted)]);
});

test('a damaged image that the bar cannot do without is named', () => {
  expect(borderWith(xfwm4({ 'title-3-active.xpm': 'text' })).findings).toEqual([
    expect.stringContaining('The image `title-3-active.xpm` is not a PNG'),
    expect.stringContaining('Header bars look like toolbars'),
  ]);
});

test('xfwm4 passes over a link that leads nowhere', () => {
  const theme = folderWith(xfwm4());
  fs.symlinkSync('gone.png', path.join(theme, 'xfwm4/close-active.png'));
  const { border, findings } = borderIn(theme);
  expect(border.bar.focused.buttons).toEqual({});
  expect(findings).toEqual(['themerc:1 warning `close-active.png` is not found. It is left out, as in xfwm4.']);
});

/** A button of 16 × 16 pixels, with an operation at each of them. */
const atEachPixel = (op: string, letters: number) => ({
  [`metacity-1/${XML}`]: metacityXml(
    `<draw_ops name="t">${op}</draw_ops><draw_ops name="ops"><tile name="t" tile_width="1" tile_height="1"/></draw_ops>`,
    ['close', 'maximize', 'minimize']
      .map((name) => `<button function="${name}" state="normal" draw_ops="ops"/>`)
      .join(''),
  ).replaceAll('value="10"', 'value="16"'),
  'metacity-1/a.svg': `<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><!--${'x'.repeat(letters)}--></svg>`,
});

test.each([
  ['a large coloured SVG', '<image filename="a.svg" colorize="red" x="0" y="0" width="1" height="1"/>', 1_000_000],
  ['a large faint SVG', '<image filename="a.svg" alpha="0.5" x="0" y="0" width="1" height="1"/>', 1_000_000],
  ['a small SVG', '<image filename="a.svg" x="0" y="0" width="1" height="1"/>', 0],
  [
    'a long gradient',
    `<gradient type="vertical" x="0" y="0" width="1" height="1">${'<color value="red"/>'.repeat(2000)}</gradient>`,
    0,
  ],
  [
    'dashes out of sight',
    '<line color="red" x1="0" y1="99" x2="9999" y2="99" dash_on_length="1" dash_off_length="1"/>'.repeat(2),
    0,
  ],
])('%s at each pixel of a button is past the limit, within a small heap', (_, op, letters) => {
  const theme = folderWith({ 'gtk-2.0/gtkrc': '', ...atEachPixel(op, letters) });
  const args = [
    '--max-old-space-size=256',
    BIN,
    'convert',
    theme,
    '--target',
    'gtk4',
    '-o',
    path.join(theme, 'out.css'),
  ];
  const { status, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  expect(stderr).toMatch(/warning: The border takes more than .* \[convert\/broken-border\]/);
  expect(status).toBe(0);
});

test('no file outside the theme is read, by a path or by a link', () => {
  const outer = folderWith({ 'secret.png': plainPng([1, 2, 3, 255]) });
  const secret = path.join(outer, 'secret.png');
  const byPath = borderWith(image(`../../${path.basename(outer)}/secret.png`));
  expectWarning(byPath, 'secret.png` lies outside the theme');
  expect(byPath.sources).not.toContain(secret);

  const theme = folderWith(xfwm4());
  fs.symlinkSync(secret, path.join(theme, 'xfwm4/close-active.png'));
  expectWarning(borderIn(theme), 'themerc:1 warning `close-active.png` lies outside the theme');
});

test('an image elsewhere in the theme is read', () => {
  const files = { ...image('../gtk-2.0/a.png'), 'gtk-2.0/a.png': plainPng([1, 2, 3, 255]) };
  expect(borderWith(files).findings).toEqual([]);
});

const SIZES = [1, 2, 3, 20, 150];

test('any numbers in a metacity border give a border or a warning', () => {
  const { below, pick } = randomSource(20);
  const sample = fs.readFileSync(path.join(ROOT, 'samples/harbour/metacity-1', XML), 'utf8');
  for (let round = 0; round < 8 * FUZZ_SCALE; round++) {
    const xml = sample.replace(/"[\d.]+"|"true"/g, (old) => (below(8) ? old : `"${pick([...SIZES, 0, '0 - 9'])}"`));
    const { border, findings } = borderWith({ [`metacity-1/${XML}`]: xml });
    expect(Boolean(border)).toBe(!findings.join().includes('warning'));
  }
});

test('any sizes of images in an xfwm4 border give a border or a warning', () => {
  const { below, pick } = randomSource(21);
  const names = 'title-1 title-2 title-3 title-4 title-5 top-left top-right left right bottom bottom-left close hide';
  for (let round = 0; round < 20 * FUZZ_SCALE; round++) {
    const files = names
      .split(' ')
      .flatMap((name) => [`${name}-active.xpm`, `${name}-inactive.xpm`])
      .filter(() => below(4))
      .map((name) => [name, block(`c ${pick(['red', 'blue', 'None'])}`, pick(SIZES), pick(SIZES))]);
    const themerc = `button_offset=${below(300) - 150}\nbutton_spacing=${below(100) - 50}\nfull_width_title=${!below(2)}`;
    const { border, findings } = borderWith(xfwm4(Object.fromEntries(files), themerc));
    expect(Boolean(border)).toBe(!findings.join().includes('warning'));
  }
});
