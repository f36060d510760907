// Programs that only ask a theme for colours get those that its real widgets show.
import path from 'node:path';
import { expect, test } from 'vitest';
import { wrongAnswersFinder } from './harness/other-programs.js';
import { install } from './harness/photo.js';
import { ROOT } from './harness/run.js';
import { desktopForSuite, sampled } from './harness/suite.js';
import { DEBIAN, entryFiles, themeName } from './harness/themes.js';

const desktop = await desktopForSuite();
const wrongAnswers = await wrongAnswersFinder(desktop);

const REAL = [...entryFiles(path.join(ROOT, 'samples')), ...sampled(entryFiles(DEBIAN), 12)];

test.each(REAL.map((file) => [themeName(file), file]))('%s', async (_, file) => {
  expect(await wrongAnswers(await install(desktop, file))).toEqual([]);
});

const forAll = (assignments: string) => `style "all" { ${assignments} }\nclass "GtkWidget" style "all"\n`;

test.each([
  ['a dark window with light entries', forAll('bg[NORMAL] = "#303438" fg[NORMAL] = "#e8e8e8"')],
  [
    'text that is selected in the colour of the text of a selected row',
    `${forAll('base[SELECTED] = "#202020" text[SELECTED] = "#dddddd"')}
    style "text" { base[SELECTED] = "#dddddd" text[SELECTED] = "#202020" }
    class "GtkTextView" style "text"`,
  ],
])('%s', async (_, gtkrc) => {
  const file = path.join(desktop.newFolder({ gtkrc }), 'gtkrc');
  expect(await wrongAnswers(await install(desktop, file))).toEqual([]);
});
