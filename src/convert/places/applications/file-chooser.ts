import type { Application } from './application.js';

const PANES = 'GtkFileChooserDialog.GtkVBox.GtkFileChooserWidget.GtkFileChooserDefault.GtkVBox.GtkHPaned';

export const FILE_CHOOSER: Application = {
  name: "GTK's file chooser",
  classes: {},
  widgets: [
    {
      path: `${PANES}.GtkVBox.GtkPathBar.GtkToggleButton.GtkHBox.GtkImage`,
      selector: '.path-bar button image:not(:only-child)',
      role: 'spacedIcon',
    },
    {
      path: `${PANES}.GtkVBox.GtkScrolledWindow.GtkTreeView`,
      selector: 'filechooser placessidebar.sidebar list',
      role: 'list',
    },
  ],
};
