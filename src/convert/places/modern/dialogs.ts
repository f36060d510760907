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
    { otherNodes: sidebar, css: filled(view) },
    { otherNodes: `${sidebar}:dir(ltr)`, css: { 'border-right': ['1px solid', border] } },
    { otherNodes: `${sidebar}:dir(rtl)`, css: { 'border-left': ['1px solid', border] } },
    { otherNodes: `${sidebar} label`, inset: edges(12, 6) },
    { otherNodes: `${sidebar} label.highlight`, css: { ...filled(selection), 'font-weight': 'bold' } },
  ];
}

function colorChooserParts(box: Widget, target: Target): Part[] {
  const { window, border } = paletteOf(box);
  return [
    { otherNodes: 'colorswatch > overlay', drawing: [ring(border)] },
    { otherNodes: 'colorswatch.dark > overlay', css: { color: WHITE } },
    { otherNodes: 'colorswatch.light > overlay', css: { color: BLACK } },
    { otherNodes: 'colorswatch.activatable:hover > overlay', css: { 'border-color': window.accent } },
    { otherNodes: 'colorswatch:disabled', css: { opacity: '0.5' } },
    { otherNodes: 'colorchooser colorswatch', width: 32, height: 24, margin: edges(1) },
    focusPart(
      { otherNodes: per(target, 'colorswatch', 'colorswatch, plane') },
      target,
      box.child('GtkButton'),
      { detail: 'button' },
      2,
    ),
    ...per(target, [], [{ otherNodes: 'button.color colorswatch', width: 24, height: CONTENT_SIZE }]),
  ];
}

function emojiParts({ selection, border }: Palette, target: Target): Part[] {
  const picker = 'popover.emoji-picker';
  if (target === 'gtk3')
    return [
      { otherNodes: `${picker} .emoji`, inset: edges(4), css: { 'font-size': 'x-large' } },
      { otherNodes: `${picker} .emoji :hover, popover.emoji-completion .emoji:hover`, css: filled(selection) },
      { otherNodes: 'button.emoji-section', css: { 'font-size': 'large' } },
    ];
  return [
    { otherNodes: 'emoji', inset: edges(4), css: { 'font-size': 'x-large' } },
    {
      otherNodes: 'emoji:hover, emoji:focus, emoji-completion-row:hover, emoji-completion-row:focus',
      css: filled(selection),
    },
    { otherNodes: 'emoji-completion-row > box', inset: edges(8, 2), css: { 'border-spacing': '8px' } },
    { otherNodes: '.emoji-searchbar', css: { 'padding-bottom': '6px' } },
    { otherNodes: '.emoji-toolbar', css: { 'padding-top': '6px', 'border-top': ['1px solid', border] } },
  ];
}

/** GTK 3's dialogs space themselves. */
const GTK4_SPACING: Part[] = [
  { otherNodes: 'window.aboutdialog image.large-icons', css: { '-gtk-icon-size': '128px' } },
  { otherNodes: 'window.dialog.message label.title', css: { 'font-weight': 'bold' } },
  { otherNodes: 'window.dialog.message box.dialog-vbox', css: { 'border-spacing': '10px' } },
  { otherNodes: 'window.dialog.print .dialog-action-box', margin: edges(6) },
  { otherNodes: 'shortcuts-section, .shortcuts-search-results', margin: edges(18) },
  { otherNodes: '.shortcuts-search-results', css: { 'border-spacing': '18px' } },
  { otherNodes: 'shortcut, placesview actionbar box > box', css: { 'border-spacing': '6px' } },
  { otherNodes: 'filechooser box.search-bar', inset: edges(6) },
  { otherNodes: 'pathbar > button label', margin: edges(4, 0) },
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
      otherNodes: '.keycap',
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
      otherNodes: per(target, 'paper', 'paper, page-thumbnail'),
      drawing: [fill(WHITE), ring(border)],
      css: { color: BLACK },
    },
    { otherNodes: 'filechooser .dialog-action-box', css: { 'border-top': ['1px solid', border] } },
    // GTK gives these the class of a list, though they hold tabs and buttons that were drawn to lie on a window.
    {
      otherNodes: `${per(target, 'printdialog', 'window.print > box')} > box.view, filechooser revealer > box.view`,
      drawing: [],
      css: { color: 'inherit' },
    },
    ...per(target, [], GTK4_SPACING),
  ];
}

/** The parts of GTK's own dialogs and choosers. */
export const DIALOGS: Place = { section: "GTK's own dialogs", type: 'GtkHBox', derived: true, parts: dialogParts };
