import fs from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { LIMITS } from '../../src/core/limits.js';
import { lint } from '../../src/index.js';
import { RULES } from '../../src/lint/rules/index.js';
import { POLL_MS } from '../../src/server/checker.js';
import { NEIGHBOURS, run, styled } from '../lint/helpers.js';
import { Editor, eventually, sharedEditor } from './editor.js';

const editor = sharedEditor();
const CONFIG = '.gtkrc-tools.json';
const SCHEME = 'gtk-color-scheme = "tint:#102030"\n';
const THEME = {
  gtkrc: `${SCHEME}include "apps/panel.rc"\n`,
  'apps/panel.rc': styled('bg[NORMAL] = @tint  fg[NORMAL] = "#fff"'),
};
const write = (name: string, contents) => fs.writeFileSync(editor.pathOf(name), contents);
const SEVERITIES = [undefined, 'error', 'warning', 'info'];

test("each rule's example gets what lint gives it", async () => {
  editor.withFiles(NEIGHBOURS);
  for (const { name, example } of RULES.values()) {
    if (!example) continue;
    write(CONFIG, JSON.stringify({ dialect: example.dialect ?? 'auto', rules: { [name]: 'warning' } }));
    await editor.type('gtkrc', example.bad);
    const [{ diagnostics }] = lint({ path: editor.pathOf('gtkrc'), contents: example.bad });
    expect(editor.rulesOf('gtkrc')).toContain(name);
    expect(
      editor
        .diagnosticsOf('gtkrc')
        .map((each) => [each.code, SEVERITIES[each.severity], each.range.start.line + 1, each.message]),
    ).toEqual(diagnostics.map(({ rule, severity, line, message }) => [rule, severity, line, message]));
  }
});

test('the config and disable comments count', async () => {
  editor.withFiles({ [CONFIG]: '{ "rules": { "unused-style": "error" }, "ignore": ["old.gtkrc"] }' });
  await editor.type('gtkrc', 'style "a" {}\nstyle "b" {} # gtkrc-disable-line');
  expect(editor.diagnosticsOf('gtkrc')).toMatchObject([{ code: 'unused-style', severity: 1, tags: [1] }]);
  await editor.type('old.gtkrc', '7');
  expect(editor.rulesOf('old.gtkrc')).toEqual([]);
});

test("a baseline's findings are hints in an open file, and are not shown in the others", async () => {
  const gtkrc = 'include "a.rc"\nstyle "old" {}\n';
  editor.withFiles({ [CONFIG]: '{ "baseline": "known.json" }', gtkrc, 'a.rc': 'style "older" {}' });
  const severities = () => ['gtkrc', 'a.rc'].map((name) => editor.diagnosticsOf(name).map(({ severity }) => severity));
  await editor.type('gtkrc', `style "new" {}\n${gtkrc}`);
  expect(editor.messages).toEqual([expect.stringContaining('no such baseline')]);
  expect(severities()).toEqual([[3, 3], [3]]);
  run(editor.folder, ['lint', '--update-baseline']);
  await eventually(severities).toEqual([[3, 4], []]);
});

describe('a theme of several files', () => {
  test("a fragment knows its theme's names, and the theme's unsaved text", async () => {
    editor.withFiles(THEME);
    await editor.type('apps/panel.rc');
    expect(editor.rulesOf('apps/panel.rc')).toEqual([]);
    await editor.type('gtkrc', THEME.gtkrc.replace('tint', 'hue'));
    expect(editor.rulesOf('apps/panel.rc')).toEqual(['undefined-color']);
    await editor.close('gtkrc');
    await eventually(() => editor.rulesOf('apps/panel.rc')).toEqual([]);
  });

  test('findings go to the included file, and are cleared when it is mended, left out or nothing is open', async () => {
    editor.withFiles(THEME);
    const broken = THEME.gtkrc.replace('tint', 'hue');
    for (const clear of [() => editor.type('gtkrc'), () => editor.type('gtkrc', ''), () => editor.close('gtkrc')]) {
      await editor.type('gtkrc', broken);
      expect([editor.rulesOf('gtkrc'), editor.rulesOf('apps/panel.rc')]).toEqual([[], ['undefined-color']]);
      await clear();
      await eventually(() => editor.rulesOf('apps/panel.rc')).toEqual([]);
    }
  });

  test("a file that an application reads after the theme knows the theme's unsaved colours", async () => {
    editor.withFiles({ 'gtk-2.0/gtkrc': '', 'xfce-notify-4.0/gtkrc': THEME['apps/panel.rc'] });
    await editor.type('xfce-notify-4.0/gtkrc');
    expect(editor.rulesOf('xfce-notify-4.0/gtkrc')).toEqual(['undefined-color']);
    await editor.type('gtk-2.0/gtkrc', SCHEME);
    expect(editor.rulesOf('xfce-notify-4.0/gtkrc')).toEqual([]);
  });

  test('a theme and a fragment that were never saved find each other', async () => {
    editor.withFiles({});
    await editor.type('apps/panel.rc', THEME['apps/panel.rc']);
    await editor.type('gtkrc', THEME.gtkrc);
    expect([editor.rulesOf('gtkrc'), editor.rulesOf('apps/panel.rc')]).toEqual([[], []]);
  });

  test('a file that is open through a link counts, and keeps the name that the editor gave it', async () => {
    editor.withFiles(THEME);
    fs.symlinkSync('apps', editor.pathOf('sh ort'));
    await editor.type('gtkrc');
    await editor.type('sh ort/panel.rc', styled('bg[NORMAL] = @hue'));
    expect([editor.rulesOf('sh ort/panel.rc'), editor.rulesOf('apps/panel.rc')]).toEqual([['undefined-color'], []]);
  });
});

