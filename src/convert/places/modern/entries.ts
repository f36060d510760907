import { type Color, alpha, contrast, mix } from '../../../gtk/color.js';
import { type Drawing, fill, ring } from '../../../paint/drawing.js';
import { bySide, edges, inset, strip } from '../../../paint/geometry.js';
import { CONTRAST } from '../../../paint/thresholds.js';
import type { Widget } from '../../../paint/widget.js';
import { called, isLegible } from '../../palette/ground.js';
import { paletteOf } from '../../palette/palette.js';
import { isTakenFor, over, seenColor } from '../../palette/seen-color.js';
import { NO_INSET } from '../common.js';
import { entryDrawing, entryInset, focused } from '../gtk/entries.js';
import { selection } from '../gtk/windows.js';
import { type Part, type Place, type Target, allAs, per } from '../place.js';
import { cornersOf, outlineDepth } from './manner.js';

const section = 'Entries and text';

/** An image or a gradient is not everywhere as dark as its mean, so an ink that is only just legible moves towards `text`. */
function withMargin(ink: Color, text: Color, page: Color): Color {
  const choices = [ink, mix(ink, text, 0.2), mix(ink, text, 0.35)];
  const best = choices.find((each) => contrast(each, page) >= CONTRAST.comfortable) ?? mix(ink, text, 0.5);
  return contrast(best, page) > contrast(ink, page) ? best : ink;
}

/** The theme's own entry, with its outline and a tint of its page in the colour of what is wrong. */
function markedParts(entry: Widget, target: Target, kind: 'error' | 'warning'): Part[] {
  const palette = paletteOf(entry);
  const wash = alpha(palette[kind === 'error' ? 'destructive' : kind].fill, 0.1);
  const page = over(wash, seenColor(entryDrawing(entry, 'NORMAL', {}), entry.base('NORMAL')));
  const ground = palette.ground('entry', page, entry.text('NORMAL'));
  const color = called(`entry_${kind}_text_color`, withMargin(ground[kind], ground.text, page));
  const marked = (hasFocus: boolean): Drawing => {
    const drawing = entryDrawing(entry, 'NORMAL', { focused: hasFocus });
    const depth = outlineDepth(drawing, entry.parentBg) ?? Math.max(0, Math.min(2, entry.xthickness - 1));
    const outline = (at: number): Drawing[number] => ring(color, at, cornersOf(drawing));
    return [...drawing, fill(wash, inset(depth + 1)), outline(depth), ...(hasFocus ? [outline(depth + 1)] : [])];
  };
  const own = `entry.${kind}:not(:disabled)`;
  return [
    { otherNodes: own, drawing: marked(false), inset: entryInset(entry), css: { color } },
    { otherNodes: own + focused(target), drawing: marked(true), inset: entryInset(entry) },
    { otherNodes: `spinbutton.${kind}:not(:disabled)${per(target, '', ' > text')}`, css: { color } },
  ];
}

/** GTK 2 gave the text over the bar another colour and CSS cannot, so a bar that would hide the text is a mere tint. */
function progressPart(entry: Widget, target: Target): Part {
  const { accent } = paletteOf(entry).view;
  // GTK 4 keeps the bar under the line of text.
  if (target === 'gtk4')
    return { otherNodes: 'entry > progress > trough > progress', drawing: [fill(accent)], height: 2 };
  const tint = [fill(alpha(accent, 0.2)), fill(accent, strip('bottom', 2))];
  const inner = entry.border('inner-border', 2);
  const own = entry.draw('box', { detail: 'entry-progress', state: 'SELECTED', shadow: 'out', height: 20 });
  const shown = seenColor(own, entry.base('NORMAL'));
  const suits = !isTakenFor(shown, entry.base('NORMAL')) && isLegible(entry.text('NORMAL'), shown);
  return {
    otherNodes: 'entry > progress',
    drawing: suits ? own : tint,
    inset: NO_INSET,
    margin: bySide((side) => -inner[side]),
  };
}

/** A tag within a search entry, and the node that Chromium asks for the colour of links. */
function gtk3Parts(entry: Widget): Part[] {
  const { selection: tag, window } = paletteOf(entry);
  return [
    { otherNodes: 'label.link:link', css: { color: window.link } },
    { otherNodes: 'entry > image', margin: edges(2, 0) },
    {
      otherNodes: '.entry-tag',
      drawing: [fill(tag.fill)],
      inset: edges(4, 1),
      margin: edges(2, 1),
      css: { color: tag.text },
    },
    { otherNodes: '.entry-tag.button', drawing: [], inset: NO_INSET },
  ];
}

function gtk4Parts(entry: Widget): Part[] {
  const [page, text] = [entry.base('NORMAL'), entry.text('NORMAL')];
  const edited = 'editablelabel > stack > text';
  return [
    { otherNodes: 'entry', css: { 'border-spacing': '4px' } },
    { otherNodes: 'spinbutton text', css: { 'min-width': '28px' } },
    {
      otherNodes: 'text > placeholder, image.caps-lock-indicator',
      css: { opacity: String(paletteOf(entry).view.dim) },
    },
    { otherNodes: 'text > block-cursor', css: { 'background-color': text, color: page } },
    // A border would make the label jump when it is edited.
    {
      otherNodes: edited,
      css: { 'background-color': page, color: text, 'box-shadow': ['0 0 0 1px', paletteOf(entry).view.accent] },
    },
    { otherNodes: `${edited} > selection`, ...selection(entry, 'SELECTED') },
  ];
}

export const ENTRY_STATES: Place = {
  section,
  type: 'GtkEntry',
  derived: true,
  parts: (entry, target) => [
    ...allAs({ kind: 'role' }, [...markedParts(entry, target, 'error'), ...markedParts(entry, target, 'warning')]),
    progressPart(entry, target),
    ...per(target, gtk3Parts, gtk4Parts)(entry),
  ],
};
