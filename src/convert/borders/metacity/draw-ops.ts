import type { XmlElement } from '@rgrove/parse-xml';
import { LIMITS } from '../../../core/limits.js';
import { remember } from '../../../core/memo.js';
import { BLACK, type Color, alpha, clamp } from '../../../gtk/color.js';
import { type Rectangle, scaled } from '../../../images/edit.js';
import type { Picture } from '../../../images/picture.js';
import { tonedRaster, tonedVector } from '../../../images/tone.js';
import { type Canvas, type Shader, blending, intersection, level, repeating, solid } from '../canvas.js';
import type { BorderFolder } from '../folder.js';
import type { Layer } from '../sketch.js';
import { pixelsOf } from '../svg-pixels.js';
import type { ColorSpecs } from './color-specs.js';
import type { Document } from './document.js';
import { arc, arrow, line, outline } from './figures.js';

/** What `draw_ops` draw on. */
export interface Surface {
  canvas: Canvas;
  /** Those that are the same in every piece, such as `title_width`. */
  variables: Readonly<Record<string, number>>;
  /** Where the whole frame lies on the canvas. */
  frame: Rectangle;
  /** Each time that the title is written. */
  titles: { x: number; y: number; color: Color }[];
  /** Takes an SVG as it is, where it need not become pixels. It may put a new canvas in place of the old. */
  keep?(layer: Layer): void;
}

/** One operation, in the piece or the `include` that it is drawn for. */
interface Step {
  op: XmlElement;
  surface: Surface;
  region: Rectangle;
  clip: Rectangle;
  variables: Map<string, number>;
  /** The lists that are being drawn, the outermost first. */
  open: readonly XmlElement[];
}

/**
 * What counts against the limit of work, in pixels, besides those that are painted: an operation, a colour of a
 * gradient, and an SVG in a button, which becomes a layer in the stylesheet.
 */
const [STEP_WORK, STOP_WORK, LAYER_WORK] = [400, 20, 20_000];

/** marco's frames have a clear margin this wide, to be easier to grab. */
const GRAB_MARGIN = 10;

/** Draws a metacity theme's lists of operations. */
export class DrawOps {
  private readonly pictures = new Map<string, Picture>();

  constructor(
    readonly document: Document,
    readonly colors: ColorSpecs,
    readonly folder: BorderFolder,
  ) {}

  /** `holder` is a `piece` or a `button`, which names its list or has it inside. */
  drawPiece(holder: XmlElement | undefined, surface: Surface, region: Rectangle): void {
    if (!holder) return;
    const own = this.document.childrenOf(holder).find(({ name }) => name === 'draw_ops');
    const list = own ?? this.document.follow(holder, 'draw_ops', 'draw_ops');
    this.drawList(list, { surface, region, clip: region, open: [] });
  }

  /** Gives the clip that is left at the end, since each `clip` narrows the one before it. */
  private drawList(
    list: XmlElement,
    { surface, region, clip, open: outer }: Omit<Step, 'op' | 'variables'>,
  ): Rectangle {
    const variables = new Map(
      Object.entries({
        ...surface.variables,
        width: region.width,
        height: region.height,
        frame_x_center: surface.frame.x + (surface.frame.width >> 1) - region.x,
        frame_y_center: surface.frame.y + (surface.frame.height >> 1) - region.y,
      }),
    );
    const open = [...outer, list];
    for (const op of this.document.childrenOf(list)) {
      const length = Object.values(op.attributes).reduce((sum, value) => sum + value.length, 0);
      this.folder.spend(STEP_WORK + 4 * length, this.document.originOf(op));
      const step = { op, surface, region, clip, variables, open };
      if (op.name === 'clip') clip = intersection(clip, this.boxOf(step));
      else this.draw(step);
    }
    return clip;
  }

