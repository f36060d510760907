import type { XmlElement } from '@rgrove/parse-xml';
import type { Color } from '../../../gtk/color.js';
import type { Rectangle } from '../../../images/edit.js';
import type { Corners } from '../../../paint/drawing.js';
import { BUTTON_NAMES, type ButtonName, type ByFocus, type WindowColors, byFocus } from '../border.js';
import { Canvas, solid } from '../canvas.js';
import { type BorderFolder, BrokenBorder } from '../folder.js';
import { BAR_WIDTH, FRAME_SIZE, TITLE_WIDTH } from '../sketch.js';
import type { BarSketch, BorderSketch, FrameSketch, Layer } from '../sketch.js';
import { ColorSpecs, fallbacksIn } from './color-specs.js';
import { Document } from './document.js';
import { DrawOps, type Surface } from './draw-ops.js';
import { type Geometry, buttonBox, pieceBoxes, readGeometry } from './geometry.js';

/** The newest format first. */
export const THEME_FILES = [3, 2, 1].map((format) => `metacity-theme-${format}.xml`);

/** Each button lies on the background for its place in the row. */
const PLACES: Record<ButtonName, string> = { minimize: 'left', maximize: 'middle', close: 'right' };

/** Of the window that a bar is drawn for, since one gradient can run over the whole frame. */
const WINDOW_HEIGHT = 480;

/** A title that is written further than this from the last one is no shadow of it. */
const FARTHEST_SHADOW = 4;
/** Enough for one at every place that near. */
const MOST_SHADOWS = (2 * FARTHEST_SHADOW + 1) ** 2;

/** Clears what lies outside the rounded corners. The frame can be higher than the canvas. */
function roundOff({ pixels, width, height }: Canvas, frameHeight: number, corners: Corners): void {
  corners.forEach((radius, corner) => {
    for (let down = 0; down < radius; down++) {
      const y = corner < 2 ? down : frameHeight - 1 - down;
      const cut = Math.round(radius - Math.sqrt(Math.max(0, radius ** 2 - (radius - down - 0.5) ** 2)));
      const start = y * width + (corner % 3 ? width - cut : 0);
      if (y < height) pixels.fill(0, 4 * start, 4 * (start + cut));
    }
  });
}

/** Draws one `frame_style`. */
class FrameStyle {
  private readonly lineage: XmlElement[];
  private readonly geometry: Geometry;

  constructor(
    private readonly ops: DrawOps,
    element: XmlElement,
  ) {
    const { document } = ops;
    this.lineage = document.lineage(element);
    const holder = this.lineage.find(({ attributes }) => 'geometry' in attributes) ?? element;
    this.geometry = readGeometry(document, document.follow(holder, 'geometry', 'frame_geometry'));
  }

  bar(): BarSketch {
    const { sides, barEdges, button } = this.geometry;
    const { canvas: picture, titles } = this.drawPieces('title-bar', BAR_WIDTH, sides.top, TITLE_WIDTH);
    const { x: from, width } = pieceBoxes(this.geometry, BAR_WIDTH, sides.top).title as Rectangle;
    const last = titles.pop() ?? { x: from, y: 0, color: this.ops.colors.gtk('fg', 'NORMAL') as Color };
    const shadows = titles
      .map(({ x, y, color }) => ({ x: x - last.x, y: y - last.y, color }))
      .filter(({ x, y }) => (x || y) && Math.max(Math.abs(x), Math.abs(y)) <= FARTHEST_SHADOW)
      .slice(-MOST_SHADOWS)
      .reverse();
    const buttons: BarSketch['buttons'] = {};
    BUTTON_NAMES.toReversed().forEach((name, index) => {
      const box = buttonBox(this.geometry, BAR_WIDTH, index);
      const face = (state: string): Layer[] => this.drawButton(name, state, box);
      if (box.width && box.height)
        buttons[name] = { box, faces: { rest: face('normal'), hover: face('prelight'), pressed: face('pressed') } };
    });
    return {
      picture,
      room: { from, to: from + width },
      text: { from: last.x, to: last.x + TITLE_WIDTH },
      title: { color: last.color, shadows },
      buttons,
      gap: button.border.left + button.border.right,
      ends: { left: barEdges.left + button.border.left, right: barEdges.right + button.border.right },
    };
  }

  frame(): FrameSketch {
    const { sides } = this.geometry;
    const [width, height] = [FRAME_SIZE + sides.left + sides.right, FRAME_SIZE + sides.top + sides.bottom];
    return { picture: this.drawPieces('frame', width, height, 0).canvas, sides };
  }

  noteLosses(): void {
    const { document, folder } = this.ops;
    const others = ['menu', 'shade', 'above', 'stick'].flatMap(
      (name) => document.inherited(this.lineage, 'button', { function: name }) ?? [],
    );
    const names = others.map(({ attributes }) => attributes.function ?? '');
    if (others[0]) folder.loseButtons(names, document.originOf(others[0]));
  }

