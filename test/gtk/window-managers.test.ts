// What xfwm4 and marco draw with a converted theme: its colours against GTK 2's, and the facts that the readers rely on.
import { expect, test } from 'vitest';
import { STATES } from '../../src/gtk/states.js';
import { block, xfwm4, xpm } from '../borders/helpers.js';
import { MARCO_LISTS, MARCO_ROWS, XFWM4_FLAWS } from '../borders/observed.js';
import { distance, hex } from './harness/compare.js';
import { pixelsOf } from './harness/photo.js';
import { desktopForSuite } from './harness/suite.js';
import { CONTENT, MARGIN, ROW, WIDTH, barIn } from './harness/title-bars.js';
import { buildProbes, startSession } from './harness/window-manager.js';

const desktop = await desktopForSuite();
const probes = await buildProbes(desktop.newFolder());

/** Every slot has a colour of its own, and a list's selection is unlike the window's. */
const slots = (names: string[], states: readonly string[], blue: number) =>
  names.flatMap((slot, across) =>
    states.map((state, down) => `${slot}[${state}] = "${hex([40 + 50 * across, 30 + 45 * down, blue])}"`),
  );
const GTKRC = `style "all" { ${slots(['bg', 'fg', 'base', 'text'], STATES, 20).join(' ')} }
style "xfwm" { ${slots(['bg', 'fg'], STATES, 120).join(' ')} }
style "marco" { ${slots(['bg', 'fg'], STATES.slice(1), 220).join(' ')} }
class "GtkWidget" style "all"\n`;
const RESTYLED = `${GTKRC}widget "xfwm" style "xfwm"\nclass "MetaFrames" style "marco"\n`;

/** A whole border as marco demands it, with no sides, and a bar that is white under `ops`. */
function metacity(ops: string) {
  const sizes =
    'left_width right_width bottom_height left_titlebar_edge right_titlebar_edge button_width button_height';
  const each = (words: string, tag) => words.split(' ').map(tag).join('');
  const frames = (focus) =>
    each('maximized shaded maximized_and_shaded', (state) => `<frame focus="${focus}" state="${state}" style="s"/>`) +
    `<frame focus="${focus}" state="normal" resize="both" style="s"/>`;
  const buttons = (state) =>
    each('close minimize maximize menu', (name) => `<button function="${name}" state="${state}" draw_ops="none"/>`);
  const xml = `<metacity_theme>
    <info>${each('name author copyright date description', (name) => `<${name}>-</${name}>`)}</info>
    <frame_geometry name="g">${each(sizes, (name) => `<distance name="${name}" value="0"/>`)}
      <distance name="title_vertical_pad" value="8"/>
      ${each('title button', (name) => `<border name="${name}_border" left="0" right="0" top="0" bottom="0"/>`)}
    </frame_geometry>
    <draw_ops name="none"/>${MARCO_LISTS}${ops}
    <frame_style name="s" geometry="g">${each('normal pressed', buttons)}<piece position="titlebar"><draw_ops>
      <rectangle color="white" x="0" y="0" width="width" height="height" filled="true"/><include name="ops"/>
    </draw_ops></piece></frame_style>
    <frame_style_set name="set">${each('yes no', frames)}</frame_style_set>
    ${each('normal dialog modal_dialog menu utility border', (type) => `<window type="${type}" style_set="set"/>`)}
  </metacity_theme>`;
  return { 'metacity-1/metacity-theme-1.xml': xml };
}

/** A column for each colour. */
const stripes = (colors: string[]) =>
  metacity(
    `<draw_ops name="ops">${colors
      .map((color, x) => `<rectangle color="${color}" x="${x}" y="0" width="1" height="height" filled="true"/>`)
      .join('')}</draw_ops>`,
  );

/** The rows of the focused title bar, and the colours that GTK 2 gives the window manager. */
async function framed(files, kind: string, choice = kind) {
  const session = await startSession(desktop, desktop.newFolder({ 'gtk-2.0/gtkrc': GTKRC, ...files }), kind, choice);
  try {
    const window = await session.open(probes[3], 'framed', 'framed', hex(CONTENT));
    window.setTitle('\u00a0');
    await session.x('windowmove', window.id, MARGIN, MARGIN, 'windowactivate', '--sync', window.id);
    const image = await session.photograph(WIDTH, ROW, (each) => barIn(each, 0)?.x === MARGIN);
    const bar = barIn(image, 0);
    const row = (y: number) => pixelsOf(image, { ...bar, y: bar.y + y, height: 1 });
    return { row, old: await session.colors(probes, 2), asked: await session.colors(probes, 3) };
  } finally {
    await session.close();
  }
}

