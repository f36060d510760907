import type { Application } from './application.js';

const TABS = 'TerminalWindow.GtkVBox.GtkNotebook';
const NOTEBOOK = 'xfce4-terminal-notebook';

export const XFCE_TERMINAL: Application = {
  name: "Xfce's terminal",
  classes: { TerminalWindow: 'GtkWindow', TerminalScreen: 'GtkHBox' },
  partlyListed: ['TerminalWindow'],
  widgets: [
    { path: TABS, within: '.background', id: NOTEBOOK },
    { path: `${TABS}.TerminalScreen.GtkVScrollbar`, within: `#${NOTEBOOK}` },
  ],
};
