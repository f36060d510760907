import { BLACK, alpha, mix } from '../../../gtk/color.js';
import { fill, ring } from '../../../paint/drawing.js';
import { WHOLE, edges } from '../../../paint/geometry.js';
import type { Widget } from '../../../paint/widget.js';
import { called } from '../../palette/ground.js';
import { paletteOf } from '../../palette/palette.js';
import { NO_INSET, plainText } from '../common.js';
import { AT_REST } from '../gtk/buttons.js';
import { type Part, type Place, type Target, on, per } from '../place.js';
import { PRESSED, coloredButton } from './actions.js';
import { groundParts } from './grounds.js';
import { radiusOf } from './manner.js';

/** A whole window of this class, such as Xfce's notification, is a window like any other. */
const OVERLAYS = '.osd:not(window), .app-notification';

function buttonParts(button: Widget): Part[] {
  const { overlay, ground } = paletteOf(button);
  const face = ground('osd_button', mix(overlay.fill, overlay.text, 0.12), overlay.text);
  const { rest, hover, pressed } = coloredButton(button, 'osd_button', face, overlay.fill);
  const buttons = `${on(OVERLAYS, ' button')}, button.osd`;
  return [
    { otherNodes: `${on(OVERLAYS, ' button:not(.flat)')}, button.osd.osd, button.osd.flat${AT_REST}`, ...rest },
    { otherNodes: on(buttons, ':hover:not(:disabled)'), ...hover },
    { otherNodes: on(buttons, on(PRESSED, ':not(:disabled)')), ...pressed },
    {
      otherNodes: on(buttons, ':disabled:not(.link)'),
      css: { color: alpha(overlay.text, 0.45), 'text-shadow': 'none' },
    },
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
    ...buttonParts(box.child('GtkButton')),
    ...groundParts(OVERLAYS, overlay, box, target),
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
