import { integer } from '../../../gtk/value-types.js';
import { type Application, TASK_BUTTON } from './application.js';

const BAR = 'PanelToplevel.GtkTable.PanelFrame.PanelWidget';
const FRAME = `${BAR}.MatePanelAppletFrameDBus`;
/** As for an applet in the panel's own process, which the patterns for the panel reach too. */
const APPLET = `${FRAME}.MatePanelAppletContainer.MatePanelApplet#PanelApplet`;
const TASK = `${APPLET}.WnckTasklist.GtkToggleButton#tasklist-button`;

/** The class `mate-panel-menu-bar` would be shorter, but the panel's menus have it too. */
const WINDOW = 'PanelToplevel.background';
const APPLETS = '#PanelApplet';

export const MATE_PANEL: Application = {
  name: "MATE's panel",
  classes: {
    PanelToplevel: 'GtkWindow',
    PanelFrame: 'GtkBin',
    PanelWidget: 'GtkFixed',
    PanelMenuBar: 'GtkMenuBar',
    ButtonWidget: 'GtkButton',
    // Themes written for GNOME 2 name the classes without `Mate`.
    MatePanelApplet: 'PanelApplet',
    PanelApplet: 'GtkEventBox',
    MatePanelAppletFrameDBus: 'PanelAppletFrame',
    PanelAppletFrame: 'GtkEventBox',
    MatePanelAppletContainer: 'GtkEventBox',
    NaTrayApplet: 'MatePanelApplet',
    WnckPager: 'GtkWidget',
    WnckTasklist: 'GtkContainer',
  },
  partlyListed: ['PanelApplet', 'MatePanelApplet'],
  widgets: [
    { path: BAR, selector: `${WINDOW}, #PanelPlug.background`, role: 'stretchedPanel' },
    {
      path: 'PanelToplevel',
      selector: WINDOW,
      properties: { owner: 'PanelToplevel', types: { 'arrow-size': integer(20) } },
    },
    {
      path: `${BAR}.PanelMenuBar`,
      selector: `${WINDOW} PanelWidget > menubar, #PanelPlug menubar`,
      role: 'panelMenuBar',
    },
    { path: `${BAR}.ButtonWidget`, selector: `${WINDOW} PanelWidget > button`, role: 'launcher' },
    { path: FRAME, selector: `${WINDOW} MatePanelAppletFrameDBus`, role: 'text' },
    { path: 'PanelToplevel.GtkTable.GtkButton', within: `${WINDOW} > grid >` },
    { path: APPLET, selector: APPLETS, role: 'text' },
    { path: `${APPLET}.GtkButton`, within: APPLETS },
    { path: `${APPLET}.GtkToggleButton#showdesktop-button`, within: APPLETS },
    { path: `${APPLET}.GtkToggleButton#clock-applet-button`, within: APPLETS, id: 'clock-applet-button' },
    { path: TASK, within: APPLETS, id: 'tasklist-button', ...TASK_BUTTON },
    { path: `${APPLET}.WnckPager`, selector: `${APPLETS} wnck-pager`, role: 'pager' },
    {
      path: 'GtkPlug.NaTrayApplet#PanelApplet',
      selector: 'na-tray-applet#PanelApplet',
      properties: { owner: 'NaTrayApplet', types: { 'icon-padding': integer(0), 'icon-size': integer(0) } },
    },
  ],
};
