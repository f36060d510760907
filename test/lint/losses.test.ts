import { expect, test } from 'vitest';
import { convert } from '../../src/index.js';
import { folderWith, rulesOf, run, styled } from './helpers.js';

const LOSS = 'convert/stock-icon';
const STOCK = 'stock["gtk-ok"] = { { @"emblem-ok" } }';
const SILENCED = styled(`${STOCK} # gtkrc-disable-line ${LOSS}`);

const converted = (gtkrc: string, config = {}) =>
  run(folderWith({ gtkrc, '.gtkrc-tools.json': JSON.stringify(config) }), ['convert', 'gtkrc', '--out-dir', 'out']);

const severitiesOfLoss = (contents: string, config = {}) =>
  convert({ path: 'gtkrc', contents }, { config })
    .results.flatMap(({ diagnostics }) => diagnostics)
    .flatMap(({ rule, severity }) => (rule === LOSS ? severity : []));

test('a loss is a rule that can be explained', () => {
  expect(run('.', ['explain', LOSS])).toMatchObject({ status: 0, stdout: expect.stringContaining('icon theme') });
});

test('the config sets the severity of a loss', () => {
  expect(severitiesOfLoss(styled(STOCK))).toEqual(['info']);
  expect(converted(styled(STOCK), { rules: { [LOSS]: 'warning' } }).stderr).toMatch(/warning: .*stock-icon/);
  expect(severitiesOfLoss(styled(STOCK), { rules: { [LOSS]: 'off' } })).toEqual([]);
});

test('a comment disables a loss, and lint leaves that comment alone', () => {
  expect(severitiesOfLoss(SILENCED)).toEqual([]);
  expect(rulesOf(SILENCED)).toEqual([]);
});

test.each([
  ['a comment', '7 # gtkrc-disable-line syntax-error', {}],
  ['a severity', '7', { rules: { 'syntax-error': 'off' } }],
  ['an ignore', '7', { ignore: ['gtkrc'] }],
])('%s does not hide the fatal error that stops a conversion', (_, gtkrc, config) => {
  expect(converted(gtkrc, config)).toMatchObject({ status: 1, stderr: expect.stringContaining('gtkrc:1:1') });
});