describe('positions and the saved form', () => {
  const marked = (name: string) =>
    editor.diagnosticsOf(name).map(({ code, range }) => `${code} ${editor.textIn(name, range)}`);
  const TYPO = '/* é */ gtk-cursor-blnk = 1';

  test.each(['\n', '\r\n', '\r'])('columns are UTF-16 units, with lines that end in %j', async (end) => {
    editor.withFiles({});
    await editor.type('gtkrc', `/* 🎨 */${end}/* 🎨🎨 */ gtk-cursor-blnk = 1${end}`);
    expect(marked('gtkrc')).toEqual(['misspelled-setting gtk-cursor-blnk']);
  });

  test.each([
    ['sends', `\ufeff${TYPO}`, '\ufeff'],
    ['hides', TYPO, ''],
  ])('a byte-order mark that the editor %s is reported, and shifts nothing', async (_, text, mark) => {
    editor.withFiles({ gtkrc: `\ufeff${TYPO}` });
    await editor.type('gtkrc', text);
    expect(marked('gtkrc')).toEqual([`byte-order-mark ${mark}`, 'misspelled-setting gtk-cursor-blnk']);
  });

  test('a mark that the user has taken out is gone', async () => {
    editor.withFiles({ gtkrc: '\ufeff' });
    await editor.type('gtkrc');
    await editor.type('gtkrc', '');
    expect(editor.rulesOf('gtkrc')).toEqual([]);
  });

  test('in a file that is not open, the mark takes no column and a Latin-1 letter takes one', async () => {
    editor.withFiles({ 'a.rc': `\ufeff${TYPO}`, 'b.rc': Buffer.from(TYPO.replace('blnk', 'blik'), 'latin1') });
    await editor.type('gtkrc', 'include "a.rc" include "b.rc"');
    const start = (name) => editor.diagnosticsOf(name).find(({ code }) => code === 'misspelled-setting').range.start;
    expect([start('a.rc'), start('b.rc')]).toEqual(Array(2).fill({ line: 0, character: 8 }));
  });

  test.each([
    ['latin1', 'encoding "é"'],
    ['utf16le', 'encoding g'],
  ])('text that will be saved as %s is judged so', async (encoding, finding) => {
    const text = 'gtk-font-name = "é"';
    editor.withFiles({ gtkrc: Buffer.from(text, encoding) });
    await editor.type('gtkrc', text);
    expect(marked('gtkrc')).toEqual([finding]);
  });

  test('text that its old encoding cannot hold is taken for UTF-8', async () => {
    editor.withFiles({ gtkrc: Buffer.from('# é', 'latin1') });
    await editor.type('gtkrc', 'gtk-font-name = "∑é" gtk-cursor-blnk = 1');
    expect(marked('gtkrc')).toEqual(['misspelled-setting gtk-cursor-blnk']);
  });

  test('carriage returns that the editor leaves out when it saves are gone', async () => {
    editor.withFiles({ 'gtk/gtkrc': styled('') });
    await editor.type('gtk/gtkrc', styled('').replaceAll('\n', '\r\n'));
    expect(editor.rulesOf('gtk/gtkrc')).toEqual(['line-ending']);
    await editor.notify('didSave', { textDocument: { uri: editor.uriOf('gtk/gtkrc') } });
    await eventually(() => editor.rulesOf('gtk/gtkrc')).toEqual([]);
  });

  test('carriage returns that the editor hides still stop GTK 1.2', async () => {
    const text = styled('bg[NORMAL] = "#ggg1"');
    editor.withFiles({ 'gtk/gtkrc': text.replaceAll('\n', '\r\n') });
    await editor.type('gtk/gtkrc', text);
    expect(marked('gtk/gtkrc')).toEqual(['line-ending ', 'invalid-color "#ggg1"']);
  });
});

