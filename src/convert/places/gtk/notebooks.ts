import type { State } from '../../../gtk/states.js';
import { type Drawing, within } from '../../../paint/drawing.js';
import {
  OPPOSITE,
  SIDES,
  type Side,
  addEdges,
  area,
  bySide,
  edges,
  isSideways,
  share,
} from '../../../paint/geometry.js';
import type { Widget } from '../../../paint/widget.js';
import { CONTENT_SIZE, NO_INSET, clearance, focusPart, labelText, themeIcon, trimmed } from '../common.js';
import { type Part, type Place, type Target, per } from '../place.js';

const PAGE = { width: 200, height: 100 };
/** The room that GTK 2 keeps around a tab's label, unless the application asks for another. */
const TAB_BORDER = 2;

const frameOf = (notebook: Widget, side: Side): Drawing =>
  notebook.draw('boxGap', { detail: 'notebook', shadow: 'out', side, ...PAGE });

/** How far the current tab reaches into the frame, to cover its edge. */
function reachOf(notebook: Widget, gap: Drawing, side: Side): number {
  if (!gap.length) return Math.max(1, Math.min(2, notebook.thickness[side]));
  const size = isSideways(side) ? PAGE.width : PAGE.height;
  return Math.max(1, Math.min(8, size - clearance(gap, PAGE)[OPPOSITE[side]]));
}

/** Lets a node grow over its neighbours by what its drawing reaches past it, and leaves its content where it is. */
function grown(part: Part): Part {
  const { drawing, inset, margin } = part;
  if (!drawing || !inset) return part;
  // A ring runs out through a tab's open side only to be cut off there.
  const solid = drawing.filter(({ kind }) => kind !== 'ring');
  const clear = clearance(solid, PAGE);
  const past = bySide((side) => Math.min(0, clear[side]));
  return { ...part, ...trimmed(drawing, {}, past, margin), inset: bySide((side) => inset[side] - past[side]) };
}

function tabParts(notebook: Widget, side: Side, gap: Drawing, reach: number, target: Target): Part[] {
  const [tab, inner] = [`notebook > header.${side} tab`, OPPOSITE[side]];
  const label = notebook.child('GtkLabel');
  const [focus, overlap] = [notebook.number('focus-line-width'), notebook.number('tab-overlap')];
  const [across, along] = [TAB_BORDER + focus, TAB_BORDER + focus + notebook.number('tab-curvature')];
  const around = addEdges(notebook.thickness, isSideways(side) ? edges(across, along) : edges(along, across));
  const drop = Math.min(notebook.thickness[side], around[inner]);
  const next = isSideways(side) ? { bottom: -overlap } : { right: -overlap };
  const extension = (state: State): Drawing =>
    notebook.draw('extension', { detail: 'tab', state, shadow: 'out', side: inner, width: 60, height: 28 });
  const opening = within(area({ [inner]: 0, [isSideways(side) ? 'width' : 'height']: reach }), gap);
  const current = gap.length
    ? [...within(area({ [inner]: reach }), extension('NORMAL')), ...opening]
    : extension('NORMAL');
  return [
    {
      selector: tab,
      asOverride: 'with-height',
      drawing: extension('ACTIVE'),
      inset: addEdges(around, { [inner]: -drop }),
      margin: { ...next, [side]: drop, [inner]: reach },
      text: labelText(label, notebook.dialect === 'gtk1' ? 'NORMAL' : 'ACTIVE'),
      holdsLabels: 'enabled',
    },
    {
      selector: `${tab}:checked`,
      asOverride: 'with-height',
      drawing: current,
      inset: addEdges(around, { [inner]: reach }),
      margin: next,
      text: labelText(label, 'NORMAL'),
    },
    {
      selector: `notebook > header.${side} > tabs`,
      margin: isSideways(side) ? { bottom: overlap } : { right: overlap },
    },
    {
      ...focusPart({}, target, notebook, { detail: 'tab' }, Math.min(notebook.xthickness, notebook.ythickness) + 1),
      selector: per(target, `${tab}:checked`, `notebook:focus:focus-visible > header.${side} tab:checked`),
    },
  ];
}

/**
 * The header lies over the edge of the page's frame, so that the current tab can cover it. GTK 4 draws a header at the
 * top or the left first, so there the header draws that edge itself.
 */
function edgeParts(notebook: Widget, side: Side, reach: number, target: Target): Part[] {
  const [header, inner] = [`notebook > header.${side}`, OPPOSITE[side]];
  const comesFirst = side === 'top' || side === 'left';
  const frame = frameOf(notebook, side);
  const page = { selector: `notebook > header.${side} ~ stack:not(:only-child)` };
  if (target === 'gtk3' || !comesFirst)
    return [
      { selector: header, margin: { [inner]: -reach } },
      ...(comesFirst ? [{ ...page, drawing: frame, inset: notebook.thickness }] : []),
    ];
  const edge = area({ [side]: share(1, -reach), [isSideways(side) ? 'width' : 'height']: 100 });
  return [
    { selector: header, drawing: within(edge, frame), inset: NO_INSET },
    {
      ...page,
      drawing: within(area({ [side]: -reach }), frame),
      inset: { ...notebook.thickness, [side]: Math.max(0, notebook.thickness[side] - reach) },
    },
  ];
}

function notebookParts(notebook: Widget, target: Target): Part[] {
  const sides = SIDES.flatMap((side) => {
    const gap = notebook.draw('gap', { detail: 'notebook', shadow: 'out', side, ...PAGE });
    const reach = reachOf(notebook, gap, side);
    const tabs = tabParts(notebook, side, gap, reach, target);
    return [...edgeParts(notebook, side, reach, target), ...(notebook.dialect === 'gtk1' ? tabs.map(grown) : tabs)];
  });
  const page = { drawing: frameOf(notebook, 'top'), inset: notebook.thickness };
  return [
    { selector: 'notebook > stack:not(:only-child), notebook.frame > stack:only-child', ...page },
    { selector: 'notebook.frame', drawing: [], inset: NO_INSET },
    ...sides,
  ];
}

/** The arrows that scroll a row of tabs. */
function arrowParts(notebook: Widget): Part[] {
  return SIDES.map((side) => {
    const headers = isSideways(side) ? ['top', 'bottom'] : ['left', 'right'];
    const node = side === 'top' || side === 'left' ? 'arrow.down' : 'arrow.up';
    return {
      otherNodes: headers.map((header) => `notebook > header.${header} > tabs > ${node}`).join(', '),
      width: Math.max(CONTENT_SIZE, notebook.number('scroll-arrow-hlength')),
      height: Math.max(CONTENT_SIZE, notebook.number('scroll-arrow-vlength')),
      css: themeIcon(side),
    };
  });
}

export const NOTEBOOK: Place = { section: 'Notebooks', type: 'GtkNotebook', parts: notebookParts };

export const NOTEBOOKS: Place[] = [
  NOTEBOOK,
  { section: 'Notebooks', type: 'GtkNotebook', derived: true, parts: arrowParts },
];
