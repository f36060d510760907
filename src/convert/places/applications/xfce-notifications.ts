import { real } from '../../../gtk/value-types.js';
import type { Application } from './application.js';

const CONTENT = 'XfceNotifyWindow.GtkHBox.GtkVBox';
const BUBBLE = '#XfceNotifyWindow';

export const XFCE_NOTIFICATIONS: Application = {
  name: "Xfce's notifications",
  themeFolder: 'xfce-notify-4.0',
  classes: { XfceNotifyWindow: 'GtkWindow' },
  widgets: [
    {
      path: 'XfceNotifyWindow',
      selector: `${BUBBLE}.background`,
      role: 'notification',
      properties: { owner: 'XfceNotifyWindow', types: { padding: real(14, 0, 30) } },
    },
    { path: `${CONTENT}.GtkLabel#body`, within: BUBBLE },
    { path: `${CONTENT}.GtkLabel#summary`, selector: `${BUBBLE} label#summary`, role: 'title' },
    { path: `${CONTENT}.GtkHButtonBox.GtkButton`, within: BUBBLE, lacks: ':checked, :disabled' },
    { path: `${CONTENT}.GtkAlignment.GtkProgressBar`, within: BUBBLE, lacks: '.vertical, .osd' },
  ],
};
