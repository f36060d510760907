import { type Color, alpha, shade } from '../../gtk/color.js';
import { type Drawing, column, downwards, fill, ring, row, within } from '../../paint/drawing.js';
import { area } from '../../paint/geometry.js';
import type { DrawCall } from '../../paint/painter.js';
import { type Finish, type Pair, finishOf, hasGradients, tone } from './finish.js';
import { separator } from './frames.js';
import { glaze } from './surfaces.js';

interface HeaderLook {
  /** What lies on the header's plain fill. */
  face: Drawing;
  underline: Color;
  /** The line between this header and the next. Left out, a short separator is drawn. */
  divider?: Drawing;
}

type LookOf = (call: DrawCall, finish: Finish) => HeaderLook;

const bare: LookOf = ({ widget }) => ({ face: [], underline: tone(widget, 3) });

const litFromAbove: LookOf = ({ widget }) => ({
  face: [row(shade(tone(widget, 3), 1.3), 0)],
  underline: tone(widget, 3),
});

/** Any glaze but the flat one makes each header a tile, with a light inner edge and a line at its full height. */
const glazed: LookOf = ({ widget, state, height }, finish) => {
  const [side, underline]: Pair<Color> = finish.borderColors ?? [tone(widget, 3), tone(widget, 3)];
  const face = (own: Finish): Drawing => within(area({ bottom: 1 }), glaze(own, widget.bg(state), height));
  if (!widget.options.number('glazestyle')) return { face: face({ ...finish, lightBorder: 1 }), underline };
  return { face: face(finish), underline, divider: [column(shade(side, finish.borderShades[0]), -1, 0, 1)] };
};

const shadedBelow: LookOf = ({ widget, state }) => {
  const dusk = shade(widget.bg(state), 0.925);
  const band = hasGradients(widget)
    ? fill(downwards(alpha(dusk, 0), dusk), area({ bottom: 1, height: 3 }))
    : fill(dusk, area({ bottom: 1, height: 2 }));
  return { face: [band], underline: tone(widget, 4) };
};

/** Indexed by the value of `listviewheaderstyle`. */
const LOOKS = [litFromAbove, glazed, shadedBelow];

const shortSeparator = (call: DrawCall): Drawing =>
  within(area({ right: 0, width: 2, top: 4, bottom: 4 }), separator(call, 'vertical'));

export function columnHeader(call: DrawCall): Drawing {
  const { widget, state, last } = call;
  const finish = finishOf(call);
  const lookOf = LOOKS[widget.options.number('listviewheaderstyle')] ?? bare;
  const { face, underline, divider = shortSeparator(call) } = lookOf(call, finish);
  return [
    fill(widget.bg(state)),
    ...face,
    ...(last ? [] : divider),
    ring({ bottom: shade(underline, finish.borderShades[1]) }),
  ];
}
