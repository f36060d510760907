import { type Application, CELL_MARKS, FORM_WIDGETS, HEADER_AND_MARKS } from './application.js';

// Nemo never ran on GTK 2. These are the paths of the Nautilus that it comes from, with its own names.
const CONTENT = 'NemoWindow.GtkTable';
const PANES = `${CONTENT}.GtkHPaned`;
const PLACES = `${PANES}.NemoSidePane.GtkNotebook.NemoPlacesSidebar`;
const MAIN = `${PANES}.GtkVBox.GtkHPaned.GtkVBox`;
const PAGE = `${MAIN}.NemoNotebook.GtkVBox.GtkVBox`;
const ICONS = `${PAGE}.NemoIconView.NemoIconContainer`;
const STATUS = `${PANES}.GtkVBox.GtkStatusbar`;

const WINDOW = '.nemo-window:not(.nemo-desktop-window)';
const PANE = `${WINDOW} .nemo-window-pane`;
const DESKTOP = '.nemo-desktop-window';

export const NEMO: Application = {
  name: 'Nemo',
  classes: {
    NemoWindow: 'GtkWindow',
    NemoDesktopWindow: 'NemoWindow',
    NemoSidePane: 'GtkVBox',
    NemoPlacesSidebar: 'GtkScrolledWindow',
    NemoPathBar: 'GtkContainer',
    NemoLocationEntry: 'GtkEntry',
    NemoNotebook: 'GtkNotebook',
    NemoIconView: 'GtkScrolledWindow',
    NemoListView: 'GtkScrolledWindow',
    NemoIconContainer: 'GtkLayout',
  },
  widgets: [
    { path: 'NemoWindow', selector: `${WINDOW}.background`, role: 'window', around: WINDOW, lacks: FORM_WIDGETS },
    { path: `${CONTENT}.GtkMenuBar`, within: WINDOW },
    { path: `${CONTENT}.GtkToolbar`, within: WINDOW },
    { path: PANES, within: WINDOW },
    { path: `${PLACES}.GtkTreeView`, within: `${WINDOW} .sidebar`, lacks: HEADER_AND_MARKS },
    { path: `${MAIN}.GtkHBox.NemoPathBar.GtkButton`, within: `${WINDOW} .path-bar >`, lacks: ':checked' },
    { path: `${MAIN}.GtkHBox.NemoPathBar.GtkToggleButton`, within: `${WINDOW} .path-bar >`, lacks: ':disabled' },
    { path: `${MAIN}.GtkHBox.NemoLocationEntry`, within: `${WINDOW} toolbar` },
    { path: ICONS, selector: `${PANE} scrolledwindow.view, ${PANE} widget.view`, role: 'iconView' },
    { path: `${PAGE}.NemoListView.GtkTreeView`, within: PANE, lacks: CELL_MARKS },
    // Nemo has rules of its own for these three, and drops them for a theme that mentions it.
    {
      path: ICONS,
      selector: `${PANE}.nemo-inactive-pane .view:not(:selected):not(.rubberband)`,
      role: 'inactiveView',
    },
    { path: ICONS, selector: '.nemo-window-pane widget.entry', role: 'renameBox' },
    { path: STATUS, selector: `${WINDOW} .floating-bar`, role: 'floatingBar' },
    { path: STATUS, selector: `${WINDOW} statusbar`, role: 'frameless' },
    {
      path: 'NemoDesktopWindow',
      selector: `${DESKTOP}.background, ${DESKTOP} notebook.frame > stack:only-child, ${DESKTOP} notebook > stack, ${DESKTOP} .frame`,
      role: 'clear',
    },
    {
      path: 'NemoDesktopWindow.GtkTable.NemoIconView.NemoIconContainer',
      selector: `${DESKTOP} .view`,
      role: 'wallpaperView',
    },
  ],
};
