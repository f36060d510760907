// What the Language Server Protocol 3.17 asks of every server.
import fs from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { Editor, sharedEditor } from './editor.js';

const editor = sharedEditor();
const TYPO = 'gtk-cursor-blnk = 1\n';
const START = { line: 0, character: 0 };
const [SERVER_NOT_INITIALIZED, INVALID_REQUEST, INVALID_PARAMS, CONTENT_MODIFIED] = [-32002, -32600, -32602, -32801];

const open = (client: Editor, uri: string) =>
  client.notify('didOpen', { textDocument: { uri, version: 1, text: TYPO, languageId: 'gtkrc' } });
const hover = (client: Editor) => client.ask('hover', 'untitled:1', { position: START });

test('before `initialize` and after `shutdown`, requests fail and notifications are dropped', async () => {
  const client = new Editor();
  await open(client, 'untitled:early');
  await expect(hover(client)).rejects.toMatchObject({ code: SERVER_NOT_INITIALIZED });
  await expect(client.connection.sendRequest('shutdown')).rejects.toMatchObject({ code: SERVER_NOT_INITIALIZED });

  await client.start();
  await expect(client.start()).rejects.toMatchObject({ code: INVALID_REQUEST });
  await client.type('untitled:1', TYPO);
  expect([client.rulesOf('untitled:early'), client.rulesOf('untitled:1')]).toEqual([[], ['misspelled-setting']]);

  expect(await client.connection.sendRequest('shutdown')).toBe(null);
  await open(client, 'untitled:late');
  await expect(hover(client)).rejects.toMatchObject({ code: INVALID_REQUEST });
  await expect(client.connection.sendRequest('shutdown')).rejects.toMatchObject({ code: INVALID_REQUEST });
  await client.connection.sendNotification('exit');
  expect([await client.exited, client.rulesOf('untitled:late'), client.messages]).toEqual([0, [], []]);
});

test('`exit` without `shutdown` ends with 1, even before `initialize`', async () => {
  const client = new Editor();
  await client.connection.sendNotification('exit');
  expect(await client.exited).toBe(1);
});

test('a document whose address names no file is checked on its own, and no folder is', async () => {
  editor.withFiles({ 'theme/gtkrc': '7' });
  const folder = editor.uriOf('theme');
  for (const uri of ['file://', 'file:///', folder, `${folder}/`, `${folder}/new/`, `${folder}/a%00`, 'untitled:1']) {
    await editor.type(uri, TYPO);
    expect([editor.rulesOf(uri), editor.rulesOf('theme/gtkrc'), editor.messages], uri).toEqual([
      ['misspelled-setting'],
      [],
      [],
    ]);
    await editor.close(uri);
  }
});

test('an address may have the bytes of a name in Latin-1', async () => {
  editor.withFiles({});
  const folder = Buffer.from(`${editor.folder}/café`, 'latin1');
  fs.mkdirSync(folder);
  fs.writeFileSync(Buffer.concat([folder, Buffer.from('/a.rc')]), TYPO);
  const uri = `${pathToFileURL(editor.folder)}/caf%E9`;
  await editor.type(`${uri}/gtkrc`, 'include "a.rc"');
  expect([editor.rulesOf(`${uri}/gtkrc`), editor.rulesOf(`${uri}/a.rc`)]).toEqual([[], ['misspelled-setting']]);
});

test.each([
  [{ line: 1, character: 0 }, ['misspelled-setting']],
  [{ line: 1, character: 1 }, ['misspelled-setting', 'unused-style']],
])('a selection up to %j gets the actions for %j', async (end, rules) => {
  await editor.type('untitled:1', `${TYPO}style "a" {}`);
  const actions = await editor.ask('codeAction', 'untitled:1', { range: { start: START, end }, context: {} });
  expect([...new Set(actions.flatMap(({ diagnostics = [] }) => diagnostics.map(({ code }) => code)))]).toEqual(rules);
});

test('an editor without code action literals gets commands, and only the first kinds of completion', async () => {
  const client = new Editor();
  const applied = [];
  client.connection.onRequest('workspace/applyEdit', ({ edit }) => ({ applied: applied.push(edit) > 0 }));
  const { capabilities } = await client.start({ workspace: { applyEdit: true } });
  expect(capabilities.codeActionProvider).toBe(true);

  client.withFiles({ 'art/a.rc': '' });
  await client.type('gtkrc', TYPO);
  const [command] = await client.ask('codeAction', 'gtkrc', { range: { start: START, end: START }, context: {} });
  expect(Object.keys(command)).toEqual(['title', 'command', 'arguments']);
  expect(capabilities.executeCommandProvider.commands).toEqual([command.command]);
  const execute = (params) => client.connection.sendRequest('workspace/executeCommand', params);
  await execute(command);
  expect(await client.apply('gtkrc', applied[0].changes[client.uriOf('gtkrc')])).toBe('gtk-cursor-blink = 1\n');
  await expect(execute(command)).rejects.toMatchObject({ code: CONTENT_MODIFIED });
  await expect(execute({ command: 'other' })).rejects.toMatchObject({ code: INVALID_PARAMS });

  const items = await client.askAt('completion', 'gtkrc', 'include "‸');
  expect(items.map(({ label, kind }) => [label, kind])).toEqual([['art/', undefined]]);
  await client.stop();
});
