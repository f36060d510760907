import type { RuleTable } from './rule-table.js';

const ROW = 'row > box.header';
const STATUS_PAGE = 'statuspage > scrolledwindow > viewport > box';
const STATUS_ICON = `${STATUS_PAGE} > clamp > box > .icon`;

/** The widget picks one of 14 classes by the person's name. */
const AVATAR_COLORS = ['blue', 'green', 'orange', 'red', 'purple', 'brown', 'dark'].flatMap((hue) => [
  `@${hue}_3`,
  `@${hue}_4`,
]);

/**
 * Under `GTK_THEME`, libadwaita loads no stylesheet of its own, and its widgets have no spacing but what the theme gives
 * them.
 */
export const LAYOUT: RuleTable = {
  [ROW]: { margin: '0 10px', 'border-spacing': '8px', 'min-height': '40px' },
  [`${ROW} > box.title`]: { margin: '5px 0', 'border-spacing': '2px' },
  [`${ROW} > .prefixes, ${ROW} > .suffixes, row.combo listview > row > box`]: { 'border-spacing': '6px' },
  'row.button > box': { margin: '0 10px', 'border-spacing': '6px', 'min-height': '32px' },
  'row label.subtitle, row.property box.title > .title': { 'font-size': 'smaller', opacity: '0.7' },
  'row.property box.title > label.subtitle': { 'font-size': 'inherit', opacity: '1' },
  'row.entry .edit-icon, row.entry .indicator': { padding: '0 6px' },
  'row.expander:not(:checked) image.expander-row-arrow': { '-gtk-icon-transform': 'rotate(180deg)' },
  'list.boxed-list-separate > row:not(:last-child)': { 'margin-bottom': '10px' },

  'preferencespage > scrolledwindow > viewport > clamp > box': { margin: '18px 12px', 'border-spacing': '18px' },
  'preferencesgroup > box, preferencesgroup .labels': { 'border-spacing': '6px' },
  'preferencesgroup > box > box.single-line': { 'min-height': '26px' },

  [STATUS_PAGE]: { margin: '24px 12px', 'border-spacing': '24px' },
  [`${STATUS_PAGE} > clamp > box`]: { 'border-spacing': '10px' },
  [`${STATUS_PAGE} > clamp > box > .title`]: { 'font-size': '180%', 'font-weight': 'bold' },
  [STATUS_ICON]: { '-gtk-icon-size': '96px', color: 'alpha(currentColor, 0.6)', 'margin-bottom': '12px' },
  [STATUS_ICON.replace('statuspage', 'statuspage.compact')]: { '-gtk-icon-size': '64px', 'margin-bottom': '6px' },

  'sidebar .navigation-sidebar > row > box': { padding: '2px 4px', 'border-spacing': '10px' },
  '.navigation-sidebar > .header > .heading': { margin: '10px 10px 4px' },
  '.navigation-sidebar > separator, .navigation-sidebar > .header > separator': { margin: '4px 0' },
  'view-switcher-sidebar .indicator': {
    'border-radius': '99px',
    padding: '0 6px',
    'font-size': 'smaller',
    background: 'alpha(currentColor, 0.2)',
  },
  'view-switcher-sidebar .indicator.dot': { padding: '4px' },
  'view-switcher-sidebar .indicator.needs-attention': { background: '@accent_bg_color', color: '@accent_fg_color' },
  'shortcut-label, shortcut-label > box': { 'border-spacing': '6px' },
  'dialog.shortcuts .shortcut-row': { padding: '6px 10px', 'min-height': '28px' },

  viewswitcher: { 'border-spacing': '3px' },
  'viewswitcher box.wide, inline-view-switcher toggle box': { padding: '0 8px', 'border-spacing': '6px' },
  'viewswitcher box.narrow': { padding: '0 4px', 'font-size': 'smaller' },
  'toggle-group > toggle': { padding: '0 8px' },
  'buttoncontent, buttoncontent > box': { 'border-spacing': '6px' },
  'tabbutton label': { 'font-size': '10px', 'font-weight': 'bold' },

  'indicatorbin > indicator, indicatorbin > mask': { 'min-width': '6px', 'min-height': '6px', 'border-radius': '9px' },
  'indicatorbin > indicator, tab indicator': { background: '@accent_bg_color', color: '@accent_fg_color' },
  'indicatorbin > indicator > label': { 'font-size': 'x-small', padding: '0 4px' },
  'indicatorbin > mask': { background: 'black' },
  'tab indicator': { 'min-height': '2px' },
  'tabthumbnail > box': { margin: '6px' },
  'tabthumbnail .icon-title-box': { 'border-spacing': '6px' },
  'taboverview .new-tab-button': { margin: '12px' },

  toast: { margin: '12px 12px 18px', 'border-spacing': '6px' },
  'toast > widget': { margin: '0 6px' },
  dimming: { background: '@shade_color' },
  'sheet drag-handle': { background: '@borders', 'min-width': '48px', 'min-height': '4px', margin: '12px' },
  '.message-area': { padding: '18px 24px 6px', 'border-spacing': '10px' },
  '.about .main-page clamp > box, .about .subpage clamp > box': { margin: '12px', 'border-spacing': '10px' },
  '.about .main-page clamp > box > box': { 'border-spacing': '12px' },

  // `gtk-4.0/gtk.css` leaves an editor's page to its colour scheme, and some schemes leave it to the theme.
  'textview.sourceview': { 'background-color': '@theme_base_color', color: '@theme_text_color' },
  'textview.sourceview > border': { 'background-color': '@theme_bg_color' },

  '.dimmed': { opacity: '0.6' },
  '.numeric': { 'font-feature-settings': '"tnum"' },

  avatar: { 'border-radius': '50%', color: 'white', 'font-weight': 'bold' },
  ...Object.fromEntries(AVATAR_COLORS.map((background, index) => [`avatar.color${index + 1}`, { background }])),
  'avatar.image': { background: 'none' },
};
