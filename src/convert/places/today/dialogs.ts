import { BLACK, WHITE, alpha } from '../../../gtk/color.js';
import { fill, ring } from '../../../paint/drawing.js';
import { WHOLE, edges } from '../../../paint/geometry.js';
import type { Widget } from '../../../paint/widget.js';
import type { Ground } from '../../palette/ground.js';
import { type Palette, paletteOf } from '../../palette/palette.js';
import { CONTENT_SIZE, focusPart } from '../common.js';
import { type Part, type Place, type Target, per } from '../place.js';
import { radiusOf } from './manner.js';

const filled = ({ fill: color, text }: Ground): Part['css'] => ({ 'background-color': color, color: text });

/** GTK 2's assistant had its steps on a page of a list's colours too. */
function assistantParts({ view, selection, border }: Palette, target: Target): Part[] {
  const sidebar = per(target, 'assistant .sidebar', 'window.assistant .sidebar');
  return [
    { also: sidebar, css: filled(view) },
    { also: `${sidebar}:dir(ltr)`, css: { 'border-right': ['1px solid', border] } },
    { also: `${sidebar}:dir(rtl)`, css: { 'border-left': ['1px solid', border] } },
    { also: `${sidebar} label`, inset: edges(12, 6) },
    { also: `${sidebar} label.highlight`, css: { ...filled(selection), 'font-weight': 'bold' } },
  ];
}

function colorChooserParts(box: Widget, target: Target): Part[] {
  const { window, border } = paletteOf(box);
  return [
    { also: 'colorswatch > overlay', drawing: [ring(border)] },
    { also: 'colorswatch.dark > overlay', css: { color: WHITE } },
    { also: 'colorswatch.light > overlay', css: { color: BLACK } },
    { also: 'colorswatch.activatable:hover > overlay', css: { 'border-color': window.accent } },
    { also: 'colorswatch:disabled', css: { opacity: '0.5' } },
    { also: 'colorchooser colorswatch', width: 32, height: 24, margin: edges(1) },
    focusPart(
      { also: per(target, 'colorswatch', 'colorswatch, plane') },
      target,
      box.child('GtkButton'),
      { detail: 'button' },
      2,
    ),
    ...per(target, [], [{ also: 'button.color colorswatch', width: 24, height: CONTENT_SIZE }]),
  ];
}

function emojiParts({ selection, border }: Palette, target: Target): Part[] {
  const picker = 'popover.emoji-picker';
  if (target === 'gtk3')
    return [
      { also: `${picker} .emoji`, inset: edges(4), css: { 'font-size': 'x-large' } },
      { also: `${picker} .emoji :hover, popover.emoji-completion .emoji:hover`, css: filled(selection) },
      { also: 'button.emoji-section', css: { 'font-size': 'large' } },
    ];
  return [
    { also: 'emoji', inset: edges(4), css: { 'font-size': 'x-large' } },
    {
      also: 'emoji:hover, emoji:focus, emoji-completion-row:hover, emoji-completion-row:focus',
      css: filled(selection),
    },
    { also: 'emoji-completion-row > box', inset: edges(8, 2), css: { 'border-spacing': '8px' } },
    { also: '.emoji-searchbar', css: { 'padding-bottom': '6px' } },
    { also: '.emoji-toolbar', css: { 'padding-top': '6px', 'border-top': ['1px solid', border] } },
  ];
}

/** GTK 3's dialogs space themselves. */
const GTK4_SPACING: Part[] = [
  { also: 'window.aboutdialog image.large-icons', css: { '-gtk-icon-size': '128px' } },
  { also: 'window.dialog.message label.title', css: { 'font-weight': 'bold' } },
  { also: 'window.dialog.message box.dialog-vbox', css: { 'border-spacing': '10px' } },
  { also: 'window.dialog.print .dialog-action-box', margin: edges(6) },
  { also: 'shortcuts-section, .shortcuts-search-results', margin: edges(18) },
  { also: '.shortcuts-search-results', css: { 'border-spacing': '18px' } },
  { also: 'shortcut, placesview actionbar box > box', css: { 'border-spacing': '6px' } },
  { also: 'pathbar > button label', margin: edges(4, 0) },
];

function dialogParts(box: Widget, target: Target): Part[] {
  const palette = paletteOf(box);
  const { view, border } = palette;
  const radius = radiusOf(box);
  return [
    ...assistantParts(palette, target),
    ...colorChooserParts(box, target),
    ...emojiParts(palette, target),
    {
      also: '.keycap',
      drawing: [
        fill(view.fill, WHOLE, radius),
        ring(border, 0, radius),
        ring({ bottom: alpha(border, 0.6) }, 1, radius),
      ],
      inset: edges(6, 3),
      width: 24,
      css: { color: view.text },
    },
    {
      also: per(target, 'paper', 'paper, page-thumbnail'),
      drawing: [fill(WHITE), ring(border)],
      css: { color: BLACK },
    },
    { also: 'filechooser .dialog-action-box', css: { 'border-top': ['1px solid', border] } },
    ...per(target, [], GTK4_SPACING),
  ];
}

/** The parts of GTK's own dialogs and choosers. */
export const DIALOGS: Place = { section: "GTK's own dialogs", type: 'GtkHBox', derived: true, parts: dialogParts };
