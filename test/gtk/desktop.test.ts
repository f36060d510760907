// Each folder in desktop/ has a small theme with telltale colours. Its expect.json has the shell line that starts an
// application, and bounds on how many pixels of each colour the screen, or an area of it, then shows. It can add a line
// of `settings`.
import fs from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { openDesktop, tool } from './harness/run.js';
import { missesOnScreen, selectTheme } from './harness/session.js';
import { sampled } from './harness/suite.js';

const CASES = path.join(import.meta.dirname, 'desktop');

const ROUTES = {
  theme: { args: ['--out-dir', '.themes/Converted'], theme: 'Converted' },
  overrides: { args: ['--overrides-only', '-o', '.config/gtk-3.0/gtk.css'], theme: 'Adwaita' },
};

test.each(sampled(fs.readdirSync(CASES), 4))('%s', async (name) => {
  const folder = path.join(CASES, name);
  const wanted = JSON.parse(fs.readFileSync(path.join(folder, 'expect.json'), 'utf8'));
  const { args, theme } = ROUTES[wanted.route ?? 'theme'];
  // An application can leave a mouse button held, or its marks on the root window.
  const desktop = await openDesktop();
  onTestFinished(() => desktop.close());
  const home = desktop.newFolder();
  selectTheme(home, theme, wanted.settings);
  expect(await tool(['convert', folder, ...args], { cwd: home })).toMatchObject({ status: 0 });
  expect(await missesOnScreen(desktop, home, { ...wanted, name }, { CASE: folder }), wanted.says).toEqual([]);
});
