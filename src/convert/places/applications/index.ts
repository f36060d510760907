import type { Application } from './application.js';
import { CAJA } from './caja.js';
import { FILE_CHOOSER } from './file-chooser.js';
import { GEANY } from './geany.js';
import { LXPANEL } from './lxpanel.js';
import { MARCO } from './marco.js';
import { MATE_PANEL } from './mate-panel.js';
import { MOUSEPAD } from './mousepad.js';
import { NEMO } from './nemo.js';
import { PLUMA } from './pluma.js';
import { THUNAR } from './thunar.js';
import { WHISKER_MENU } from './whisker-menu.js';
import { XFCE_LOGOUT } from './xfce-logout.js';
import { XFCE_NOTIFICATIONS } from './xfce-notifications.js';
import { XFCE_PANEL } from './xfce-panel.js';
import { XFCE_TERMINAL } from './xfce-terminal.js';
import { XFDESKTOP } from './xfdesktop.js';
import { XFWM } from './xfwm.js';

/** In the order of the stylesheet. */
export const APPLICATIONS: readonly Application[] = [
  FILE_CHOOSER,
  XFCE_PANEL,
  WHISKER_MENU,
  XFDESKTOP,
  XFWM,
  XFCE_NOTIFICATIONS,
  XFCE_LOGOUT,
  THUNAR,
  MOUSEPAD,
  XFCE_TERMINAL,
  MATE_PANEL,
  MARCO,
  CAJA,
  PLUMA,
  NEMO,
  GEANY,
  LXPANEL,
];
