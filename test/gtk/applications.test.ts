// Runs each application that the converter knows, with a theme that gives every one of its widgets colours of its own.
import fs from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { APPLICATIONS } from '../../src/convert/places/applications/index.js';
import { fromHex, shade, toHex } from '../../src/gtk/color.js';
import { STATES } from '../../src/gtk/states.js';
import { SCENES } from './application-scenes.js';
import { openDesktop, tool } from './harness/run.js';
import { neverOnScreen, selectTheme } from './harness/session.js';
import { sampled } from './harness/suite.js';

const XFWM = 'xfwm4 --sm-client-disable --vblank=off --compositor=off & sleep 1;';

/** The roles that show none of the widget's colours while nothing is selected. */
const COLORLESS = ['caret', 'clear', 'nameText', 'launcher', 'spacedIcon', 'wallpaperView'];
const hasColors = ({ within, role }) => within || (role && !COLORLESS.includes(role));

const hex = (...channels: number[]) => `#${Buffer.from(channels).toString('hex')}`;

/** A light ground and a dark text, neither of which is a shade or a blend of another widget's. */
const colorsOf = (index: number) => [
  hex(250 - 5 * index, 141 + ((37 * index) % 100), 120 + ((59 * index) % 130)),
  hex(7 + ((43 * index) % 110), 3 + 4 * index, 110 - ((29 * index) % 100)),
];

/** A frame or a separator shows only as a shade of its ground. */
function shownColors(index: number) {
  const [ground, text] = colorsOf(index);
  return [ground, text, toHex(shade(fromHex(parseInt(ground.slice(1), 16)), 0.7))];
}

function telltaleStyle(widgetPath: string, index: number) {
  const [ground, text] = colorsOf(index);
  const slots = Object.entries({ bg: ground, base: ground, fg: text, text });
  const items = STATES.flatMap((state) => slots.map(([slot, color]) => `${slot}[${state}] = "${color}"`));
  const pattern = widgetPath.replace(/\w+#/g, '');
  return `style "s${index}" { ${items.join(' ')} }
    widget "${pattern}" style "s${index}"
    widget "${pattern}.*" style "s${index}"\n`;
}

test.each(sampled(Object.keys(SCENES), 6))('%s', async (name) => {
  const { run, unseen = [] } = SCENES[name];
  const { widgets } = APPLICATIONS.find((each) => each.name === name);
  // Later statements win, so a widget comes after its ancestors.
  const paths = [...new Set(widgets.filter(hasColors).map((each) => each.path))].sort((a, b) => a.length - b.length);
  const desktop = await openDesktop();
  onTestFinished(() => desktop.close());
  const home = desktop.newFolder();
  selectTheme(home, 'Converted');
  fs.writeFileSync(path.join(home, 'gtkrc'), paths.map(telltaleStyle).join(''));
  const args = ['convert', 'gtkrc', '--target', 'gtk3', '--out-dir', '.themes/Converted'];
  expect(await tool(args, { cwd: home })).toMatchObject({ status: 0 });
  const shown = paths.filter((own) => !unseen.some((end) => own.endsWith(end)));
  const colors = new Map(shown.map((own) => [own, shownColors(paths.indexOf(own))]));
  expect(await neverOnScreen(desktop, home, { name, run: `${XFWM} ${run}` }, colors)).toEqual([]);
});
