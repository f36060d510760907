import fs from 'node:fs';
import { expect, test } from 'vitest';
import { RULES } from '../../src/lint/rules/index.js';
import { fixed, NEIGHBOURS, styled } from '../lint/helpers.js';
import { sharedEditor } from './editor.js';

const editor = sharedEditor();

async function actionsAt(marked: string, only?: string[]) {
  const position = await editor.type('gtkrc', marked);
  return editor.ask('codeAction', 'gtkrc', {
    range: { start: position, end: position },
    context: { diagnostics: [], only },
  });
}

const apply = (action) => editor.apply('gtkrc', action.edit.changes[editor.uriOf('gtkrc')]);

async function after(title: RegExp, marked: string) {
  editor.withFiles({});
  return apply((await actionsAt(marked)).find((action) => title.test(action.title)));
}

test("every action on a rule's example takes its finding away", async () => {
  editor.withFiles(NEIGHBOURS);
  const count = (rule) => editor.rulesOf('gtkrc').filter((each) => each === rule).length;
  for (const { name, example, fix } of RULES.values()) {
    if (!example) continue;
    const config = { dialect: example.dialect ?? 'auto', rules: { [name]: 'warning' } };
    fs.writeFileSync(editor.pathOf('.gtkrc-tools.json'), JSON.stringify(config));
    await editor.type('gtkrc', example.bad);
    const before = count(name);
    const { range } = editor.diagnosticsOf('gtkrc').find(({ code }) => code === name);
    const all = await editor.ask('codeAction', 'gtkrc', { range, context: { diagnostics: [] } });
    const actions = all.filter(({ diagnostics }) => diagnostics?.[0].code === name);
    if (!fix && !/unused-disable|encoding/.test(name)) expect(actions.length, name).toBeGreaterThan(0);
    for (const action of actions) {
      await editor.type('gtkrc', example.bad);
      await apply(action);
      expect(count(name), action.title).toBeLessThan(before);
    }
  }
});

test('a fix comes first, is preferred, and says what it does', async () => {
  editor.withFiles({});
  const actions = await actionsAt(styled('‸  GtkWidget::interior-focus = TRUE'));
  expect(actions.map(({ title, isPreferred }) => [title, isPreferred])).toEqual([
    ['Fix invalid-property-value: write 1 for TRUE', true],
    ['Disable invalid-property-value for this line', undefined],
    ['Disable invalid-property-value for this file', undefined],
    ['Apply all safe fixes', undefined],
  ]);
});

test.each([
  ['gtk-cursor-blnk = 1', 'gtk-cursor-blink = 1'],
  ['# gtkrc-disable unused-stile -- why\nstyle "a" {}', '# gtkrc-disable unused-style -- why\nstyle "a" {}'],
])('a suggestion for %j is a quick fix, but no preferred one', async (text, expected) => {
  editor.withFiles({});
  const [first] = await actionsAt(text);
  expect([first.title, first.isPreferred]).toEqual([expect.stringMatching(/^Write `/), undefined]);
  expect(await apply(first)).toBe(expected);
});

test('a line without findings has no actions, and a syntax error cannot be disabled', async () => {
  editor.withFiles({});
  expect(await actionsAt('‸\nstyle "a" {}')).toEqual([]);
  expect(await actionsAt('‸7')).toEqual([]);
});

test('all fixes at once give what `lint --fix` gives, and leave the other lines alone', async () => {
  editor.withFiles({});
  const text = styled('/* 🎨 */ xthickness = 1;\nythickness = 1\nGtkWidget::interior-focus = “TRUE”').replaceAll(
    '\n',
    '\r\n',
  );
  const [action, ...more] = await actionsAt(text, ['source.fixAll']);
  expect(more).toEqual([]);
  expect(action.edit.changes[editor.uriOf('gtkrc')].map(({ range }) => range.start.line)).toEqual([1, 3]);
  expect(await apply(action)).toBe(fixed(text));
});

test('what the editor hides is neither offered as a fix nor put into the text', async () => {
  const text = 'style "a" {};\n';
  editor.withFiles({ gtkrc: `\ufeff${text.replace('\n', '\r\n')}` });
  const actions = await actionsAt(text);
  expect(actions.map(({ title }) => title).join()).not.toContain('byte-order-mark');
  expect(await apply(actions.at(-1))).toBe('style "a" {}\n');
  expect(await apply((await actionsAt('gtk-cursor-blnk = 1\n'))[1])).toBe(
    '# gtkrc-disable-next-line misspelled-setting\ngtk-cursor-blnk = 1\n',
  );
});

test.each([
  ['\r\n\tstyle "a" {}‸\r\n', '\r\n\t# gtkrc-disable-next-line unused-style\r\n\tstyle "a" {}\r\n'],
  [
    '# gtkrc-disable-next-line misspelled-setting -- on purpose\ngtk-cursor-blnk = 1 style "a" {}‸',
    '# gtkrc-disable-next-line misspelled-setting, unused-style -- on purpose\ngtk-cursor-blnk = 1 style "a" {}',
  ],
  [
    '/* gtkrc-disable-next-line misspelled-setting */\ngtk-cursor-blnk = 1 style "a" {}‸',
    '/* gtkrc-disable-next-line misspelled-setting, unused-style */\ngtk-cursor-blnk = 1 style "a" {}',
  ],
  [
    'gtk-color-scheme = "a:#000\nb:#00‸\nc:#000"',
    '# gtkrc-disable invalid-color\ngtk-color-scheme = "a:#000\nb:#00\nc:#000"\n# gtkrc-enable invalid-color',
  ],
])('disabling a line of %j', async (marked, expected) => {
  expect(await after(/this line/, marked)).toBe(expected);
  expect(editor.rulesOf('gtkrc')).toEqual([]);
});

test('a comment for the whole file is not offered where it would be undone', async () => {
  editor.withFiles({});
  const actions = await actionsAt('# gtkrc-enable\n‸style "a" {}');
  expect(actions.map(({ title }) => title)).toEqual(['Disable unused-style for this line']);
});

test('formatting changes only the lines that differ, and nothing after a syntax error', async () => {
  editor.withFiles({ gtkrc: '\ufeff\r\n' });
  const format = () => editor.ask('formatting', 'gtkrc', { options: { tabSize: 8, insertSpaces: false } });
  await editor.type('gtkrc', 'style "a" {\nxthickness=1\n}\n');
  const edits = await format();
  expect(edits.map(({ range }) => range.start.line)).toEqual([1]);
  expect(await editor.apply('gtkrc', edits)).toBe('style "a" {\n  xthickness = 1\n}\n');
  await editor.type('gtkrc', 'style "a" {\nxthickness=1;\n}\n');
  expect(await format()).toEqual([]);
});