  private surfaceOn(canvas: Canvas, frame: Rectangle, titleWidth: number): Surface {
    const { sides, textHeight } = this.geometry;
    const variables = {
      ...{ left_width: sides.left, right_width: sides.right, top_height: sides.top, bottom_height: sides.bottom },
      ...{ mini_icon_width: 16, mini_icon_height: 16, icon_width: 48, icon_height: 48 },
      ...{ title_width: titleWidth, title_height: textHeight },
    };
    return { canvas, variables, frame, titles: [] };
  }

  /** The top `rows` of a frame. */
  private drawPieces(name: string, width: number, rows: number, titleWidth: number): Surface {
    const { document, folder, colors } = this.ops;
    const { sides, radius } = this.geometry;
    const height = rows > sides.top ? rows : WINDOW_HEIGHT;
    const canvas = new Canvas(name, width, rows, folder.spend);
    const surface = this.surfaceOn(canvas, { x: 0, y: 0, width, height }, titleWidth);
    const colored = this.lineage.find(({ attributes }) => 'background' in attributes);
    const background = colored ? colors.of(colored, 'background') : (colors.gtk('bg', 'NORMAL') as Color);
    canvas.paint(canvas.bounds, solid(background));
    for (const [position, box] of Object.entries(pieceBoxes(this.geometry, width, height))) {
      if (box.y < rows) this.ops.drawPiece(document.inherited(this.lineage, 'piece', { position }), surface, box);
    }
    roundOff(canvas, height, radius);
    return surface;
  }

  private drawButton(name: ButtonName, state: string, { x, y, width, height }: Rectangle): Layer[] {
    const { document, folder } = this.ops;
    const whole = { x: 0, y: 0, width, height };
    const fresh = (): Canvas => new Canvas(`${name}-${state}`, width, height, folder.spend);
    const layers: Layer[] = [];
    const surface = this.surfaceOn(fresh(), { x: -x, y: -y, width: BAR_WIDTH, height: WINDOW_HEIGHT }, TITLE_WIDTH);
    surface.keep = (layer) => {
      layers.push({ picture: surface.canvas, box: whole }, layer);
      surface.canvas = fresh();
    };
    const find = (...functions: string[]): XmlElement | undefined =>
      (state === 'prelight' ? [state, 'normal'] : [state])
        .flatMap((each) => functions.map((kind) => ({ function: kind, state: each })))
        .map((wanted) => document.inherited(this.lineage, 'button', wanted))
        .find(Boolean);
    this.ops.drawPiece(find(`right_${PLACES[name]}_background`, 'right_middle_background'), surface, whole);
    this.ops.drawPiece(find(name), surface, whole);
    layers.push({ picture: surface.canvas, box: whole });
    return layers.filter(({ picture }) => picture.kind === 'vector' || picture.pixels.some(Boolean));
  }
}

/** A file can ask for a later format than there is, and then the next older file counts. */
function openDocument(folder: BorderFolder): Document {
  let document: Document | undefined;
  for (const name of THEME_FILES.filter((each) => folder.has(each))) {
    document = new Document(folder.readMain(name));
    if (document.applies(document.root)) return document;
  }
  return (document as Document).fail((document as Document).root, 'The border needs a later format than 3.5.');
}

/** None if the theme has no metacity border that can be opened. */
export function marcoFallbacks(folder: BorderFolder, colors: WindowColors): Map<string, Color | undefined> {
  const name = THEME_FILES.find((each) => folder.has(each));
  try {
    return fallbacksIn(name ? folder.readMain(name).text : '', colors);
  } catch (error) {
    if (error instanceof BrokenBorder) return new Map();
    throw error;
  }
}

export function readMetacity(folder: BorderFolder, colors: WindowColors): BorderSketch {
  const document: Document = openDocument(folder);
  const ops = new DrawOps(document, new ColorSpecs(document, colors, folder), folder);
  const window = document.find('window', 'normal');
  if (!window) document.fail(document.root, 'The border has no `<window type="normal">`.');
  const set = document.follow(window, 'style_set', 'frame_style_set');

  const stylesFor = (wanted: Record<string, string>): ByFocus<FrameStyle> | undefined => {
    const { focused, unfocused } = byFocus((focus) =>
      document.inherited(document.lineage(set), 'frame', { ...wanted, focus: focus === 'focused' ? 'yes' : 'no' }),
    );
    if (!focused || !unfocused) return undefined;
    const frames = { focused, unfocused };
    return byFocus((focus) => new FrameStyle(ops, document.follow(frames[focus], 'style', 'frame_style')));
  };
  const barsOf = (styles?: ByFocus<FrameStyle>): ByFocus<BarSketch> | undefined =>
    styles && byFocus((focus) => styles[focus].bar());

  const plain = stylesFor({ state: 'normal', resize: 'both' });
  if (!plain)
    document.fail(set, 'The set needs a `frame` for `state="normal" resize="both"`, with the focus and without.');
  plain.focused.noteLosses();
  return {
    bar: byFocus((focus) => plain[focus].bar()),
    maximized: barsOf(stylesFor({ state: 'maximized' })),
    tiled: barsOf(stylesFor({ state: 'tiled_left' })),
    frame: byFocus((focus) => plain[focus].frame()),
  };
}
