import { fill, ring } from '../../../paint/drawing.js';
import { edges } from '../../../paint/geometry.js';
import type { Widget } from '../../../paint/widget.js';
import { ARROW_ICONS, CONTENT_SIZE, dividerColor } from '../common.js';
import { type Part, type Place, type Target, per } from '../place.js';

const icon = (name: string): Part => ({
  width: CONTENT_SIZE,
  height: CONTENT_SIZE,
  css: { '-gtk-icon-source': `-gtk-icontheme("${name}")` },
});

const SIZES = {
  'large-title': '200%',
  'title-1': '180%',
  'title-2': '150%',
  'title-3': '135%',
  'title-4': '118%',
  caption: '85%',
};

/** What only a GTK 4 theme has to say, where GTK 3 has it built in. */
const GTK4_ONLY: Part[] = [
  { also: '.normal-icons', css: { '-gtk-icon-size': '16px' } },
  { also: '.large-icons', css: { '-gtk-icon-size': '32px' } },
  { also: 'text > placeholder', css: { opacity: '0.55' } },
  { also: 'entry, button > box, modelbutton', css: { 'border-spacing': '4px' } },
  { also: 'modelbutton accelerator', margin: edges(8, 0) },
  { also: 'spinbutton text', css: { 'min-width': '28px' } },
  { also: 'stackswitcher > button.text-button', css: { 'min-width': '80px' } },
  { also: 'menubutton arrow.none', ...icon('open-menu-symbolic') },
  ...Object.entries({ up: 'top', down: 'bottom', left: 'left', right: 'right' } as const).map(([name, side]) => ({
    also: `menubutton > button arrow.${name}`,
    ...icon(ARROW_ICONS[side]),
  })),
  { also: 'window.aboutdialog image.large-icons', css: { '-gtk-icon-size': '128px' } },
  { also: 'window.dialog.message .title', css: { 'font-weight': 'bold' } },
  { also: 'button.color colorswatch', width: 24, height: CONTENT_SIZE },
];

/** The classes and nodes that GTK 3 and 4 applications count on every theme to know. */
function conventionParts(window: Widget, target: Target): Part[] {
  const standard = (name: string): Part['css'] => ({ color: window.resources.standardColor(`${name}_color`) });
  const line = dividerColor(window);
  return [
    {
      also: per(target, ':disabled', 'image:disabled'),
      css: per<NonNullable<Part['css']>>(target, { '-gtk-icon-effect': 'dim' }, { '-gtk-icon-filter': 'opacity(0.5)' }),
    },
    { also: '.dim-label', css: { opacity: '0.6' } },
    { also: '.monospace, textview.view.monospace, textview.monospace > text', css: { 'font-family': 'monospace' } },
    ...Object.entries(SIZES).map(([name, size]) => ({ also: `label.${name}`, css: { 'font-size': size } })),
    {
      also: 'label.heading, label.title-1, label.title-2, label.title-3, label.title-4',
      css: { 'font-weight': 'bold' },
    },
    ...['error', 'warning', 'success'].map((name) => ({ also: `label.${name}, entry.${name}`, css: standard(name) })),
    { also: 'button.suggested-action > label, button.destructive-action > label', css: { 'font-weight': 'bold' } },
    ...per(target, [{ also: 'entry > image', margin: edges(2, 0) }], GTK4_ONLY),
    { also: 'spinner', ...icon('process-working-symbolic') },
    { also: 'spinner:not(:checked)', css: { opacity: '0' } },
    { also: 'spinner:checked', css: { animation: 'spin 1s linear infinite' } },
    { also: 'colorswatch > overlay', drawing: [ring(line)] },
    { also: 'colorswatch.dark > overlay', css: { color: 'white' } },
    { also: 'colorswatch.light > overlay', css: { color: 'black' } },
    { also: 'colorchooser colorswatch', width: 32, height: 24, margin: edges(1) },
    {
      also: '.keycap',
      drawing: [fill(window.base('NORMAL')), ring(line)],
      inset: edges(6, 3),
      css: { color: window.text('NORMAL') },
    },
    { also: 'cursor-handle', drawing: [fill(window.base('SELECTED'), undefined, 8)], width: 16, height: 16 },
    { also: per(target, 'button.emoji-section', 'emoji'), css: { 'font-size': 'large' } },
    { also: per(target, 'assistant .sidebar label', 'window.assistant .sidebar > label'), inset: edges(12, 6) },
    { also: '.sidebar label.highlight', css: { 'font-weight': 'bold' } },
  ];
}

export const CONVENTIONS: Place = {
  section: 'What applications expect',
  type: 'GtkWindow',
  under: [],
  derived: true,
  parts: conventionParts,
};
