import { integer } from '../../../gtk/value-types.js';
import { type Application, CELL_MARKS, FORM_WIDGETS, HEADER_AND_MARKS } from './application.js';

const CONTENT = 'ThunarWindow.GtkTable';
const TOOLBAR = `${CONTENT}.GtkToolbar#location-toolbar`;
const PANES = `${CONTENT}.GtkHPaned`;
const TABS = `${PANES}.GtkTable.GtkNotebook`;

const WINDOW = '.thunar';
const SIDE_PANE = `${WINDOW} .sidebar`;
const VIEW = `${WINDOW} .standard-view`;

export const THUNAR: Application = {
  name: 'Thunar',
  classes: {
    ThunarWindow: 'GtkWindow',
    ThunarLocationButtons: 'GtkContainer',
    ThunarLocationButton: 'GtkAlignment',
    ThunarLocationEntry: 'GtkHBox',
    ThunarPathEntry: 'GtkEntry',
    ThunarShortcutsPane: 'GtkScrolledWindow',
    ThunarShortcutsView: 'GtkTreeView',
    ThunarTreePane: 'GtkScrolledWindow',
    ThunarTreeView: 'GtkTreeView',
    ThunarIconView: 'ThunarAbstractIconView',
    ThunarAbstractIconView: 'ThunarStandardView',
    ThunarDetailsView: 'ThunarStandardView',
    ThunarStandardView: 'GtkScrolledWindow',
    ThunarStatusbar: 'GtkStatusbar',
    ExoIconView: 'GtkContainer',
    ExoTreeView: 'GtkTreeView',
  },
  widgets: [
    { path: 'ThunarWindow', selector: `${WINDOW}.background`, role: 'window', around: WINDOW, lacks: FORM_WIDGETS },
    { path: `${CONTENT}.GtkMenuBar#main-menu`, within: WINDOW },
    { path: TOOLBAR, within: WINDOW },
    { path: `${TOOLBAR}.GtkToolItem.ThunarLocationEntry.ThunarPathEntry`, within: `${WINDOW} toolbar` },
    {
      path: `${TOOLBAR}.GtkToolItem.ThunarLocationButtons.GtkButton`,
      within: `${WINDOW} .path-bar >`,
      lacks: ':checked',
    },
    {
      path: `${TOOLBAR}.GtkToolItem.ThunarLocationButtons.ThunarLocationButton.GtkToggleButton`,
      within: `${WINDOW} .path-bar >`,
      lacks: ':disabled',
    },
    { path: PANES, within: WINDOW },
    { path: `${PANES}.ThunarShortcutsPane`, selector: SIDE_PANE, role: 'scroller' },
    { path: `${PANES}.ThunarShortcutsPane.GtkVScrollbar`, within: SIDE_PANE },
    {
      path: `${PANES}.ThunarShortcutsPane.ThunarShortcutsView`,
      within: `${SIDE_PANE}.shortcuts-pane`,
      lacks: HEADER_AND_MARKS,
    },
    {
      path: `${PANES}.ThunarTreePane.ThunarTreeView`,
      within: `${SIDE_PANE}:not(.shortcuts-pane)`,
      lacks: HEADER_AND_MARKS,
    },
    { path: TABS, within: WINDOW },
    {
      path: `${TABS}.ThunarIconView`,
      selector: VIEW,
      role: 'scroller',
      properties: {
        owner: 'ThunarAbstractIconView',
        types: { 'column-spacing': integer(6), 'row-spacing': integer(6) },
      },
    },
    { path: `${TABS}.ThunarIconView.ExoIconView`, selector: `${VIEW} widget.view`, role: 'icon-view' },
    { path: `${TABS}.ThunarDetailsView.ExoTreeView`, within: VIEW, lacks: CELL_MARKS },
    { path: `${PANES}.GtkTable.ThunarStatusbar`, selector: `${WINDOW} statusbar`, role: 'frameless' },
  ],
};
