import type { Widget } from '../../../paint/widget.js';
import { paletteOf } from '../../palette/palette.js';
import { CONTENT_SIZE, themeIcon } from '../common.js';
import { type Part, type Place, type Target, allAs, per } from '../place.js';

const SIZES = {
  'large-title': '200%',
  'title-1': '180%',
  'title-2': '150%',
  'title-3': '135%',
  'title-4': '118%',
  caption: '85%',
  'caption-heading': '85%',
};

const HEADINGS = ['heading', 'caption-heading', 'title-1', 'title-2', 'title-3', 'title-4'];

const TYPOGRAPHY: Part[] = [
  { otherNodes: '.monospace, textview.view.monospace, textview.monospace > text', css: { 'font-family': 'monospace' } },
  ...Object.entries(SIZES).map(([name, size]) => ({ otherNodes: `label.${name}`, css: { 'font-size': size } })),
  { otherNodes: HEADINGS.map((name) => `label.${name}`).join(', '), css: { 'font-weight': 'bold' } },
];

const MENU_ARROWS = { none: 'open-menu-symbolic', up: 'top', down: 'bottom', left: 'left', right: 'right' };

/** What only a GTK 4 theme has to say, where GTK 3 has it built in. */
const GTK4_ICONS: Part[] = [
  { otherNodes: 'image:disabled', css: { '-gtk-icon-filter': 'opacity(0.5)' } },
  { otherNodes: '.normal-icons', css: { '-gtk-icon-size': '16px' } },
  { otherNodes: '.large-icons', css: { '-gtk-icon-size': '32px' } },
  ...Object.entries(MENU_ARROWS).map(([name, icon]) => ({
    otherNodes: `menubutton > button arrow.${name}`,
    width: CONTENT_SIZE,
    height: CONTENT_SIZE,
    css: themeIcon(icon),
  })),
];

function textParts(widget: Widget, target: Target): Part[] {
  const { window, shadow } = paletteOf(widget);
  return [
    ...allAs({ kind: 'ink' }, TYPOGRAPHY),
    { otherNodes: '.dim-label', css: { opacity: String(window.dim) } },
    ...(['error', 'warning', 'success'] as const).map((kind) => ({
      otherNodes: `label.${kind}:not(:disabled)`,
      kind: 'ink' as const,
      css: { color: window[kind] },
    })),
    { otherNodes: '.icon-dropshadow, .lowres-icon', css: { '-gtk-icon-shadow': ['0 1px 2px', shadow] } },
    ...per(target, [{ otherNodes: ':disabled', css: { '-gtk-icon-effect': 'dim' } }], GTK4_ICONS),
  ];
}

/** The style classes for text and icons, which applications count on every theme to know. */
export const TEXT_CLASSES: Place = {
  section: 'Classes for text and icons',
  type: 'GtkWindow',
  under: [],
  derived: true,
  parts: textParts,
};
