import { integer } from '../../../gtk/value-types.js';
import { type Application, CELL_MARKS, FORM_WIDGETS, HEADER_AND_MARKS } from './application.js';

const CONTENT = 'ThunarWindow.GtkTable';
const TOOLBAR = `${CONTENT}.GtkToolbar#location-toolbar`;
const PATH_BUTTONS = `${TOOLBAR}.GtkToolItem.ThunarLocationButtons`;
const PANES = `${CONTENT}.GtkHPaned`;
const SHORTCUTS = `${PANES}.ThunarShortcutsPane`;
const TREE = `${PANES}.ThunarTreePane`;
const TABS = `${PANES}.GtkTable.GtkNotebook`;

const WINDOW = '.thunar';
const PATH_BAR = `${WINDOW} .path-bar >`;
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
    { path: `${PATH_BUTTONS}.GtkButton`, within: PATH_BAR, lacks: ':checked' },
    { path: `${PATH_BUTTONS}.ThunarLocationButton.GtkToggleButton`, within: PATH_BAR, lacks: ':disabled' },
    { path: PANES, within: WINDOW },
    { path: SHORTCUTS, selector: SIDE_PANE, role: 'scroller' },
    { path: `${SHORTCUTS}.GtkVScrollbar`, within: SIDE_PANE },
    { path: `${SHORTCUTS}.ThunarShortcutsView`, within: `${SIDE_PANE}.shortcuts-pane`, lacks: HEADER_AND_MARKS },
    { path: `${TREE}.ThunarTreeView`, within: `${SIDE_PANE}:not(.shortcuts-pane)`, lacks: HEADER_AND_MARKS },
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
    { path: `${TABS}.ThunarIconView.ExoIconView`, selector: `${VIEW} widget.view`, role: 'iconView' },
    { path: `${TABS}.ThunarDetailsView.ExoTreeView`, within: VIEW, lacks: CELL_MARKS },
    { path: `${PANES}.GtkTable.ThunarStatusbar`, selector: `${WINDOW} statusbar`, role: 'frameless' },
  ],
};
