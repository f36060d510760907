import { BLACK, alpha, mix } from '../../../gtk/color.js';
import { fill, ring } from '../../../paint/drawing.js';
import { WHOLE, edges } from '../../../paint/geometry.js';
import type { Widget } from '../../../paint/widget.js';
import { called } from '../../palette/ground.js';
import { paletteOf } from '../../palette/palette.js';
import { NO_INSET, plainText } from '../common.js';
import { AT_REST, buttonInset } from '../gtk/buttons.js';
import { type Part, type Place, type Target, allAs, on, per } from '../place.js';
import { coloredParts } from './actions.js';
import { groundParts } from './grounds.js';
import { radiusOf } from './manner.js';

/** A whole window of this class, such as Xfce's notification, is a window like any other. */
const OVERLAYS = '.osd:not(window), .app-notification';

function buttonParts(button: Widget, target: Target): Part[] {
  const { overlay, ground } = paletteOf(button);
  const colors = ground('osd_button', mix(overlay.fill, overlay.text, 0.12), overlay.text);
  const look = { name: 'osd_button', colors, behind: overlay.fill };
  const faded = { color: alpha(overlay.text, 0.45), 'text-shadow': 'none' };
  const flat = (state: string, css: Part['css']): Part => ({
    otherNodes: `button.flat${AT_REST}${state}`,
    drawing: [],
    inset: buttonInset(button),
    css,
  });
  const partsOf = (nodes: string): Part[] => {
    const enabled = coloredParts({ otherNodes: `${nodes}:not(:disabled)` }, button, target, look);
    const [atRest, , pressed] = enabled;
    return [
      ...enabled,
      { ...atRest, otherNodes: `${nodes}:disabled`, holdsLabels: 'all', css: faded },
      { ...pressed, otherNodes: `${nodes}:disabled:checked`, css: faded },
    ];
  };
  return [
    ...allAs({ ground: { name: 'overlay', selector: OVERLAYS } }, [
      ...partsOf('button'),
      flat(':not(:disabled)', { color: 'inherit', 'text-shadow': 'inherit' }),
      flat(':disabled', faded),
    ]),
    // It floats over a picture by itself, so it has a face even if it is flat.
    ...allAs({ kind: 'floating' }, partsOf('button.osd')),
  ];
}

function overlayParts(box: Widget, target: Target): Part[] {
  const { overlay } = paletteOf(box);
  const radius = radiusOf(box);
  const line = called('osd_border_color', mix(overlay.fill, overlay.text, 0.25));
  const sheet = {
    drawing: [fill(overlay.fill, WHOLE, radius), ring(line, 0, radius)],
    inset: edges(6),
    text: plainText(box, overlay.text),
  };
  // A popover's own node is its sheet in GTK 3, and a clear box around the sheet in GTK 4.
  const popovers = 'popover.background.osd, .osd popover.background';
  const clear = `progressbar.osd:not(window), ${per(target, '.app-notification > border', 'popover.background.osd')}`;
  return [
    { otherNodes: OVERLAYS, ...sheet, holdsLabels: 'enabled' },
    { otherNodes: per(target, popovers, on(popovers, ' > contents,  > arrow')), ...sheet },
    { otherNodes: '.app-notification', margin: edges(6), css: per(target, {}, { 'border-spacing': '6px' }) },
    { otherNodes: clear, drawing: [], inset: NO_INSET },
    ...buttonParts(box.child('GtkButton'), target),
    ...groundParts(OVERLAYS, overlay, box, target, 'overlay'),
    ...per<Part[]>(
      target,
      [],
      [
        { otherNodes: 'video', drawing: [fill(BLACK)] },
        { otherNodes: 'video image.osd', width: 64, height: 64, css: { 'border-radius': '9999px' } },
      ],
    ),
  ];
}

export const OVERLAY: Place = { section: 'On-screen displays', type: 'GtkHBox', derived: true, parts: overlayParts };
