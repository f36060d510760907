import { choice, integer } from '../../../gtk/value-types.js';
import { type Application, TASK_BUTTON } from './application.js';

const WINDOW = 'XfcePanelWindow#XfcePanelWindow';
const BAR = `${WINDOW}.PanelItembar`;
/** The window of a plugin that runs in a process of its own. */
const PLUG = 'WrapperPlug#XfcePanelWindowWrapper';
const TASKS = `${BAR}.XfceTasklistPlugin#tasklist-1.XfceHVBox.XfceTasklist`;
const PAGER = `${BAR}.XfcePagerPlugin#pager-1`;

const PANEL = '.xfce4-panel';

const ELLIPSIS = choice({ prefix: 'PANGO_ELLIPSIZE_', nicks: ['none', 'start', 'middle', 'end'] });

export const XFCE_PANEL: Application = {
  name: "Xfce's panel",
  classes: {
    XfcePanelWindow: 'PanelBaseWindow',
    PanelBaseWindow: 'GtkWindow',
    PanelItembar: 'GtkContainer',
    WrapperPlug: 'GtkPlug',
    XfcePanelPlugin: 'GtkEventBox',
    XfceActionsPlugin: 'XfcePanelPlugin',
    XfceApplicationsMenuPlugin: 'XfcePanelPlugin',
    XfceClockPlugin: 'XfcePanelPlugin',
    XfceLauncherPlugin: 'XfcePanelPlugin',
    XfcePagerPlugin: 'XfcePanelPlugin',
    XfceShowDesktopPlugin: 'XfcePanelPlugin',
    XfceSystrayPlugin: 'XfcePanelPlugin',
    XfceTasklistPlugin: 'XfcePanelPlugin',
    XfceWindowMenuPlugin: 'XfcePanelPlugin',
    XfceArrowButton: 'GtkToggleButton',
    XfceHVBox: 'GtkBox',
    XfcePagerButtons: 'GtkTable',
    XfceTasklist: 'GtkContainer',
    WnckPager: 'GtkWidget',
  },
  partlyListed: ['XfcePanelPlugin'],
  widgets: [
    {
      path: WINDOW,
      selector: `${PANEL}.background`,
      role: 'panel',
      properties: {
        owner: 'XfcePanelWindow',
        types: { 'popup-delay': integer(225, 1), 'popdown-delay': integer(350, 1), 'autohide-size': integer(3, 1) },
      },
    },
    { path: `${BAR}.XfcePanelPlugin.GtkButton#xfce-panel-button`, within: PANEL },
    { path: `${BAR}.XfcePanelPlugin.GtkToggleButton#xfce-panel-toggle-button`, within: PANEL, canBeSuggested: true },
    { path: `${PLUG}.XfcePanelPlugin.GtkProgressBar`, within: PANEL, lacks: '.osd' },
    { path: `${PLUG}.XfcePanelPlugin#xfce4-verve-plugin-1.GtkEntry`, within: PANEL },
    {
      path: `${BAR}.XfceApplicationsMenuPlugin#applicationsmenu-1.GtkToggleButton#applicationmenu-button`,
      within: PANEL,
      id: 'applicationmenu-button',
    },
    // Despite its name this is the launcher's main button, in GTK 2 as today. Its arrow has no name.
    {
      path: `${BAR}.XfceLauncherPlugin#launcher-1.XfceHVBox.GtkButton#launcher-arrow`,
      within: PANEL,
      id: 'launcher-arrow',
    },
    { path: `${BAR}.XfceClockPlugin#clock-1.GtkToggleButton#clock-button`, within: PANEL, id: 'clock-button' },
    {
      path: `${BAR}.XfceShowDesktopPlugin#showdesktop-1.GtkToggleButton#showdesktop-button`,
      within: PANEL,
      id: 'showdesktop-button',
    },
    { path: `${PLUG}.XfceActionsPlugin#actions-1.XfceArrowButton#actions-button`, within: PANEL, id: 'actions-button' },
    { path: `${PLUG}.XfceSystrayPlugin#systray-1.GtkFrame.XfceHVBox.GtkButton`, within: PANEL, id: 'sn-button' },
    {
      path: TASKS,
      selector: `${PANEL} .tasklist`,
      properties: {
        owner: 'XfceTasklist',
        types: {
          'max-button-length': integer(200, -1),
          'min-button-length': integer(50, 1),
          'max-button-size': integer(25, 1),
          'ellipsize-mode': ELLIPSIS,
          'minimized-icon-lucency': integer(50, 0, 100),
          'menu-max-width-chars': integer(24),
        },
      },
    },
    { path: `${TASKS}.XfceArrowButton`, within: `${PANEL} .tasklist`, ...TASK_BUTTON },
    {
      path: `${BAR}.XfceWindowMenuPlugin#windowmenu-1`,
      selector: `${PANEL} widget`,
      properties: {
        owner: 'XfceWindowMenuPlugin',
        types: {
          'ellipsize-mode': ELLIPSIS,
          'max-width-chars': integer(24, 1),
          'minimized-icon-lucency': integer(50, 0, 100),
        },
      },
    },
    { path: `${PAGER}.WnckPager`, selector: `${PANEL} wnck-pager`, role: 'pager' },
    { path: `${PAGER}.XfcePagerButtons.GtkToggleButton#xfce-panel-toggle-button`, within: `${PANEL} grid >` },
  ],
};
