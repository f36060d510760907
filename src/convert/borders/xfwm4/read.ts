import type { Color } from '../../../gtk/color.js';
import { type Rectangle, scaled, wholeOf } from '../../../images/edit.js';
import type { Edges } from '../../../paint/geometry.js';
import { BUTTON_NAMES, type TitleInk, type WindowColors, byFocus } from '../border.js';
import { Canvas } from '../canvas.js';
import { type BorderFolder, BrokenBorder } from '../folder.js';
import { BAR_WIDTH, FRAME_SIZE, TITLE_WIDTH, assertFits } from '../sketch.js';
import type { BarSketch, BorderSketch, ButtonSketch, FrameSketch, Layer, Stretch } from '../sketch.js';
import { OVERLAYS, Pieces } from './pieces.js';
import { Themerc } from './themerc.js';

export const THEMERC = 'themerc';

/** Since xfwm4 4.20, `left-active-stretch` takes the place of `left-active`, and is stretched where that is repeated. */
const STRETCH = '-stretch';

type Focus = 'active' | 'inactive';

const SHADOW_OFFSETS = new Map([
  ['true', [[1, 1]]],
  ['under', [[1, 1]]],
  // prettier-ignore
  ['frame', [[-1, 0], [0, -1], [1, 0], [0, 1]]],
]);

/** Lays an xfwm4 theme's images out around a window that has the focus, or around one that has not. */
class Layout {
  private readonly sides: Edges;

  constructor(
    private readonly folder: BorderFolder,
    private readonly themerc: Themerc,
    private readonly pieces: Pieces,
    private readonly focus: Focus,
  ) {
    const top = (pieces.raster('title-active-stretch') ?? pieces.raster('title-3-active'))?.height;
    if (!top) throw new BrokenBorder('The border has no `title-3-active` image, which is the middle of its title bar.');
    const [left, right] = [this.sizeOf('left').width, this.sizeOf('right').width];
    this.sides = { top, left, right, bottom: this.sizeOf('bottom').height };
    for (const [side, size] of Object.entries(this.sides)) assertFits(`The ${side} of the border`, size);
  }

  bar(): BarSketch {
    const [offset, gap] = [this.distance('button_offset'), this.distance('button_spacing')];
    const ends = { left: this.sides.left + offset, right: this.sides.right + offset };
    const buttons: BarSketch['buttons'] = {};
    let edge = BAR_WIDTH - ends.right + gap;
    for (const name of BUTTON_NAMES.toReversed()) {
      const restore = name === 'maximize' && this.button('maximize-toggled', edge - gap);
      if (restore) buttons.restore = restore;
      const button = this.button(name === 'minimize' ? 'hide' : name, edge - gap);
      if (button) edge = (buttons[name] = button).box.x;
    }
    const room = { from: Math.max(0, ends.left), to: edge };
    const picture = new Canvas('title-bar', BAR_WIDTH, this.sides.top, this.folder.spend);
    return { picture, room, text: this.drawBar(picture, room), title: this.ink(), buttons, gap, ends };
  }

  frame(): FrameSketch {
    const { sides } = this;
    const [width, height] = [FRAME_SIZE + sides.left + sides.right, FRAME_SIZE + sides.top + sides.bottom];
    const picture = new Canvas('frame', width, height, this.folder.spend);
    const [left, right] = [this.sizeOf('bottom-left'), this.sizeOf('bottom-right')];
    this.draw(picture, 'left', { y: sides.top, height: height - sides.top - left.height });
    this.draw(picture, 'right', { x: width - sides.right, y: sides.top, height: height - sides.top - right.height });
    this.draw(picture, 'bottom', { x: left.width, y: height - sides.bottom, width: width - left.width - right.width });
    this.draw(picture, 'bottom-left', { y: height - left.height });
    this.draw(picture, 'bottom-right', { x: width - right.width, y: height - right.height });
    this.drawBar(picture, { from: 0, to: width });
    return { picture, sides };
  }

