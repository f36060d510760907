// Buttons that are images with round ends, as Aqua's are. Linked ones lose the ends at which they meet.
import { colorAt } from '../../../images/edit.js';
import { type NineSlice, fittedBorder } from '../../../paint/drawing.js';
import { type Edges, SIDES, type Side, depthOf } from '../../../paint/geometry.js';
import type { Widget } from '../../../paint/widget.js';
import { edgeList, px } from '../../css/text.js';
import { TOGGLE_STATES, buttonDrawing } from '../gtk/buttons.js';
import type { Part } from '../place.js';

/** A corner that is still clear this many pixels in is too round to stand beside another. */
const ROUND = 2;

const isRound = ({ picture }: NineSlice): boolean =>
  picture.kind === 'raster' &&
  colorAt(picture, ROUND, ROUND).alpha < 0.5 &&
  colorAt(picture, ROUND, picture.height >> 1).alpha > 0.5;

/** The parts of the image that do not stretch, if a button is a pill and has the same ones in every state. */
export function pillBorder(button: Widget): Edges | undefined {
  const images = TOGGLE_STATES.map(({ state, shadow }) => {
    const [image, more] = buttonDrawing(button, { state, shadow });
    const isAlone = image?.kind === 'nine-slice' && !more && SIDES.every((side) => depthOf(image.area, side) === 0);
    return isAlone ? image : undefined;
  });
  const [atRest] = images;
  if (!atRest || !isRound(atRest)) return undefined;
  const border = fittedBorder(atRest);
  return images.every((image) => image && edgeList(fittedBorder(image)) === edgeList(border)) ? border : undefined;
}

/** The image's middle is a background, which takes over the room of the ends. A gap of one pixel divides the buttons. */
export function withoutEnds(border: Edges, cut: readonly Side[]): Part['css'] {
  const { top, right, bottom, left } = { ...border, ...Object.fromEntries(cut.map((side) => [side, 0])) };
  return {
    'border-image-width': edgeList({ top, right, bottom, left }),
    'background-position': `${px(left)} ${px(top)}`,
    'background-size': `calc(100% - ${left + right}px) calc(100% - ${top + bottom}px)`,
    'margin-left': left ? undefined : '1px',
  };
}
