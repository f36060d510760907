// One mark at a time, as GTK 2 paints it and as a painter describes it.
import fs from 'node:fs';
import path from 'node:path';
import { toSvg } from '../../../src/convert/declare/svg.js';
import { toHex } from '../../../src/gtk/color.js';
import { extent, onWholePixels, resolve } from '../../../src/paint/geometry.js';
import { block, mark, rectangle } from '../../../src/paint/mark.js';
import { windowOf } from '../../engines/widgets.js';
import { compileProbe, run } from './run.js';

/** Around a mark's box, since some reach past it. */
export const MARGIN = 3;

function boxOf({ area }, { width, height }) {
  const [across, down] = [onWholePixels(area.x, width), onWholePixels(area.y, height)];
  return [
    MARGIN + resolve(across.from, width),
    MARGIN + resolve(down.from, height),
    resolve(extent(across), width),
    resolve(extent(down), height),
  ];
}

function ringFigures({ colors, radius: [radius] = [0] }, width, height) {
  const { top, right, bottom, left } = colors;
  if (radius) return [{ path: rectangle(0.5, 0.5, width - 1, height - 1, radius - 0.5), stroke: top }];
  return [
    top && block(top, 0, 0, width, 1),
    left && block(left, 0, 0, 1, height),
    bottom && block(bottom, 0, height - 1, width, 1),
    right && block(right, width - 1, 0, 1, height),
  ].filter(Boolean);
}

function asMark(shape, width, height) {
  if (shape.kind === 'ring') return mark(width, height, ringFigures(shape, width, height));
  if (shape.paint.kind === 'mark') return shape.paint;
  return mark(width, height, [{ path: rectangle(0, 0, width, height, shape.radius?.[0]), fill: shape.paint }]);
}

function describedSvg(gtkrc, { draw, ...call }) {
  const widget = windowOf(gtkrc).child('GtkExpander');
  const shapes = widget.draw(draw, { ...call, expanded: call.side === 'bottom' }).map((shape) => {
    const [x, y, width, height] = boxOf(shape, call);
    const image = Buffer.from(toSvg(asMark(shape, width, height))).toString('base64');
    return `<image x="${x}" y="${y}" width="${width}" height="${height}" href="data:image/svg+xml;base64,${image}"/>`;
  });
  const size = `width="${call.width + 2 * MARGIN}" height="${call.height + 2 * MARGIN}"`;
  const ground = `<rect ${size} fill="${toHex(widget.bg('NORMAL'))}"/>`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size}>${ground}${shapes.join('')}</svg>`;
}

function expanderSizes(calls) {
  const style = (size) =>
    `style "${size}" { GtkExpander::expander-size = ${size} } widget "*.size${size}" style "${size}"`;
  return [...new Set(calls.map(({ width }) => width))].map(style).join('\n');
}

/** Gives a function that takes a gtkrc and calls, and gives the RGB of both pictures for each call. */
export async function markCamera(desktop) {
  const folder = desktop.newFolder();
  const [painter, loader] = [path.join(folder, 'painter'), path.join(folder, 'loader')];
  await compileProbe('marks-probe.c', 'gtk+-2.0', painter);
  await compileProbe('images-probe.c', 'gtk4', loader);

  async function lines(program, args, env) {
    const { status, stdout, stderr } = await run(program, args, { env: { ...desktop.env, ...env } });
    if (status !== 0) throw new Error(`${program} ended with ${status}: ${stderr}`);
    return stdout.trim().split('\n');
  }

  function written(name, text) {
    fs.writeFileSync(path.join(folder, name), text);
    return path.join(folder, name);
  }

  return async (gtkrc, calls) => {
    const words = calls.map((call) => [
      call.draw,
      call.detail,
      call.state,
      call.shadow,
      call.side,
      call.width,
      call.height,
    ]);
    const env = { GTK2_RC_FILES: written('gtkrc', `${gtkrc}\n${expanderSizes(calls)}`) };
    const real = await lines(painter, [MARGIN, ...words.map((list) => list.join(' '))], env);
    const files = calls.map((call, index) => written(`${index}.svg`, describedSvg(gtkrc, call)));
    const described = await lines(loader, ['gtk3', ...files]);
    return calls.map((call, index) => ({
      call,
      want: Buffer.from(real[index], 'hex'),
      got: Buffer.from(described[index].split(' ')[2], 'hex').filter((_, at) => at % 4 < 3),
    }));
  };
}
