// What the real window managers draw. test/gtk/window-managers.test.ts holds these against them.
import { block, xfwm4 } from './helpers.js';

const red = (x: string | number, width: string | number) =>
  `<rectangle color="red" x="${x}" y="0" width="${width}" height="1" filled="true"/>`;
const clip = (x: number, width: number) => `<clip x="${x}" y="0" width="${width}" height="1"/>`;

/** The lists that the operations below name. */
export const MARCO_LISTS = `<draw_ops name="clipped">${clip(0, 1)}${red(0, 8)}</draw_ops>`;

/** Operations in a list that starts 2 pixels from the frame's left, and which of the frame's first 10 pixels they paint. */
export const MARCO_ROWS = [
  [red(1, 3), '...###....'],
  [clip(0, 4) + clip(2, 4) + red(0, 8), '....##....'],
  [clip(0, 1) + red(0, 8) + clip(4, 2) + red(0, 8), '..#.......'],
  [`<include name="clipped"/>${red(4, 2)}`, '..#...##..'],
  ['<tile name="clipped" x="0" y="0" width="8" height="1" tile_width="2" tile_height="1"/>', '..#.......'],
  [red('Mistyped + 3', 14), '####......'],
  [red(1, 'Mistyped') + red(5, 1), '.......#..'],
  [red('width -', 13), '###.......'],
];

const RED = 'active_color_1=#ff0000\n';
const TITLE = block('c #112233 s active_color_1', 2, 24);

/** Borders with a flaw that xfwm4 passes over. It draws each title bar in #ff0000. */
export const XFWM4_FLAWS = {
  'a long comment before the XPM': xfwm4({ 'title-3-active.xpm': `/* ${'A "licence". '.repeat(9)}*/\n${TITLE}` }, RED),
  'another first comment': xfwm4({ 'title-3-active.xpm': TITLE.replace('/* XPM */', '/* An XPM file */') }, RED),
  'a mistyped colour': xfwm4({ 'title-3-active.xpm': TITLE }, `${RED}inactive_text_color=#eeee8d5`),
  'a colour that names itself': xfwm4({ 'title-3-active.xpm': TITLE }, `${RED}active_text_color=active_text_color`),
  'a damaged overlay': xfwm4({ 'title-3-active.xpm': TITLE, 'title-3-active.png': 'text' }, RED),
  'a damaged button': xfwm4({ 'title-3-active.xpm': TITLE, 'close-active.xpm': TITLE.slice(0, 50) }, RED),
  'an XPM that lacks its last row': xfwm4({ 'title-3-active.xpm': TITLE.replace('2 24', '2 25') }, RED),
};
