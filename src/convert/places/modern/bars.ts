import { fromHex } from '../../../gtk/color.js';
import { fill, ring, row } from '../../../paint/drawing.js';
import { edges } from '../../../paint/geometry.js';
import type { Widget } from '../../../paint/widget.js';
import { px } from '../../css/text.js';
import { type Ground, isLegible, textOn } from '../../palette/ground.js';
import { paletteOf } from '../../palette/palette.js';
import { seenColor } from '../../palette/seen-color.js';
import { dividerColor, plainText } from '../common.js';
import { barGround, barText } from '../gtk/toolbars.js';
import { type Lettering, type Part, type Place, type Target, allAs, per } from '../place.js';
import { type ButtonKind, buttonsIn, buttonsOn } from './buttons-on-grounds.js';
import { groundParts, inkParts } from './grounds.js';

const section = 'Search, action and info bars';

/** A theme with a dark toolbar may have set the text of tool buttons alone, since GTK 2 rarely had other labels there. */
export function barLettering(bar: Widget): Lettering {
  const [own, fill, { window, canRead }] = [barText(bar), seenColor(barGround(bar)), paletteOf(bar)];
  return canRead(own.color, fill) ? own : plainText(own.widget, textOn(fill, window.text, window.fill));
}

/** The ground of a toolbar in `window`. `name` starts the names of its colours. */
export function toolbarGround(name: string, window: Widget): Ground {
  const bar = window.child('GtkContainer', 'GtkToolbar');
  return paletteOf(window).ground(name, seenColor(barGround(bar)), barLettering(bar).color);
}

/** The bars that slide in at a window's edge are toolbars with a line to set them off. */
function edgeBarParts(bar: Widget, target: Target): Part[] {
  const [ground, text, line] = [barGround(bar), barLettering(bar), dividerColor(bar)];
  const spacing = per(target, {}, { 'border-spacing': '6px' });
  const along = (otherNodes: string, y: number): Part => ({
    otherNodes,
    drawing: [...ground, row(line, y)],
    inset: edges(6),
    text,
    css: spacing,
  });
  return [
    along(per(target, 'searchbar > revealer > box, .location-bar', 'searchbar > revealer > box'), -1),
    along('actionbar > revealer > box', 0),
    per(
      target,
      // It hangs from the frame of the list that it edits.
      {
        otherNodes: '.inline-toolbar',
        drawing: [...ground, ring({ left: line, right: line, bottom: line })],
        inset: edges(3),
      },
      { otherNodes: 'actionbar box.start, actionbar box.end', css: spacing },
    ),
  ];
}

/** The fills that GTK 2 gives each kind of message, where the theme names none. Their text is black. */
const MESSAGE_FILLS = { info: 0xffffbf, warning: 0xfcaf3e, question: 0x8cb0d7, error: 0xf03838 };

function messageGrounds(bar: Widget): [kind: string, Ground][] {
  return Object.entries(MESSAGE_FILLS).map(([kind, usual]) => {
    const [own, ink] = ['bg', 'fg'].map((slot) => bar.resources.namedColor(bar.style, `${kind}_${slot}_color`));
    const text = own ? textOn(own, ink ?? bar.fg('NORMAL')) : fromHex(0x000000);
    return [kind, paletteOf(bar).ground(`${kind}_bar`, own ?? fromHex(usual), text)];
  });
}

function infoBarParts(bar: Widget, target: Target): Part[] {
  const box = (kind: string): string => per(target, `infobar${kind}`, `infobar${kind} > revealer > box`);
  const room = edges(bar.number('content-area-border'), bar.number('action-area-border'));
  const spacing: Part = { selector: box(''), inset: room, css: { 'border-spacing': px(bar.number('button-spacing')) } };
  return [
    ...messageGrounds(bar).map(([kind, ground]): Part => ({
      selector: box(`.${kind}`),
      drawing: [fill(ground.fill)],
      inset: per(target, undefined, room),
      text: plainText(bar, ground.text),
    })),
    { selector: 'infobar', holdsLabels: 'enabled' },
    ...per(target, [], [spacing]),
  ];
}

export const BARS: Place[] = [
  { section, type: 'GtkToolbar', derived: true, parts: edgeBarParts },
  { section, type: 'GtkInfoBar', derived: true, parts: infoBarParts },
];

/**
 * GTK 2's tool buttons showed coloured icons, so a theme's author need never have seen text on them. Today's icons have
 * the colour of the text.
 */
function toolButtonParts(ground: Ground, window: Widget, target: Target): Part[] {
  const bar = window.child('GtkContainer', 'GtkToolbar');
  const tools: ButtonKind = {
    nodes: per(target, 'toolbutton button', 'button'),
    buttonOf: (type) => bar.child(type === 'GtkButton' ? 'GtkToolButton' : 'GtkToggleToolButton', type),
  };
  const others = { ...buttonsIn(bar.child('GtkToolItem')), nodes: 'toolitem button' };
  return per(target, [tools, others], [tools]).flatMap((kind) => buttonsOn(ground, { ...kind, isOld: true }).changed);
}

function toolbarGroundParts(window: Widget, target: Target): Part[] {
  const [ground, palette] = [toolbarGround('toolbar', window), paletteOf(window)];
  const [edgeBars, toolbar] = ['actionbar, searchbar', per(target, 'toolbar', '.toolbar')];
  const onToolbar = (parts: Part[]): Part[] => allAs({ ground: { name: 'toolbar', selector: toolbar } }, parts);
  const buttons = toolButtonParts(ground, window, target);
  if (isLegible(palette.window.text, ground.fill)) {
    const inks = inkParts(ground, [palette.window]);
    return [...allAs({ ground: { name: 'bar', selector: edgeBars } }, inks), ...onToolbar([...inks, ...buttons])];
  }
  // The toolbar is dark in a light theme, or the other way round.
  return [
    { otherNodes: per(target, 'toolbar toolitem', '.toolbar > label:not(:disabled)'), css: { color: ground.text } },
    ...groundParts(edgeBars, ground, window, target, 'bar'),
    ...groundParts(toolbar, ground, window, target, 'toolbar'),
    ...onToolbar(buttons),
  ];
}

export const TOOLBAR_GROUNDS: Place = {
  section,
  type: 'GtkWindow',
  under: [],
  derived: true,
  parts: toolbarGroundParts,
};

function infoBarGroundParts(window: Widget, target: Target): Part[] {
  const bar = window.child('GtkContainer', 'GtkInfoBar');
  return [
    ...messageGrounds(bar).flatMap(([kind, ground]) => groundParts(`infobar.${kind}`, ground, bar, target, 'bar')),
    {
      otherNodes: 'infobar.action:hover > revealer > box',
      css: { 'background-image': 'image(alpha(currentColor, 0.08))' },
    },
  ];
}

export const BAR_GROUNDS: Place = { ...TOOLBAR_GROUNDS, parts: infoBarGroundParts };
