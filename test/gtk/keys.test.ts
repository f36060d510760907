// Sends real keys to GTK 2 with a gtkrc, and to GTK 3 with its conversion. Both must end with the same text.
import fs from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { compileProbe, run, tool } from './harness/run.js';
import { desktopForSuite } from './harness/suite.js';

const desktop = await desktopForSuite();
const probes = desktop.newFolder();

beforeAll(async () => {
  await compileProbe('keys-probe.c', 'gtk+-2.0 x11', `${probes}/2`);
  await compileProbe('keys-probe.c', 'gtk+-3.0 x11', `${probes}/3`);
});

/** The text after each of `attempts`, as keys-probe.c describes them. GTK must not say a word besides. */
async function typed(version, attempts, env) {
  const options = { env: { ...desktop.env, PATH: process.env.PATH, ...env } };
  const { status, stdout, stderr } = await run(`${probes}/${version}`, attempts, options);
  expect({ status, stderr: stderr.replace(/.*transient parent.*/g, '').trim() }).toEqual({ status: 0, stderr: '' });
  const texts = stdout.split('\n');
  return Object.fromEntries(attempts.map((attempt, at) => [attempt, texts[at]]));
}

const ROUTES = {
  theme: { args: ['--out-dir', '.themes/Converted'], env: { GTK_THEME: 'Converted' } },
  overrides: { args: ['--overrides-only', '--out-dir', '.config'] },
  stylesheet: { args: ['--overrides-only', '-o', '.config/gtk-3.0/gtk.css'] },
};

/** `keyTheme` is one that the user has selected outside the gtkrc. */
async function expectTyping(gtkrc, texts, { route = 'theme', keyTheme = '' } = {}) {
  const home = desktop.newFolder();
  const { args, env } = ROUTES[route];
  fs.writeFileSync(`${home}/gtkrc`, gtkrc);
  fs.writeFileSync(`${home}/desktop.rc`, keyTheme && `gtk-key-theme-name = "${keyTheme}"\n`);
  expect(await tool(['convert', 'gtkrc', ...args], { cwd: home })).toMatchObject({ status: 0 });
  if (keyTheme) {
    fs.mkdirSync(`${home}/.config/gtk-3.0`, { recursive: true });
    fs.writeFileSync(`${home}/.config/gtk-3.0/settings.ini`, `[Settings]\ngtk-key-theme-name=${keyTheme}\n`);
  }
  const attempts = Object.keys(texts);
  expect(await typed(2, attempts, { GTK2_RC_FILES: `${home}/desktop.rc:${home}/gtkrc` }), 'GTK 2').toEqual(texts);
  expect(await typed(3, attempts, { HOME: home, ...env }), 'GTK 3').toEqual(texts);
}

const inserting = (name: string, ...keys: string[]) =>
  `binding "${name}" { ${keys.map((key) => `bind "${key}" { "insert-at-cursor" (" ${name}") }`).join(' ')} }\n`;

describe('a binding of its own', () => {
  const OWN = `${inserting('own', '<ctrl>j', '<ctrl>e')}
    class "GtkEntry" binding "own"
    class "GtkTextView" binding "own"\n`;
  const WITH_EMACS = {
    'entry:window:ctrl+j': 'one two own',
    'entry:window:ctrl+e': 'one two own',
    'entry:window:ctrl+a x': 'xone two',
    'entry:window:ctrl+a Right ctrl+k': 'o',
    'entry:window:ctrl+w': 'one ',
    'spin:window:ctrl+w ctrl+j': 'one  own',
    'view:window:ctrl+w ctrl+j': 'one  own',
  };

  test.each(['theme', 'overrides'])('leaves the Emacs keys that the file asks for, as %s', async (route) => {
    await expectTyping(`gtk-key-theme-name = "Emacs"\n${OWN}`, WITH_EMACS, { route });
  });

  test.each(['theme', 'stylesheet'])("leaves the desktop's Emacs keys, as %s", async (route) => {
    await expectTyping(OWN, WITH_EMACS, { route, keyTheme: 'Emacs' });
  });

  test('does not turn the Emacs keys on', async () => {
    await expectTyping(OWN, { 'entry:window:ctrl+j': 'one two own', 'entry:window:ctrl+a x': 'x' });
  });
});

test("the kind of statement decides first, then the class, then the priority, then the file's order", async () => {
  const gtkrc = `${inserting('path', 'F1')} ${inserting('entry', 'F1', 'F2', 'F3')} ${inserting('low', 'F3', 'F4')}
    ${inserting('early', 'F5')} ${inserting('late', 'F5')} ${inserting('widget', 'F1', 'F2', 'F4', 'F7')}
    widget_class "*" binding:lowest "path"
    class "GtkEntry" binding "entry"
    class "GtkEntry" binding:lowest "low"
    class "GtkEntry" binding "early"
    class "GtkEntry" binding "late"
    class "GtkWidget" binding:highest "widget"`;
  await expectTyping(gtkrc, { 'entry:window:F1 F2 F3 F4 F5 F7': 'one two path entry entry low late widget' });
});

test('keys follow names and containers', async () => {
  const gtkrc = `${['all', 'bar', 'dialog', 'named', 'inside'].map((name) => inserting(name, 'F2')).join('')}
    class "GtkEntry" binding "all"
    widget_class "*GtkToolbar*GtkEntry" binding "bar"
    widget_class "<GtkDialog>*<GtkEntry>" binding "dialog"
    widget "*.search" binding "named"
    widget "*.form.*" binding "inside"`;
  await expectTyping(gtkrc, {
    'entry:window:F2': 'one two all',
    'entry:toolbar:F2': 'one two bar',
    'entry:dialog:F2': 'one two dialog',
    'spin:dialog:F2': 'one two dialog',
    'entry#search:dialog:F2': 'one two named',
    'entry:window#form:F2': 'one two inside',
    'view:window:F2': 'one two',
  });
});

test('keys can be unbound, and emit several signals', async () => {
  const gtkrc = `binding "edit" {
      unbind "BackSpace"
      bind "<alt>k" { "move-cursor" (words, -1, 1) "delete_from_cursor" (chars, 1) "insert-at-cursor" ("\\"é") }
    }
    binding "page" { bind "F2" { "page-horizontally" (-1, 0) } }
    class "GtkEntry" binding "edit"
    class "GtkTextView" binding "page"`;
  await expectTyping(gtkrc, {
    'entry:window:BackSpace': 'one two',
    'entry:window:alt+k': 'one "é',
    // GTK 3 would warn of the old signal.
    'view:window:F2': 'one two',
  });
});
