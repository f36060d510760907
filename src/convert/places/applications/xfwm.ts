import { integer } from '../../../gtk/value-types.js';
import type { Application } from './application.js';

const SWITCHER = 'Xfwm4TabwinWidget#xfwm4-tabwin';

export const XFWM: Application = {
  name: "Xfwm's window frames and switcher",
  classes: { Xfwm4TabwinWidget: 'GtkWindow' },
  widgets: [
    { path: 'GtkWindow#xfwm', selector: '#xfwm.background', role: 'frameColors' },
    {
      path: SWITCHER,
      selector: '#xfwm-tabwin.background',
      role: 'switcher',
      properties: {
        owner: 'XfwmTabwinWidget',
        types: {
          'icon-size': integer(48, 24, 1024),
          'preview-size': integer(288, 24, 1024),
          'listview-icon-size': integer(24, 16, 128),
        },
      },
    },
    { path: `${SWITCHER}.GtkVBox.GtkTable.GtkButton`, selector: '#xfwm-tabwin button.flat', role: 'switcherButton' },
  ],
};
