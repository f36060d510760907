import type { Application } from './application.js';

const SHEET = 'XfsmLogoutDialog.GtkEventBox.GtkEventBox';
const CONTENT = `${SHEET}.GtkVBox.GtkVBox`;
const CHOICES = `${CONTENT}.GtkVBox.GtkVBox.GtkHBox`;
const DIALOG = '.xfsm-logout-dialog';

export const XFCE_LOGOUT: Application = {
  name: "Xfce's logout dialog",
  classes: { XfsmLogoutDialog: 'GtkDialog' },
  widgets: [
    { path: SHEET, selector: `${DIALOG}.background.keycap, ${DIALOG}.background`, role: 'framedWindow' },
    { path: `${CONTENT}.GtkLabel`, selector: `${DIALOG} label.xfsm-logout-label`, role: 'text' },
    { path: `${CONTENT}.GtkHSeparator`, within: DIALOG },
    { path: `${CONTENT}.GtkVBox.GtkCheckButton`, within: DIALOG },
    { path: `${SHEET}.GtkVBox.GtkHButtonBox.GtkButton`, within: DIALOG, lacks: ':checked' },
    { path: `${CHOICES}.GtkButton`, within: `${DIALOG} .xfsm-logout-buttons`, lacks: ':checked' },
  ],
};
