import { flag, integer, real } from '../../../gtk/value-types.js';
import type { Application } from './application.js';

export const XFDESKTOP: Application = {
  name: "Xfce's desktop",
  classes: { XfceDesktop: 'GtkWindow', XfdesktopIconView: 'GtkWidget' },
  widgets: [
    {
      path: 'XfceDesktop.XfdesktopIconView',
      selector: 'XfdesktopIconView.view',
      role: 'desktopIcons',
      properties: {
        owner: 'XfdesktopIconView',
        types: {
          'cell-spacing': integer(2, 0, 255),
          'cell-padding': integer(6, 0, 255),
          'cell-text-width-proportion': real(1.9, 1, 10),
          'ellipsize-icon-labels': flag(true),
          'label-radius': real(4, 0, 50),
          'tooltip-size': integer(-1, -1, 512),
        },
      },
    },
  ],
};
