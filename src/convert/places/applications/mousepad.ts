import type { Application } from './application.js';

const CONTENT = 'MousepadWindow.GtkVBox';
const WINDOW = '.mousepad';

export const MOUSEPAD: Application = {
  name: 'Mousepad',
  classes: { MousepadWindow: 'GtkWindow', MousepadDocument: 'GtkScrolledWindow', MousepadSearchBar: 'GtkToolbar' },
  widgets: [
    { path: 'MousepadWindow', selector: `${WINDOW}.background`, role: 'window', around: WINDOW },
    { path: `${CONTENT}.GtkNotebook`, within: WINDOW },
    { path: `${CONTENT}.GtkNotebook.MousepadDocument`, within: WINDOW },
    { path: `${CONTENT}.MousepadSearchBar.GtkToolItem.GtkEntry`, within: `${WINDOW} toolbar` },
  ],
};
