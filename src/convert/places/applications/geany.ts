import type { Application } from './application.js';

const CONTENT = 'GtkWindow#GeanyMainWindow.GtkVBox';
const TOOLBAR = `${CONTENT}.GtkToolbar#GeanyToolbar`;
const TABS = `${CONTENT}.GtkVPaned.GtkHPaned.GtkNotebook`;
const SEARCH = 'GtkDialog#GeanyDialogSearch.GtkVBox.GtkHBox.GtkComboBoxEntry';
const NO_MATCH = 'geany-search-entry-no-match';

const WINDOW = '#GeanyMainWindow';
const DIALOG = '#GeanyDialogSearch';

/** Geany looks up the text colour of these names, on no widget, for its messages and its list of documents. */
const COLORS = `compiler-error compiler-context compiler-message terminal-dirty document-status-changed
  document-status-disk-changed document-status-readonly`
  .split(/\s+/)
  .map((name) => `geany-${name}`);

export const GEANY: Application = {
  name: 'Geany',
  classes: {},
  coloredNames: COLORS,
  partlyListed: ['GeanyToolbar'],
  widgets: [
    { path: 'GtkWindow#GeanyMainWindow', selector: `${WINDOW}.background`, role: 'window', around: WINDOW },
    { path: `${CONTENT}.GtkHBox.GtkMenuBar#GeanyMenubar`, within: WINDOW },
    { path: TOOLBAR, within: WINDOW },
    { path: `${TOOLBAR}.GtkToolItem.GtkEntry`, within: '#GeanyToolbar' },
    { path: `${TOOLBAR}.GtkToolItem.GtkEntry#${NO_MATCH}`, within: '#GeanyToolbar', id: NO_MATCH },
    { path: TABS, within: WINDOW },
    { path: `${TABS}.GtkScrolledWindow.GtkTreeView`, within: WINDOW },
    { path: `${CONTENT}.GtkHBox.GtkStatusbar`, within: WINDOW },
    { path: 'GtkDialog#GeanyDialogSearch', selector: `${DIALOG}.background`, role: 'window', around: DIALOG },
    { path: `${SEARCH}.GtkEntry#${NO_MATCH}`, within: DIALOG, id: NO_MATCH },
    ...COLORS.map((name) => ({ path: `GtkWindow.GtkLabel#${name}`, selector: `#${name}`, role: 'nameText' as const })),
  ],
};
