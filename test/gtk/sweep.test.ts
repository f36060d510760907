// Every value of every engine's options, with another colour in each slot. GTKRC_TEST_SEED deals other themes.
import path from 'node:path';
import { test } from 'vitest';
import { SWEPT_ENGINES, sweepOf } from '../engines/sweep.js';
import { desktopForSuite, expectColors, sampled } from './harness/suite.js';

const SEED = Number(process.env.GTKRC_TEST_SEED ?? 1);
/** They are swept only if GTK_PATH names a folder that has them in engines/. */
const NOT_IN_DEBIAN = ['equinox', 'smooth', 'xfce'];

const desktop = await desktopForSuite();
const gtkrcWith = (gtkrc) => path.join(desktop.newFolder({ gtkrc }), 'gtkrc');

const themes = SWEPT_ENGINES.filter((engine) => process.env.GTK_PATH || !NOT_IN_DEBIAN.includes(engine)).flatMap(
  (engine) => sweepOf(engine, SEED),
);

test.for(sampled(themes, 6))('$name has the colours that it has in GTK 2', async ({ engine, gtkrc }, context) => {
  context.onTestFailed(() => console.log(gtkrc));
  const onNoEngine = () => NOT_IN_DEBIAN.includes(engine) && context.skip('The engine is not installed.');
  await expectColors(desktop, gtkrcWith(gtkrc), onNoEngine);
});

test("murrine's open item of a menu bar is bg[PRELIGHT], as in Ambiance", async () => {
  const colors = 'bg[NORMAL] = "#404040" bg[PRELIGHT] = "#0000ff" bg[SELECTED] = "#ff0000" bg[ACTIVE] = "#00a000"';
  const gtkrc = `style "s" { ${colors} engine "murrine" { menubaritemstyle = 1 } } class "GtkWidget" style "s"`;
  await expectColors(desktop, gtkrcWith(gtkrc));
});

test('a pattern reaches the text of a combo box through the interface of its cells, as in Adwaita', async () => {
  const gtkrc = `style "s" { text[NORMAL] = "#c00000" } widget_class "*<GtkComboBox>*<GtkCellLayout>" style "s"`;
  await expectColors(desktop, gtkrcWith(gtkrc));
});