  /** `title-3` lies behind the title between `title-2` and `title-4`. The rest is `title-1` and `title-5`. */
  private drawBar(canvas: Canvas, room: Stretch): Stretch {
    const [before, after] = [this.sizeOf('title-2').width, this.sizeOf('title-4').width];
    const [left, right] = [this.sizeOf('top-left').width, this.sizeOf('top-right').width];
    const middle = (room.from + room.to) >> 1;
    const text = { from: middle - TITLE_WIDTH / 2, to: middle + TITLE_WIDTH / 2 };
    const widest = { from: Math.max(left, room.from) + before, to: Math.min(canvas.width - right, room.to) - after };
    const { from, to } = this.themerc.word('full_width_title') === 'false' ? text : widest;
    const isOnePiece = this.fileOf('title').endsWith(STRETCH);
    const starts = [left, ...(isOnePiece ? [] : [from - before, from, to, to + after]), canvas.width - right];
    starts.slice(1).forEach((end, index) => {
      const x = starts[index] ?? 0;
      const name = isOnePiece ? 'title' : this.fileOf(`title-${index + 1}`) ? `title-${index + 1}` : 'title-3';
      this.draw(canvas, name, { x, width: end - x, height: this.sides.top });
      if (!isOnePiece) this.draw(canvas, `top-${index + 1}`, { x, width: end - x });
    });
    this.draw(canvas, 'top-left', {});
    this.draw(canvas, 'top-right', { x: canvas.width - right });
    return text;
  }

  private button(stem: string, right: number): ButtonSketch | undefined {
    const face = (...states: string[]): Layer[] => {
      const files = states.map((state) => `${stem}-${state}`);
      const pictures = this.pieces.layers(files.find((file) => this.pieces.has(file)) ?? '');
      return pictures.map((picture) => ({ picture, box: wholeOf(picture) }));
    };
    const rest = face(this.focus, 'active');
    if (!rest[0]) return undefined;
    const { width, height } = rest[0].box;
    assertFits(`The \`${stem}\` button`, Math.max(width, height));
    const [hover = rest, pressed = rest] =
      this.focus === 'active' ? [face('prelight', 'active'), face('pressed', 'active')] : [];
    const y = Math.trunc((this.sides.top - height + 1) / 2);
    return { box: { x: right - width, y, width, height }, faces: { rest, hover, pressed } };
  }

  private ink(): TitleInk {
    const color = (name: string): Color => this.themerc.symbol(`${this.focus}_${name}`) as Color;
    const offsets = SHADOW_OFFSETS.get(this.themerc.word(`title_shadow_${this.focus}`) ?? '') ?? [];
    const shadows = offsets.map(([x = 0, y = 0]) => ({ x, y, color: color('text_shadow_color') }));
    return { color: color('text_color'), shadows };
  }

  private distance(name: string): number {
    const value = this.themerc.number(name);
    assertFits(`\`${name}\``, Math.abs(value), this.themerc.originOf(name));
    return value;
  }

  /** Empty if the border has no such image. */
  private fileOf(name: string): string {
    const files = [this.focus, 'active'].flatMap((focus) => [`${name}-${focus}${STRETCH}`, `${name}-${focus}`]);
    return files.find((file) => this.pieces.has(file)) ?? '';
  }

  private sizeOf(name: string): { width: number; height: number } {
    return this.pieces.raster(this.fileOf(name)) ?? { width: 0, height: 0 };
  }

  /** At the image's own size, unless `box` gives another. */
  private draw(canvas: Canvas, name: string, box: Partial<Rectangle>): void {
    const file = this.fileOf(name);
    const piece = this.pieces.raster(file);
    const place = { ...wholeOf(this.sizeOf(name)), ...box };
    if (!piece || place.width <= 0 || place.height <= 0) return;
    if (file.endsWith(STRETCH)) this.folder.spend(place.width * (place.height + piece.height));
    canvas.tile(file.endsWith(STRETCH) ? scaled(piece, place) : piece, place);
  }
}

function noteLosses(folder: BorderFolder, themerc: Themerc): void {
  const isThere = (name: string): boolean => ['xpm', ...OVERLAYS].some((kind) => folder.has(`${name}-active.${kind}`));
  const others = ['menu', 'shade', 'stick'].filter(isThere);
  if (others.length) folder.loseButtons(others, themerc.originOf('button_layout'));
  if (['left', 'right'].includes(themerc.word('title_alignment') ?? ''))
    folder.lose('A header bar centres its title.', themerc.originOf('title_alignment'));
  if (themerc.word('title_font'))
    folder.lose("A header bar writes its title in the window's font, in bold.", themerc.originOf('title_font'));
}

export function readXfwm4(folder: BorderFolder, colors: WindowColors): BorderSketch {
  const themerc = new Themerc(folder.readMain(THEMERC), colors, folder);
  const pieces = new Pieces(folder, themerc);
  const layouts = byFocus((focus) => new Layout(folder, themerc, pieces, focus === 'focused' ? 'active' : 'inactive'));
  noteLosses(folder, themerc);
  return { bar: byFocus((focus) => layouts[focus].bar()), frame: byFocus((focus) => layouts[focus].frame()) };
}