function expectColors({ row, old, asked }, names: string[]) {
  const drawn = row(5);
  const wrong = names.filter((name, x) => distance(drawn[x], old[name]) > 1 || distance(drawn[x], asked[name]) > 1);
  expect(wrong).toEqual([]);
}

const GTKRCS = [
  ['any window', GTKRC],
  ['its own window', RESTYLED],
];

test.each(GTKRCS)('marco gets the colours that GTK 2 gave to %s', async (_, gtkrc) => {
  const names = STATES.flatMap((state) => [`bg[${state}]`, `fg[${state}]`]);
  const border = stripes(names.map((name) => `gtk:${name}`));
  expectColors(await framed({ ...border, 'gtk-2.0/gtkrc': gtkrc }, 'metacity'), names);
});

test.each(GTKRCS)('xfwm4 gets the colours that GTK 2 gave to %s', async (_, gtkrc) => {
  const symbols = {
    active_color_1: 'bg[SELECTED]',
    active_text_color: 'fg[SELECTED]',
    active_color_2: 'bg[NORMAL]',
    active_text_color_2: 'fg[NORMAL]',
    inactive_color_1: 'bg[INSENSITIVE]',
    inactive_text_color: 'fg[INSENSITIVE]',
  };
  const letters = Object.fromEntries(Object.keys(symbols).map((name, at) => [at, `c black s ${name}`]));
  const border = xfwm4({ 'top-left-active.xpm': xpm(Array(20).fill('012345'), letters) });
  expectColors(await framed({ ...border, 'gtk-2.0/gtkrc': gtkrc }, 'xfwm4'), Object.values(symbols));
});

test('marco takes base and text from bg and fg', async () => {
  const result = await framed(stripes(['gtk:base[SELECTED]', 'gtk:text[NORMAL]', 'gtk:bg[BACKDROP]']), 'metacity');
  expectColors(result, ['bg[SELECTED]', 'fg[NORMAL]', 'bg[NORMAL]']);
});

test('marco draws its own fallbacks, although header bars wear the xfwm4 border', async () => {
  const border = stripes(['gtk:custom(wm_bg,#202020)', 'gtk:custom(wm_title,#fff)', 'gtk:custom(wm_title,#0f0)']);
  const { row } = await framed({ ...border, ...xfwm4() }, 'metacity', 'auto');
  expect(row(5).slice(0, 3).map(hex)).toEqual(['#202020', '#ffffff', '#00ff00']);
});

test('how marco clips, and what it makes of a mistake in an expression', async () => {
  const lists = MARCO_ROWS.map(([ops], y) => `<draw_ops name="row${y}">${ops}</draw_ops>`);
  const includes = MARCO_ROWS.map((_, y) => `<include name="row${y}" x="2" y="${y}"/>`);
  const { row } = await framed(
    metacity(`${lists.join('')}<draw_ops name="ops">${includes.join('')}</draw_ops>`),
    'metacity',
  );
  const shape = (y: number) =>
    row(y)
      .slice(0, 10)
      .map(([, green]) => (green ? '.' : '#'))
      .join('');
  expect(MARCO_ROWS.map(([ops], y) => [ops, shape(y)])).toEqual(MARCO_ROWS);
});

test.each(Object.entries(XFWM4_FLAWS))('xfwm4 draws a border with %s', async (_, files) => {
  const title = files['xfwm4/title-3-active.xpm'];
  const rest = [1, 2, 4, 5].map((part) => [`xfwm4/title-${part}-active.xpm`, title]);
  const { row } = await framed({ ...files, ...Object.fromEntries(rest) }, 'xfwm4');
  expect(hex(row(5)[100])).toBe('#ff0000');
});

test('xfwm4 puts a button that cannot be centred half a pixel low', async () => {
  const { row } = await framed(xfwm4({ 'close-active.xpm': block('c red', 10, 5) }), 'xfwm4');
  const hasButton = (y: number) => row(y).some((pixel) => hex(pixel) === '#ff0000');
  expect(Array.from({ length: 20 }, (_, y) => y).filter(hasButton)).toEqual([8, 9, 10, 11, 12]);
});
