import { type Application, CELL_MARKS, FORM_WIDGETS, HEADER_AND_MARKS } from './application.js';

const BROWSER = 'CajaNavigationWindow';
const CONTENT = `${BROWSER}.GtkTable`;
const PANES = `${CONTENT}.CajaHorizontalSplitter`;
const SIDE = `${PANES}.CajaSidePane`;
const PLACES = `${SIDE}.GtkNotebook.CajaPlacesSidebar`;
const MAIN = `${PANES}.GtkVBox.GtkHPaned.GtkVBox`;
const PAGE = `${MAIN}.CajaNotebook.GtkVBox`;
const ICONS = `${PAGE}.GtkVBox.FMIconView.FMIconContainer`;
const DESKTOP = 'CajaDesktopWindow.GtkTable.GtkVBox.GtkVBox.GtkVBox.FMDesktopIconView.FMIconContainer';

const WINDOW = '.caja-navigation-window';
const SIDE_PANE = `${WINDOW} .caja-side-pane`;
const TABS = `${WINDOW} .caja-notebook`;

export const CAJA: Application = {
  name: 'Caja',
  classes: {
    CajaWindow: 'GtkWindow',
    CajaNavigationWindow: 'CajaWindow',
    CajaDesktopWindow: 'CajaWindow',
    CajaHorizontalSplitter: 'GtkHPaned',
    CajaSidePane: 'GtkVBox',
    CajaPlacesSidebar: 'GtkScrolledWindow',
    CajaPathBar: 'GtkContainer',
    CajaLocationBar: 'GtkBox',
    CajaLocationEntry: 'GtkEntry',
    CajaNotebook: 'GtkNotebook',
    FMDirectoryView: 'GtkScrolledWindow',
    FMIconView: 'FMDirectoryView',
    FMListView: 'FMDirectoryView',
    FMDesktopIconView: 'FMIconView',
    FMIconContainer: 'CajaIconContainer',
    CajaIconContainer: 'GtkLayout',
  },
  partlyListed: ['CajaSidePane'],
  widgets: [
    { path: BROWSER, selector: `${WINDOW}.background`, role: 'window', around: WINDOW, lacks: FORM_WIDGETS },
    { path: `${CONTENT}.GtkMenuBar`, within: WINDOW },
    { path: `${CONTENT}.GtkToolbar`, within: WINDOW },
    { path: PANES, within: WINDOW },
    { path: SIDE, selector: SIDE_PANE, role: 'text' },
    { path: `${SIDE}.GtkHBox.GtkButton`, within: `${SIDE_PANE} > box >`, lacks: ':checked, :disabled' },
    { path: `${SIDE}.GtkHBox.GtkToggleButton`, within: `${SIDE_PANE} > box >`, lacks: ':disabled' },
    { path: PLACES, within: SIDE_PANE },
    { path: `${PLACES}.GtkVScrollbar`, within: SIDE_PANE },
    { path: `${PLACES}.GtkTreeView`, within: SIDE_PANE, lacks: HEADER_AND_MARKS },
    {
      path: `${MAIN}.GtkHBox.CajaPathBar.GtkToggleButton.GtkHBox.GtkImage`,
      selector: '.caja-pathbar button image:not(:only-child)',
      role: 'spacedIcon',
    },
    { path: `${MAIN}.GtkHBox.CajaPathBar.GtkButton`, within: `${WINDOW} .caja-pathbar >`, lacks: ':checked' },
    { path: `${MAIN}.GtkHBox.CajaPathBar.GtkToggleButton`, within: `${WINDOW} .caja-pathbar >`, lacks: ':disabled' },
    {
      path: `${MAIN}.GtkHBox.CajaLocationBar.CajaLocationEntry`,
      selector: `${WINDOW} entry.caja-location-entry`,
      role: 'entry',
    },
    {
      path: `${PAGE}.GtkFrame.GtkEventBox#caja-extra-view-widget`,
      selector: '#caja-extra-view-widget',
      role: 'window',
    },
    { path: ICONS, selector: `${TABS} widget.view`, role: 'iconView' },
    { path: ICONS, selector: `${WINDOW} .view .entry, .caja-desktop.view .entry`, role: 'caret' },
    { path: `${PAGE}.GtkVBox.FMListView.GtkTreeView`, within: TABS, lacks: CELL_MARKS },
    { path: `${PANES}.GtkVBox.GtkStatusbar#statusbar-noborder`, selector: `${WINDOW} statusbar`, role: 'frameless' },
    { path: 'CajaDesktopWindow', selector: '.caja-desktop-window.background', role: 'clear' },
    { path: DESKTOP, selector: '.caja-desktop.view', role: 'wallpaperView' },
  ],
};
