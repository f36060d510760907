import type { Part, Place } from '../places/place.js';

/** How a part goes on top of another theme, where writing the values that the file assigns is not enough. */
type Treatment = keyof typeof SELECTORS;

/** An `extra` part is one of `EXTRA_PARTS`. */
export type TreatedPart = Part & { treatment?: Treatment | 'extra' };

export const SELECTORS = {
  /** It fits only our own layout, as a spin button's stacked arrows do. It is written only with a widget's engine. */
  'own-layout': [
    /^spinbutton\.horizontal:dir\(ltr\)\S* > button/,
    /\.text-button:not\(\.flat\):focus/,
    /^treeview\S*\.separator$/,
    /^scale\S* (fill|indicator|highlight)/,
    /^levelbar.* block/,
  ],
  /** It undoes our other rules where they would cover something: see `Rule.isException`. */
  exception: [/^dialog-host > dialog/, /\.view:not\(:selected\):not\(:active\):not\(\.rubberband\)$/],
  /** A flat button has the sizes of any button. Those of scales and progress bars are in `EXTRA_PARTS`. */
  'no-sizes': [
    /:not\(:hover\):not\(:active\):not\(:checked\)(:disabled)?$/,
    /^scale\S* (trough|slider)/,
    /^scale\.\w+$/,
    /^progressbar/,
  ],
  /** GTK 2 pads it and other themes do not, so it gets only the room that the file adds to GTK 2's. */
  'growth-only': [/^menubar$/, /^frame/, /^statusbar/, /^(check|radio)button > label/],
  /** Other themes give it a least height and no padding, so a padding alone would always make it taller. */
  'with-height': [/^entry(:[\w-]+)?$/, /^spinbutton/, / tab(:[\w-]+)*$/],
  /** Tooltips and desktop labels are white on black in most themes, so one colour alone could be unreadable. */
  'both-colors': [/^tooltip\.background$/, /^XfdesktopIconView.view .label:not/],
};

/** The applications' roles whose parts all fit only our own layout. */
const OWN_LAYOUT_ROLES = ['floating-bar', 'inactive-view', 'rename-box', 'launcher'];

/** The roles through which a wallpaper or a panel has to show. Their parts that fill nothing are exceptions. */
const SEE_THROUGH_ROLES = ['clear', 'wallpaper-view', 'desktop-icons', 'panel-menu-bar'];

export function treatmentOf(part: Part, { role = '' }: Place): Treatment | undefined {
  const selector = part.selector ?? part.otherNodes ?? '';
  const isClear = part.drawing?.length === 0 && !part.text;
  if (OWN_LAYOUT_ROLES.includes(role)) return 'own-layout';
  // In GTK 4 a popover's own node is larger than the sheet that one sees.
  if (isClear && (SEE_THROUGH_ROLES.includes(role) || selector === 'popover.background')) return 'exception';
  // A margin on a node that the part does not draw makes room for a neighbour that we have moved.
  if (part.margin && !part.drawing && /^spinbutton|^menubar|:not\(\.default\)$/.test(selector)) return 'own-layout';
  return (Object.keys(SELECTORS) as Treatment[]).find((each) => SELECTORS[each].some((form) => form.test(selector)));
}