  private draw(step: Step): void {
    const { op, surface, clip } = step;
    const { canvas } = surface;
    const { document, colors } = this;
    const paint = (box: Rectangle, shader: Shader): void => canvas.paint(intersection(box, clip), shader);
    const isFilled = op.attributes.filled === 'true';
    const ofState = (component: string): Shader => solid(colors.gtk(component, op.attributes.state ?? '') ?? BLACK);
    const point = (x: string, y: string): [number, number] => [this.at(step, 'x', x), this.at(step, 'y', y)];
    const size = (name: string): number => document.number(op, name, step.variables, '0');
    const angle = (name: string): number => document.fraction(op, document.attribute(op, name));

    switch (op.name) {
      case 'line': {
        const dashes = [size('dash_on_length'), size('dash_off_length')];
        const figure = line(point('x1', 'y1'), point('x2', 'y2'), size('width'), dashes);
        return canvas.fill(figure, solid(colors.of(op)), clip);
      }
      case 'rectangle':
        for (const box of isFilled ? [this.boxOf(step)] : outline(this.boxOf(step))) paint(box, solid(colors.of(op)));
        return;
      case 'arc': {
        const start = angle('from' in op.attributes ? 'from' : 'start_angle');
        const extent = 'to' in op.attributes ? angle('to') - start : angle('extent_angle');
        return canvas.fill(arc(this.boxOf(step), start, extent, isFilled), solid(colors.of(op)), clip);
      }
      case 'tint':
        return paint(this.boxOf(step), this.gradient(step, [colors.of(op)], 'horizontal'));
      case 'gradient': {
        const stops = document.childrenOf(op).map((stop) => colors.of(stop, 'value'));
        if (!stops.length) document.fail(op, 'A `gradient` needs colours.');
        return paint(this.boxOf(step), this.gradient(step, stops, document.attribute(op, 'type')));
      }
      case 'gtk_box':
        return paint(this.boxOf(step), ofState('bg'));
      case 'gtk_arrow':
        return canvas.fill(arrow(this.boxOf(step), document.attribute(op, 'arrow')), ofState('fg'), clip);
      case 'gtk_vline':
        return canvas.fill(line(point('x', 'y1'), point('x', 'y2'), 0), ofState('fg'), clip);
      case 'title': {
        const [x, y] = point('x', 'y');
        return void surface.titles.push({ x, y, color: colors.of(op) });
      }
      case 'image':
        return this.image(step);
      case 'icon':
        return this.folder.lose("A header bar's title has no icon beside it.", document.originOf(op));
      case 'include':
        return void this.drawList(this.listOf(step), { ...step, region: this.boxOf(step, true) });
      case 'tile':
        return this.tile(step);
      default:
        document.fail(op, `There is no drawing operation \`${op.name}\`.`);
    }
  }

  /** marco only warns of a mistake in a place or a size, such as a mistyped constant. */
  private amount({ op, variables }: Step, name: string, usual?: string): number | undefined {
    return this.folder.passOver('It counts as 0, as in marco.', () => this.document.number(op, name, variables, usual));
  }

  /** The 0 of a mistake is not the region's, but that of the margin around the frame. */
  private at(step: Step, axis: 'x' | 'y', name: string, usual?: string): number {
    const value = this.amount(step, name, usual);
    return value === undefined ? step.surface.frame[axis] - GRAB_MARGIN : step.region[axis] + value;
  }

  /** No size is less than 1, but for the 0 of a mistake. */
  private boxOf(step: Step, isOptional = false): Rectangle {
    const usual = (text: string): string | undefined => (isOptional ? text : undefined);
    const size = (name: string): number => Math.max(1, this.amount(step, name, usual(name)) ?? NaN) || 0;
    const [x, y] = [this.at(step, 'x', 'x', usual('0')), this.at(step, 'y', 'y', usual('0'))];
    return { x, y, width: size('width'), height: size('height') };
  }

  private listOf({ op, open }: Step): XmlElement {
    const list = this.document.follow(op, 'name', 'draw_ops');
    if (open.includes(list)) this.document.fail(op, `\`${op.attributes.name}\` includes itself.`);
    if (open.length > LIMITS.nesting) this.document.fail(op, `Includes are nested more than ${LIMITS.nesting} deep.`);
    return list;
  }

