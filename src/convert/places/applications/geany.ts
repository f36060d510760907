import type { Application } from './application.js';

const CONTENT = 'GtkWindow#GeanyMainWindow.GtkVBox';
const TOOLBAR = `${CONTENT}.GtkToolbar#GeanyToolbar`;
const TABS = `${CONTENT}.GtkVPaned.GtkHPaned.GtkNotebook`;
const SEARCH = 'GtkDialog#GeanyDialogSearch.GtkVBox.GtkHBox.GtkComboBoxEntry';
const NO_MATCH = 'geany-search-entry-no-match';

const WINDOW = '#GeanyMainWindow';

export const GEANY: Application = {
  name: 'Geany',
  classes: {},
  widgets: [
    { path: 'GtkWindow#GeanyMainWindow', selector: `${WINDOW}.background`, role: 'window' },
    { path: `${CONTENT}.GtkHBox.GtkMenuBar#GeanyMenubar`, within: WINDOW },
    { path: TOOLBAR, within: WINDOW },
    { path: `${TOOLBAR}.GtkToolItem.GtkEntry`, within: '#GeanyToolbar' },
    { path: `${TOOLBAR}.GtkToolItem.GtkEntry#${NO_MATCH}`, within: '#GeanyToolbar', id: NO_MATCH },
    { path: TABS, within: WINDOW },
    { path: `${TABS}.GtkScrolledWindow.GtkTreeView`, within: WINDOW },
    { path: `${CONTENT}.GtkHBox.GtkStatusbar`, within: WINDOW },
    { path: 'GtkDialog#GeanyDialogSearch', selector: '#GeanyDialogSearch.background', role: 'window' },
    { path: `${SEARCH}.GtkEntry#${NO_MATCH}`, within: '#GeanyDialogSearch', id: NO_MATCH },
  ],
};
