import { BLACK, alpha } from '../../../gtk/color.js';
import { ring } from '../../../paint/drawing.js';
import { edges } from '../../../paint/geometry.js';
import type { Widget } from '../../../paint/widget.js';
import { NO_INSET, dividerColor } from '../common.js';
import { barGround, barText } from '../gtk/toolbars.js';
import { type Part, type Place, type Target, per } from '../place.js';

function barParts(bar: Widget, target: Target): Part[] {
  const [ground, text, line] = [barGround(bar), barText(bar), dividerColor(bar)];
  return [
    {
      also: 'headerbar, .titlebar',
      drawing: [...ground, ring({ bottom: line })],
      inset: edges(6, 4),
      height: 36,
      text,
    },
    { also: '.titlebar headerbar.titlebar, .titlebar:not(headerbar)', inset: NO_INSET },
    { also: 'headerbar.default-decoration', inset: edges(4, 2), height: 28 },
    { also: 'headerbar .title', css: { 'font-weight': 'bold', padding: '0 8px' } },
    { also: 'headerbar .subtitle', css: { 'font-size': 'smaller', padding: '0 8px' } },
    { also: 'headerbar .title:backdrop, headerbar .subtitle:backdrop', css: { opacity: '0.6' } },
    ...per(
      target,
      [],
      [
        { also: 'headerbar box.start, headerbar box.end', css: { 'border-spacing': '6px' } },
        { also: 'windowcontrols', css: { 'border-spacing': '2px' } },
      ],
    ),
  ];
}

function frameParts(window: Widget, target: Target): Part[] {
  const line = dividerColor(window);
  const frame = (kind: string): string => per(target, `${kind} decoration`, `window${kind}`);
  const shadow = (blur: string): Part['css'] => ({
    'box-shadow': ['0 0 0 1px', line, `, 0 2px ${blur}`, alpha(BLACK, 0.4)],
  });
  return [
    { also: frame('.csd'), css: { ...shadow('8px'), ...per(target, { margin: '10px' }, {}) } },
    {
      also: frame('.solid-csd'),
      css: { 'box-shadow': ['inset 0 0 0 1px', line], 'background-color': window.bg('NORMAL'), padding: '4px' },
    },
    {
      also: ['.maximized', '.fullscreen', '.tiled'].map((kind) => frame(`.csd${kind}`)).join(', '),
      css: { 'box-shadow': 'none' },
    },
    ...per(
      target,
      [
        {
          also: '.csd.popup decoration, tooltip.csd decoration',
          css: { 'box-shadow': ['0 1px 3px', alpha(BLACK, 0.3)] },
        },
      ],
      [],
    ),
  ];
}

export const TITLE_BARS: Place[] = [
  { section: 'Title bars', type: 'GtkToolbar', derived: true, parts: barParts },
  { section: 'Title bars', type: 'GtkWindow', under: [], derived: true, parts: frameParts },
];
