// Tries each of GTK 2's settings in GTK 3 and 4: what is written must arrive, and what is called lost must be of no use.
import fs from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { SETTINGS } from '../../src/gtk/settings.js';
import { install } from './harness/photo.js';
import { compileProbe, run } from './harness/run.js';
import { desktopForSuite } from './harness/suite.js';

const desktop = await desktopForSuite();
const probes = desktop.newFolder();

const TEXTS = {
  'gtk-color-palette': 'red:blue',
  'gtk-font-name': 'Serif 13',
  'gtk-im-module': 'gtk-im-context-simple',
  'gtk-key-theme-name': 'Emacs',
  'gtk-menu-bar-accel': 'F9',
  'gtk-xft-hintstyle': 'hintslight',
  'gtk-xft-rgba': 'bgr',
};

/** Another value than the default, as a gtkrc has it. */
const otherValue = (name, type) =>
  ({
    boolean: Number(!type.default),
    integer: name === 'gtk-xft-dpi' ? 100 * 1024 : type.max === 1 ? 0 : Math.min(type.max, 123),
    enum: type.enumeration?.nicks.find((nick) => nick !== type.default && nick !== 'invalid'),
    string: `"${TEXTS[name] ?? 'Adwaita'}"`,
  })[type.kind];

/** These are left out though they would work, and the colour scheme is in the stylesheet. */
const UNWANTED = /modules|print-|^gtk-theme-name|color-scheme/;
const NAMES = [...SETTINGS.keys()].filter((name) => !UNWANTED.test(name));

async function installed(gtkrc) {
  const file = `${desktop.newFolder()}/gtkrc`;
  fs.writeFileSync(file, gtkrc);
  return install(desktop, file);
}

describe.each([
  [3, 'gtk+-3.0'],
  [4, 'gtk4'],
])('GTK %i', (version, library) => {
  async function ask(themeEnv, questions) {
    const env = {
      ...desktop.env,
      PATH: process.env.PATH,
      ...(version === 4 && { GDK_DEBUG: 'gl-disable' }),
      ...themeEnv,
    };
    const { status, stdout, stderr } = await run(`${probes}/${version}`, questions, { env });
    expect({ status, stderr: stderr.replace(/.*session bus.*/, '').trim() }).toEqual({ status: 0, stderr: '' });
    return Object.fromEntries(questions.map((question, at) => [question, stdout.split('\n')[at]]));
  }

  let theme, written;
  beforeAll(async () => {
    await compileProbe('settings-probe.c', library, `${probes}/${version}`);
    theme = await installed(NAMES.map((name) => `${name} = ${otherValue(name, SETTINGS.get(name))}\n`).join(''));
    const ini = fs.readFileSync(
      `${theme.XDG_DATA_HOME}/themes/${theme.GTK_THEME}/gtk-${version}.0/settings.ini`,
      'utf8',
    );
    written = new Map([...ini.matchAll(/^(gtk-[\w-]+)=(.*)/gm)].map(([, name, value]) => [name, value.toLowerCase()]));
  });

  test('takes the value of each setting that is written', async () => {
    const answers = await ask(theme, [...written.keys()]);
    const values = Object.entries(answers).map(([name, answer]) => [name, answer.replace(/^\w+ /, '').toLowerCase()]);
    const ignored = values.filter(([name, value]) => value !== written.get(name)).map(([name]) => name);
    // The report says so of these.
    expect(ignored).toEqual(['antialias', 'dpi', 'hinting', 'hintstyle'].map((name) => `gtk-xft-${name}`));
  });

  test('never looks at a setting that is called lost', async () => {
    const answers = await ask({}, NAMES);
    const isRead = (name) => answers[name].startsWith('read');
    expect(NAMES.filter((name) => !written.has(name) && isRead(name))).toEqual([]);
  });

  test.runIf(version === 3)('still looks at those that are written for it alone', async () => {
    const names =
      'button-images color-palette enable-accels enable-mnemonics key-theme-name menu-bar-accel menu-images';
    const answers = await ask(
      {},
      names.split(' ').map((name) => `gtk-${name}`),
    );
    expect(Object.keys(answers).filter((name) => !written.has(name) || !answers[name].startsWith('read'))).toEqual([]);
  });

  test("draws the caret as wide as GTK 2's style property asks", async () => {
    const wide = await installed('style "s" { GtkWidget::cursor-aspect-ratio = 0.2 } class "GtkWidget" style "s"');
    // GTK 2 draws it one pixel wider than that share of the line, which is 117 pixels high.
    expect(Number((await ask(wide, ['caret'])).caret)).toBeCloseTo(24.4, -0.5);
  });
});
