import type { Application } from './application.js';

// It names each plugin after its kind, under GTK 3 as under GTK 2.
const BAR = 'GtkWindow.GtkHBox';

export const LXPANEL: Application = {
  name: 'LXPanel',
  classes: {},
  ownNames: ['taskbar', 'tclock'],
  widgets: [
    { path: `${BAR}.GtkEventBox#taskbar.GtkContainer`, selector: '#taskbar', role: 'text' },
    { path: `${BAR}.GtkEventBox#taskbar.GtkContainer.GtkToggleButton`, within: '#taskbar' },
    { path: `${BAR}.GtkEventBox#tclock.GtkLabel`, selector: '#tclock', role: 'text' },
  ],
};