describe('changes on disk', () => {
  // watching.test.ts has each kind of file.
  test('are seen without any word from the editor', async () => {
    editor.withFiles({ 'a.rc': '' });
    await editor.type('gtkrc', 'include "a.rc" class "GtkWidget" style "a"');
    expect(editor.rulesOf('gtkrc')).toEqual(['undefined-style']);
    // The first poll after a check has all files checked again in any case.
    await setTimeout(POLL_MS + 100);
    write('a.rc', 'style "a" {}');
    await eventually(() => editor.rulesOf('gtkrc')).toEqual([]);
  });

  test('an editor that can watch files is asked to, and is heard', async () => {
    const watching = new Editor();
    const registered = new Promise((resolve) => watching.connection.onRequest('client/registerCapability', resolve));
    await watching.start({ workspace: { didChangeWatchedFiles: { dynamicRegistration: true } } });
    expect(await registered).toMatchObject({ registrations: [{ method: 'workspace/didChangeWatchedFiles' }] });

    // A theme so far away is not polled.
    watching.withFiles({ 'themes/one/gtkrc': '', 'common/a.rc': THEME['apps/panel.rc'] });
    await watching.type('common/a.rc');
    expect(watching.rulesOf('common/a.rc')).toContain('undefined-color');
    fs.writeFileSync(watching.pathOf('themes/one/gtkrc'), `${SCHEME}include "../../common/a.rc"`);
    const changes = [{ uri: watching.uriOf('themes/one/gtkrc'), type: 2 }];
    await watching.connection.sendNotification('workspace/didChangeWatchedFiles', { changes });
    await eventually(() => watching.rulesOf('common/a.rc')).toEqual([]);
    expect(await watching.stop()).toBe(0);
  });
});

describe('trouble', () => {
  test('a bad config is told once, spares other files and the swatches, and can be mended', async () => {
    editor.withFiles({ [`bad/${CONFIG}`]: '{ "rulez": {} }' });
    await editor.type('good/gtkrc', 'style "a" {}');
    await editor.type('bad/gtkrc', '');
    await editor.type('bad/gtkrc', 'style "a" { bg[NORMAL] = "red" }');
    expect(editor.messages).toEqual([expect.stringContaining('unknown key `rulez`')]);
    expect(editor.diagnosticsOf('bad/gtkrc')).toMatchObject([{ message: expect.stringMatching(/not checked.*rulez/) }]);
    expect(editor.rulesOf('good/gtkrc')).toEqual(['unused-style']);
    expect(await editor.ask('documentColor', 'bad/gtkrc')).toHaveLength(1);
    write(`bad/${CONFIG}`, '{}');
    await eventually(() => editor.rulesOf('bad/gtkrc')).toEqual(['unused-style']);
  });

  test('so is a bad config beside an included file', async () => {
    editor.withFiles({ ...THEME, [`apps/${CONFIG}`]: '{' });
    await editor.type('gtkrc');
    expect(editor.messages).toEqual([expect.stringContaining('not JSON')]);
    write(`apps/${CONFIG}`, '{}');
    await eventually(() => editor.diagnosticsOf('gtkrc')).toEqual([]);
  });

  test('a file past a limit is told, and is checked again once it is within it', async () => {
    editor.withFiles({});
    expect(await editor.askAt('hover', 'gtkrc', ' '.repeat(LIMITS.fileBytes + 1))).toBe(null);
    expect(editor.messages).toEqual([expect.stringContaining('larger than the limit')]);
    await editor.type('gtkrc', '7');
    expect(editor.rulesOf('gtkrc')).toEqual(['syntax-error']);
  });

  test('so is a theme whose included file is past a limit', async () => {
    editor.withFiles({ ...THEME, 'apps/panel.rc': ' '.repeat(LIMITS.fileBytes + 1) });
    await editor.type('gtkrc');
    expect(editor.messages).toEqual([expect.stringContaining('panel.rc: larger than the limit')]);
    await setTimeout(POLL_MS + 100);
    write('apps/panel.rc', '');
    await eventually(() => editor.diagnosticsOf('gtkrc')).toEqual([]);
  });

  test('the server ends when its editor goes away', async () => {
    const left = new Editor();
    await left.start();
    left.process.stdin.end();
    expect(await left.exited).toBe(1);
  });
});
