import type { Application } from './application.js';

export const MARCO: Application = {
  name: "Marco's window frames",
  classes: {},
  // It asks for the colours of any window, in states that real ones hardly have.
  widgets: [{ path: 'GtkWindow', selector: 'window.background', role: 'frame-states' }],
};
