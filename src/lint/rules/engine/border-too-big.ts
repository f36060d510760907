import { basename } from 'node:path';
import { remember } from '../../../core/memo.js';
import { Refusal } from '../../../core/refusal.js';
import { textOf } from '../../../core/source.js';
import { suggestion } from '../../../core/suggest.js';
import { BadImage, bordersWithin } from '../../../images/picture.js';
import { readPicture } from '../../../images/read.js';
import { inEngine } from '../../examples.js';
import type { Rule } from '../../rule.js';

const LAYERS = ['', 'overlay_', 'gap_', 'gap_start_', 'gap_end_'].map((prefix) => ({
  file: `${prefix}file`,
  border: `${prefix}border`,
  stretch: `${prefix}stretch`,
}));

/** Clear, or of one colour: it looks the same however it is cut. */
function isPlain(file: string): boolean {
  try {
    const picture = readPicture(file);
    if (picture.kind !== 'raster') return false;
    const { pixels } = picture;
    return pixels.every((value, at) => value === pixels[at % 4] || (at % 4 < 3 && !pixels[at | 3]));
  } catch (error) {
    if (error instanceof BadImage || error instanceof Refusal) return false;
    throw error;
  }
}

export const engineBorderTooBig: Rule = {
  name: 'engine/border-too-big',
  severity: 'warning',
  summary: "A pixmap image's borders do not fit in it.",
  explanation: `\`border = { left, right, top, bottom }\` marks the edges that are not stretched. When they add up to more
than the image, the engine warns as it draws, and takes half of the image for each side. Nothing is reported for an
image that is clear or of one colour, as that looks the same however it is cut.`,
  example: {
    bad: inEngine('pixmap', 'image { function = BOX  file = "knob.png"  border = { 6, 6, 1, 1 } }'),
    good: inEngine('pixmap', 'image { function = BOX  file = "knob.png"  border = { 3, 3, 1, 1 } }'),
  },
  *check(context) {
    const plain = new Map<string, boolean>();
    for (const { options } of new Set(context.theme.trace.options.flatMap(({ group }) => group ?? []))) {
      for (const layer of LAYERS) {
        const [file, border] = [options.get(layer.file)?.value, options.get(layer.border)];
        if (typeof file !== 'string' || !border || options.get(layer.stretch)?.value === false) continue;
        const [left = 0, right = 0, top = 0, bottom = 0] = border.value as number[];
        const { width = Infinity, height = Infinity } = context.image(file) ?? {};
        const excesses = [
          left + right > width && `the left and right borders add up to ${left + right} and the image is ${width} wide`,
          top + bottom > height &&
            `the top and bottom borders add up to ${top + bottom} and the image is ${height} high`,
        ].filter(Boolean);
        if (!excesses.length || remember(plain, file, () => isPlain(file))) continue;
        const taken = `{ ${[...bordersWithin(left, right, width), ...bordersWithin(top, bottom, height)].join(', ')} }`;
        yield {
          message: `These borders do not fit in \`${basename(file)}\`: ${excesses.join('; ')}. The engine takes \`${taken}\`.`,
          origin: border.origin,
          suggestions: [suggestion(border.origin, textOf(border.origin).replace(/\{[^]*/, taken))],
        };
      }
    }
  },
};
