import type { Application } from './application.js';

export const MARCO: Application = {
  name: "Marco's window frames",
  classes: {},
  // It asks for the colours of any window, in a state that no real one has.
  widgets: [{ path: 'GtkWindow', selector: 'window.background', role: 'active-frame' }],
};
