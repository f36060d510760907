import type { Application } from './application.js';

/** marco asks about a node like any window's, but leaves out the text direction, which every real window has. */
const ASKED_ABOUT = 'window.background:not(:dir(ltr)):not(:dir(rtl))';

export const MARCO: Application = {
  name: "Marco's window frames",
  classes: { MetaFrames: 'GtkWindow' },
  widgets: [{ path: 'MetaFrames', selector: ASKED_ABOUT, role: 'frameStates' }],
};
