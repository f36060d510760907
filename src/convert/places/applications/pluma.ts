import type { Application } from './application.js';

const CONTENT = 'PlumaWindow.GtkVBox';
const TABS = `${CONTENT}.GtkHPaned.GtkVPaned.PlumaNotebook`;
const WINDOW = '.pluma-window';

export const PLUMA: Application = {
  name: 'Pluma',
  classes: {
    PlumaWindow: 'GtkWindow',
    PlumaNotebook: 'GtkNotebook',
    PlumaPanel: 'GtkVBox',
    PlumaDocumentsPanel: 'GtkVBox',
    PlumaStatusbar: 'GtkStatusbar',
    PlumaTab: 'GtkVBox',
  },
  partlyListed: ['PlumaPanel', 'PlumaStatusbar'],
  widgets: [
    { path: 'PlumaWindow', selector: `${WINDOW}.background`, role: 'window', around: WINDOW },
    { path: `${CONTENT}.GtkMenuBar`, within: WINDOW },
    { path: `${CONTENT}.GtkToolbar`, within: WINDOW },
    {
      path: `${CONTENT}.GtkHPaned.PlumaPanel.GtkNotebook.PlumaDocumentsPanel.GtkScrolledWindow.GtkTreeView`,
      within: WINDOW,
    },
    { path: TABS, within: `${WINDOW} paned > paned >` },
    { path: `${TABS}.PlumaTab.GtkScrolledWindow`, within: WINDOW },
    { path: `${CONTENT}.PlumaStatusbar`, within: WINDOW },
    { path: `${CONTENT}.PlumaStatusbar.GtkFrame`, within: `${WINDOW} statusbar` },
  ],
};
