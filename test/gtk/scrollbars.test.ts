import { describe, expect, test } from 'vitest';
import { install } from './harness/photo.js';
import { missesOnScreen } from './harness/session.js';
import { desktopForSuite } from './harness/suite.js';

const desktop = await desktopForSuite();

const [PAGE, TROUGH, SLIDER] = ['#f0e0a0', '#2080e0', '#e02080'];
/** The text's black, with three tenths of the page in it, and then three tenths clear. */
const INDICATOR = '#7a7252';

const home = desktop.newFolder({
  gtkrc: `style "page" { base[NORMAL] = "${PAGE}" } class "GtkWidget" style "page"
    style "bar" { bg[NORMAL] = "${SLIDER}" bg[PRELIGHT] = "${SLIDER}" bg[ACTIVE] = "${TROUGH}" GtkRange::slider-width = 20 }
    class "GtkScrollbar" style "bar"`,
  'scene.ui': `<interface>
    <object class="GtkTextBuffer" id="lines"><property name="text">${'&#10;'.repeat(50)}</property></object>
    <object class="GtkWindow" id="window">
      <property name="default-width">300</property>
      <property name="default-height">300</property>
      <child><object class="GtkScrolledWindow">
        <property name="visible">1</property>
        <child><object class="GtkTextView">
          <property name="visible">1</property>
          <property name="buffer">lines</property>
        </object></child>
      </object></child>
    </object>
  </interface>`,
});

const SHOWN = { atLeast: { [SLIDER]: 800, [TROUGH]: 1200 } };
const HIDDEN = { atLeast: { [PAGE]: 80_000 }, atMost: { [SLIDER]: 0, [TROUGH]: 0 } };
const THIN = { atLeast: { [PAGE]: 80_000, [INDICATOR]: 200 }, atMost: HIDDEN.atMost };

/** An overlay shows only while the pointer moves. */
const pointingAt = (x) => `& while sleep 0.3; do xdotool mousemove ${x} 250 mousemove ${x + 1} 251; done`;

const plain = await install(desktop, `${home}/gtkrc`);
const overlaid = await install(desktop, `${home}/gtkrc`, ['--overlay-scrollbars']);

describe.each([
  [3, 'gtk-builder-tool'],
  [4, 'GDK_DEBUG=gl-disable gtk4-builder-tool'],
])('in GTK %i', (version, viewer) => {
  test.each([
    ["a theme's scrollbar shows while the pointer is elsewhere", plain, '', SHOWN],
    ['with --overlay-scrollbars it hides', overlaid, '', HIDDEN],
    ['an overlay at rest is a thin mark without a trough', overlaid, pointingAt(100), THIN],
    ["an overlay takes the theme's look under the pointer", overlaid, pointingAt(296), SHOWN],
  ])('%s', async (name, theme, pointer, bounds) => {
    const scene = {
      name: `GTK ${version}, ${name}`,
      run: `${viewer} preview scene.ui ${pointer}`,
      area: '320x320+0+0',
    };
    expect(await missesOnScreen(desktop, home, { ...scene, ...bounds }, theme)).toEqual([]);
  });
});
