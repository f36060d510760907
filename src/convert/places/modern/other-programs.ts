import type { Widget } from '../../../paint/widget.js';
import { paletteOf } from '../../palette/palette.js';
import { seenColor } from '../../palette/seen-color.js';
import { NO_INSET } from '../common.js';
import { AXES } from '../gtk/axis.js';
import { rowDrawing, rowText } from '../gtk/lists.js';
import type { Part, Place, Target } from '../place.js';

/** For LibreOffice and wxWidgets, which mostly ask GTK 3 about nodes that no real widget has. */
function askedParts(box: Widget, target: Target): Part[] {
  if (target !== 'gtk3') return [];
  const { window, view, canRead } = paletteOf(box);
  const [list, bar] = [box.child('GtkTreeView'), box.child('GtkHScrollbar')];
  const page = canRead(window.text, view.fill) ? view : window;
  const [row, { color }] = [seenColor(rowDrawing(list, 'SELECTED', true)), rowText(list, 'SELECTED')];
  const [length, breadth] = [bar.number('stepper-size'), bar.number('slider-width')];
  return [
    // wxWidgets writes a list's selected text on this.
    { otherNodes: 'window > textview selection:selected', css: { 'background-color': row, color } },
    // LibreOffice writes the window's text on this, and draws shadows in its disabled colour.
    { otherNodes: 'GtkTextView.view:not(:selected)', css: { 'background-color': page.fill } },
    { otherNodes: 'GtkTextView.view:disabled', css: { color: box.fg('INSENSITIVE') } },
    // It would make its scrollbars as thick as a plain button.
    ...AXES.map(({ orientation, size }): Part => {
      const otherNodes = `scrollbar.${orientation} button:not(.up):not(.down)`;
      return { otherNodes, kind: 'inner', drawing: [], inset: NO_INSET, ...size(length, breadth) };
    }),
    // A second frame would cut off the text of its formula bar. GTK's own themes draw none either.
    { otherNodes: 'scrolledwindow.frame > viewport.frame', drawing: [], inset: NO_INSET },
  ];
}

export const OTHER_PROGRAMS: Place = { section: 'Other programs', type: 'GtkVBox', derived: true, parts: askedParts };
