import { ThemeResources } from '../../src/convert/palette/resources.js';
import { ENGINES } from '../../src/engines/registry.js';
import { Widget } from '../../src/paint/widget.js';
import { Cascade } from '../../src/theme/cascade.js';
import { readTheme } from '../../src/theme/read.js';

export const themeOf = (gtkrc: string, dialect = 'gtk2', path = 'gtkrc') =>
  readTheme({ path, bytes: Buffer.from(gtkrc) }, { dialect, engines: ENGINES, recover: false });

/** A window under this gtkrc. Its children draw without a conversion around them. */
export function windowOf(gtkrc: string, dialect = 'gtk2', path = 'gtkrc') {
  const theme = themeOf(gtkrc, dialect, path);
  const cascade = new Cascade(theme);
  const step = { type: 'GtkWindow' };
  const position = cascade.root(cascade.attachments).child(step);
  const resources = new ThemeResources(theme, position.style, { overridesOnly: false, environment: {} });
  return new Widget(resources, position, step);
}
