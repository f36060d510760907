import { type Application, HEADER_AND_MARKS } from './application.js';

const WINDOW = 'GtkWindow#whiskermenu-window';
const CONTENT = `${WINDOW}.GtkFrame.GtkVBox.GtkHBox`;
const LAUNCHERS = `${CONTENT}.GtkVBox.GtkScrolledWindow`;
const MENU = '#whiskermenu-window';

export const WHISKER_MENU: Application = {
  name: 'Whisker Menu',
  classes: { ExoTreeView: 'GtkTreeView' },
  widgets: [
    { path: WINDOW, selector: `${MENU}.background`, role: 'window' },
    { path: `${WINDOW}.GtkFrame`, within: `${MENU} >` },
    { path: `${CONTENT}.GtkEntry`, within: MENU },
    { path: `${CONTENT}.GtkAlignment.GtkHBox.GtkButton`, within: MENU },
    { path: LAUNCHERS, within: MENU },
    { path: `${LAUNCHERS}.ExoTreeView`, within: MENU, lacks: HEADER_AND_MARKS },
    { path: `${LAUNCHERS}.ExoTreeView`, selector: `${MENU} iconview.view`, role: 'iconView' },
    { path: `${LAUNCHERS}.GtkVScrollbar`, within: MENU },
    {
      path: `${CONTENT}.GtkScrolledWindow.GtkViewport.GtkVBox.GtkRadioButton`,
      selector: `${MENU} button.category-button`,
      role: 'button',
    },
  ],
};
