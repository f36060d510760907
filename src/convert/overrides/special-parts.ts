import type { Part, Place } from '../places/place.js';

/** How a part goes on top of another theme, where writing the values that the file assigns is not enough. */
type Treatment = keyof typeof SELECTORS;

export type TreatedPart = Part & { treatment?: Treatment };

const SELECTORS = {
  /** It fits only our own layout, as a spin button's stacked arrows do. It is written only with a widget's engine. */
  'own-layout': [
    /^spinbutton\.horizontal:dir\(ltr\)\S* > button/,
    /\.text-button:not\(\.flat\):focus/,
    /^treeview\S*\.separator$/,
    /^scale\S* (fill|indicator)$/,
  ],
  /** It undoes our other rules where they would cover something: see `Rule.isException`. */
  exception: [/^dialog-host > dialog/, /^progressbar\.osd$/, /\.view:not\(:selected\):not\(:active\)$/],
  /** A flat button has the sizes of any button, which are written already. */
  'no-sizes': [/:not\(:hover\):not\(:active\):not\(:checked\)(:disabled)?$/],
  /** A scale's slider and trough fit only each other, so all their sizes are written or none. */
  'all-sizes': [/^scale\S* (trough|highlight|slider)/, /^scale\.\w+$/],
  /** Most themes have white on black in a tooltip, so one of its colours alone would be unreadable. */
  'both-colors': [/^tooltip\.background$/],
};

/** The applications' roles whose parts all fit only our own layout. */
const OWN_LAYOUT_ROLES = ['inactive-view', 'rename-box', 'launcher'];

/** The roles through which a wallpaper or a panel has to show. Their parts that fill nothing are exceptions. */
const SEE_THROUGH_ROLES = ['clear', 'wallpaper-view', 'desktop-icons', 'panel-menu-bar'];

export function treatmentOf(part: Part, { role = '' }: Place): Treatment | undefined {
  const selector = part.selector ?? part.also ?? '';
  const isClear = part.drawing?.length === 0 && !part.text;
  if (OWN_LAYOUT_ROLES.includes(role)) return 'own-layout';
  // In GTK 4 a popover's own node is larger than the sheet that one sees.
  if (isClear && (SEE_THROUGH_ROLES.includes(role) || selector === 'popover.background')) return 'exception';
  // A margin on a node that the part does not draw makes room for a neighbour that we have moved.
  if (part.margin && !part.drawing && /^spinbutton|^menubar|:not\(\.default\)$/.test(selector)) return 'own-layout';
  return (Object.keys(SELECTORS) as Treatment[]).find((each) => SELECTORS[each].some((form) => form.test(selector)));
}
