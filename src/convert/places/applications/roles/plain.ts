import { ring } from '../../../../paint/drawing.js';
import { edges } from '../../../../paint/geometry.js';
import type { Widget } from '../../../../paint/widget.js';
import { buttonParts, flatParts } from '../../gtk/buttons.js';
import { NO_INSET, labelText } from '../../common.js';
import { entryParts } from '../../gtk/entries.js';
import { type Lettering, type Nodes, type Part, at } from '../../place.js';
import { surface } from '../../gtk/windows.js';

/** The text of a label, or of the labels in a container. */
export const textIn = (widget: Widget): Lettering =>
  labelText(widget.isA('GtkLabel') ? widget : widget.child('GtkContainer', 'GtkLabel'), 'NORMAL');

/** A label, or a container that has no background. */
export const text = (nodes: Nodes, widget: Widget): Part[] => [{ ...nodes, text: textIn(widget), blendsIn: true }];

/** Text in a colour that the theme gives to its name. Without such a style, the application's own colour stays. */
export const nameText = (nodes: Nodes, label: Widget): Part[] =>
  label.style === label.parent?.child('GtkLabel').style ? [] : [{ ...nodes, text: textIn(label) }];

/** A status bar whose application took its frame away. */
export const frameless = (nodes: Nodes, bar: Widget): Part[] => [
  { ...nodes, drawing: [], inset: NO_INSET, text: textIn(bar), blendsIn: true },
];

export const title = (nodes: Nodes, label: Widget): Part[] => [
  { ...nodes, text: textIn(label), css: { 'font-weight': 'bold' } },
];

/** A widget with a background of its own. */
export const window = (nodes: Nodes, widget: Widget): Part[] => [
  {
    ...nodes,
    drawing: surface(widget, widget.isA('GtkWindow') ? 'base' : 'eventbox'),
    text: textIn(widget),
    isRoot: widget.isA('GtkWindow'),
  },
];

/** A window without decorations, in a frame of the selection's colour. */
export const framedWindow = (nodes: Nodes, widget: Widget): Part[] => [
  {
    ...nodes,
    drawing: [...surface(widget, 'eventbox'), ring(widget.seen('bg', 'SELECTED'))],
    inset: edges(1),
    text: textIn(widget),
  },
];

/** The wallpaper shows through it. */
export const clear = (nodes: Nodes): Part[] => [{ ...nodes, asOverride: 'exception', drawing: [], inset: NO_INSET }];

/** An icon that its application puts right beside a label. */
export const spacedIcon = (nodes: Nodes): Part[] => [{ ...nodes, margin: edges(3, 0) }];

export const button = (nodes: Nodes, widget: Widget): Part[] => [
  ...buttonParts(nodes, widget, 'gtk3'),
  ...flatParts(at(nodes, '.flat'), widget),
];

export const entry = (nodes: Nodes, widget: Widget): Part[] => entryParts(nodes, widget, 'gtk3');
