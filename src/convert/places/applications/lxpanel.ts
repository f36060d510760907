import type { Application } from './application.js';

// MATE's panel has a class of the same name, so a pattern for that one has always reached this one too.
const WINDOW = 'PanelToplevel#PanelToplevel';
/** Each plugin in it is named after its kind, under GTK 3 as under GTK 2. */
const BAR = `${WINDOW}.GtkHBox`;

const PANEL = '#PanelToplevel';

export const LXPANEL: Application = {
  name: 'LXPanel',
  classes: {
    PanelToplevel: 'GtkWindow',
    PanelIconGrid: 'GtkContainer',
    TaskButton: 'GtkToggleButton',
    WnckPager: 'GtkWidget',
  },
  ownNames: ['taskbar', 'dclock', 'tclock'],
  widgets: [
    { path: WINDOW, selector: `${PANEL}.background`, role: 'panel' },
    { path: `${BAR}.GtkHBox#taskbar.PanelIconGrid.TaskButton`, within: `${PANEL} #taskbar`, lacks: ':disabled' },
    { path: `${BAR}.GtkEventBox#dclock.GtkHBox.GtkLabel`, selector: `${PANEL} #dclock`, role: 'text' },
    // The clock of older releases, and of fbpanel. It holds one label.
    { path: `${BAR}.GtkEventBox#tclock`, selector: '#tclock', role: 'window' },
    { path: `${BAR}.GtkEventBox#pager.GtkEventBox.WnckPager`, selector: `${PANEL} wnck-pager`, role: 'pager' },
  ],
};
