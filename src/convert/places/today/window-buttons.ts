import { type Edges, addEdges, edges } from '../../../paint/geometry.js';
import { BUTTON_NAMES, type ButtonName, type ByFocus, type TitleBar, type WindowButton } from '../../borders/border.js';
import { px } from '../../css/text.js';
import { NO_INSET } from '../common.js';
import { type Part, type Target, on, per } from '../place.js';

/** GTK 3 puts this much between window buttons, and a stylesheet can only take it back with margins. */
const GTK3_SPACING = 6;
/** The size of GTK's own icon. */
const ICON = 16;

const nodeOf = (name: ButtonName, target: Target): string =>
  per(target, `button.titlebutton.${name}`, `windowcontrols > button.${name}`);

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

function faceParts(node: string, name: ButtonName, bars: ByFocus<TitleBar>, padding: number, target: Target): Part[] {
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
  return states.map(([state, drawing]) => ({
    also: on(node, state),
    drawing,
    inset: NO_INSET,
    width: focused.width,
    height: focused.height,
    margin: placing(focused, bars.focused, padding, target),
    ownIcon: bars[state.includes('backdrop') ? 'unfocused' : 'focused'].title.color,
    css: { '-gtk-icon-shadow': 'none' },
  }));
}

/** A button that the border does not draw keeps GTK's icon, on the bare bar. */
function bareParts(node: string): Part[] {
  const css = { color: 'inherit' };
  return [{ also: on(node, ':not(:hover):not(:active)'), drawing: [], inset: edges(4), width: 24, height: 24, css }];
}

/** The buttons of a bar, within `windows`: nothing, or some windows' selectors with a space after them. */
export function windowButtonParts(windows: string, bars: ByFocus<TitleBar>, padding: number, target: Target): Part[] {
  return BUTTON_NAMES.flatMap((name) => {
    const node = windows + nodeOf(name, target);
    if (isBlank(bars.focused.buttons[name]))
      return windows ? [] : [{ also: node, inset: edges(4), width: 24, height: 24 }, ...bareParts(node)];
    // The icon is clear, and must not make a small button larger.
    const icon = { also: `${node} > image`, css: per(target, { margin: px(-ICON / 2) }, { '-gtk-icon-size': '8px' }) };
    return [...faceParts(node, name, bars, padding, target), ...(windows ? [] : [icon])];
  });
}
