import { fill } from '../../../paint/drawing.js';
import { type Edges, addEdges, edges } from '../../../paint/geometry.js';
import {
  BUTTON_NAMES,
  type ButtonName,
  type Buttons,
  type ByFocus,
  type TitleBar,
  type WindowBorder,
  type WindowButton,
} from '../../borders/border.js';
import { px } from '../../css/text.js';
import { NO_INSET } from '../common.js';
import { type Part, type Target, on, per } from '../place.js';

/** GTK 3 puts this much between window buttons, and a stylesheet can only take it back with margins. */
const GTK3_SPACING = 6;
/** The size of GTK's own icon. */
const ICON = 16;

const nodeOf = (name: ButtonName, target: Target): string =>
  per(target, `button.titlebutton.${name}`, `windowcontrols > button.${name}`);

/** Newer versions of GTK 4 stretch a window button to the bar's height, and centre only its image. So that wears the face. */
const faceOf = (buttons: string, target: Target): string => on(buttons, per(target, '', ' > image'));

const isBlank = (button?: WindowButton): boolean =>
  !button || Object.values(button.faces).every(({ length }) => !length);

/** The margins that put a border's gap between two buttons. */
export function sideMargins({ gap }: TitleBar, target: Target): Pick<Edges, 'left' | 'right'> {
  const spare = gap - per(target, GTK3_SPACING, 0);
  return { left: spare >> 1, right: spare - (spare >> 1) };
}

/** `padding` is that of the header bar above and below, which a tall button reaches into. */
function placing({ drop }: WindowButton, bar: TitleBar, padding: number, target: Target): Part['margin'] {
  return addEdges(sideMargins(bar, target), edges(0, -padding), drop > 0 ? { top: drop } : { bottom: -drop });
}

function faceParts(
  node: string,
  name: keyof Buttons<unknown>,
  bars: ByFocus<TitleBar>,
  padding: number,
  target: Target,
): Part[] {
  const focused = bars.focused.buttons[name] as WindowButton;
  const unfocused = bars.unfocused.buttons[name] ?? focused;
  const states = [
    ['', focused.faces.rest],
    [':hover', focused.faces.hover],
    [':active', focused.faces.pressed],
    [':backdrop', unfocused.faces.rest],
    [':backdrop:hover', unfocused.faces.hover],
    [':backdrop:active', unfocused.faces.pressed],
  ] as const;
  const margin = placing(focused, bars.focused, padding, target);
  const clear = { drawing: [], inset: NO_INSET, width: 0, height: 0, margin };
  return states.flatMap(([state, face]): Part[] => {
    const { backing, title } = state.includes('backdrop') ? bars.unfocused : bars.focused;
    const worn: Part = {
      otherNodes: faceOf(on(node, state), target),
      drawing: backing ? [fill(backing), ...face] : face,
      inset: NO_INSET,
      width: focused.width,
      height: focused.height,
      ownIcon: title.color,
    };
    return per(target, [{ ...worn, margin }], [{ otherNodes: on(node, state), ...clear }, worn]);
  });
}

/** A button that the border does not draw keeps GTK's icon, on the bare bar. */
function bareParts(node: string): Part[] {
  const size = { inset: edges(4), width: ICON + 8, height: ICON + 8 };
  const atRest = on(node, ':not(:hover):not(:active)');
  return [
    { otherNodes: node, ...size },
    { otherNodes: atRest, ...size, drawing: [], css: { color: 'inherit' } },
  ];
}

/** `padding` is that of the header bar, above and below. */
export function windowButtonParts({ bar, maximized }: WindowBorder, padding: number, target: Target): Part[] {
  return BUTTON_NAMES.flatMap((name) => {
    const node = nodeOf(name, target);
    if (isBlank(bar.focused.buttons[name])) return bareParts(node);
    const restored = name === 'maximize' && bar.focused.buttons.restore ? 'restore' : undefined;
    const [other, bars] = maximized ? [name, maximized] : ([restored, bar] as const);
    const isOther = other && !isBlank(bars.focused.buttons[other]);
    return [
      ...faceParts(node, name, bar, padding, target),
      ...(isOther ? faceParts(`.maximized ${node}`, other, bars, padding, target) : []),
      // The icon is clear, and must not make a small button larger.
      { otherNodes: `${node} > image`, css: per(target, { margin: px(-ICON / 2) }, { '-gtk-icon-size': '8px' }) },
    ];
  });
}

/** Within `bars`, which have their caps, the buttons need no backing of their own. */
export const unbacked = (bars: string, target: Target): Part => ({
  otherNodes: on(bars, BUTTON_NAMES.map((name) => ` ${faceOf(nodeOf(name, target), target)}`).join(', ')),
  css: { 'background-color': 'transparent' },
});