  /** `alpha="1.0:0.5:0.0"` */
  private opacitiesOf(op: XmlElement): number[] {
    return (op.attributes.alpha ?? '1').split(':').map((text) => clamp(this.document.fraction(op, text)));
  }

  /** The colours are evenly spaced, and so are the opacities. */
  private gradient(step: Step, colors: readonly Color[], direction: string): Shader {
    const { x: left, y: top, width, height } = this.boxOf(step);
    const opacities = this.opacitiesOf(step.op);
    const count = Math.max(colors.length, opacities.length);
    const stops = Array.from({ length: count }, (_, index): [number, Color] => {
      const at = index / (count - 1) || 0;
      const pick = <Item>(items: readonly Item[]): Item => items[Math.round(at * (items.length - 1))] as Item;
      return [at, alpha(pick(colors), pick(opacities))];
    });
    this.folder.spend(count * (STOP_WORK + Math.min(width * height, step.clip.width * step.clip.height) / 8));
    const down = direction === 'vertical' ? 1 : direction === 'diagonal' ? 0.5 : 0;
    const shader = blending(stops, (x, y) => ((1 - down) * (x - left)) / width + (down * (y - top)) / height);
    return down === 1 || count === 1 ? level(shader) : shader;
  }

  private tile(step: Step): void {
    const size = (name: string, usual?: string): number => this.amount(step, name, usual) ?? 0;
    const [width, height] = [Math.max(1, size('tile_width')), Math.max(1, size('tile_height'))];
    const [list, box] = [this.listOf(step), this.boxOf(step, true)];
    // In marco, a `clip` in one tile holds for all the later ones too.
    let clip = intersection(intersection(box, step.clip), step.surface.canvas.bounds);
    for (let x = box.x - size('tile_xoffset', '0'); x < clip.x + clip.width; x += width) {
      for (let y = box.y - size('tile_yoffset', '0'); y < clip.y + clip.height; y += height) {
        this.folder.spend(STEP_WORK, this.document.originOf(step.op));
        clip = this.drawList(list, { ...step, region: { x, y, width, height }, clip });
      }
      this.folder.spend(STEP_WORK, this.document.originOf(step.op));
    }
  }

  private image(outer: Step): void {
    const { op, surface, clip } = outer;
    const { document, folder } = this;
    const [name, origin] = [document.attribute(op, 'filename'), document.originOf(op)];
    if (name.startsWith('theme:')) return folder.lose(`\`${name}\` is in the icon theme, and is left out.`, origin);
    const picture = remember(this.pictures, name, () => folder.decode(name, folder.bytes(name, origin), origin));
    const variables = new Map([...outer.variables, ['object_width', picture.width], ['object_height', picture.height]]);
    const step = { ...outer, variables };
    const box = this.boxOf(step);
    const color = 'colorize' in op.attributes ? this.colors.of(op, 'colorize') : undefined;
    // Black and white stay, and middle grey becomes the colour.
    const ramps = color && [color.red, color.green, color.blue].map((middle) => [0, middle, 1]);
    const isTiled = op.attributes.fill_type === 'tile';
    const shown = intersection(intersection(box, clip), surface.canvas.bounds);
    if (!shown.width || !shown.height) return;
    if (picture.kind === 'vector' && surface.keep && !isTiled) {
      // Each layer may hold a copy of the text, of which four letters take as much memory as a pixel.
      folder.spend(LAYER_WORK + picture.svg.length / 4, origin);
      return surface.keep({ picture: tonedVector(picture, ramps, this.opacitiesOf(op)[0]), box });
    }

    folder.spend(picture.width * picture.height + (isTiled ? 0 : box.width * (box.height + picture.height)), origin);
    const plain = pixelsOf(picture, folder.spend);
    const raster = ramps ? tonedRaster(plain, ramps) : plain;
    const mask = 'alpha' in op.attributes ? this.gradient(step, [BLACK], 'horizontal') : undefined;
    const shader = repeating(isTiled ? raster : scaled(raster, box), box.x, box.y);
    surface.canvas.paint(shown, shader, mask && ((x, y) => (mask(x, y)[3] ?? 0) / 255));
  }
}
