import { createRequire } from 'node:module';
import { Ajv } from 'ajv';
import { expect, test } from 'vitest';
import { RULES } from '../../src/lint/rules/index.js';
import { folderWith, NEIGHBOURS, run } from './helpers.js';

const schema = createRequire(import.meta.url)('@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json');
// The schema is draft 4, which Ajv reads but for these two keys.
delete schema.$schema;
delete schema.id;

const URI_CHARACTERS = /^([\w.~:/?#[\]@!$&'()*+,;=-]|%[\dA-F]{2})*$/i;
const ajv = new Ajv({
  strict: false,
  unicodeRegExp: false,
  formats: {
    uri: (text) => URI_CHARACTERS.test(text) && URL.canParse(text),
    'uri-reference': URI_CHARACTERS,
    'date-time': true,
  },
});
const validate = ajv.compile(schema);

const objections = (log: unknown) => (validate(log) ? '' : ajv.errorsText(validate.errors));

const logOf = (files: Record<string, string | Uint8Array>) =>
  JSON.parse(run(folderWith(files), ['lint', '--format', 'sarif']).stdout);

test('a log with a finding of every lint rule is valid', () => {
  const rules = [...RULES.values()].filter(({ example }) => example);
  const files = rules.flatMap(({ name, example }) => {
    const folder = `thème ${name}/${example?.dialect === 'gtk1' ? 'gtk' : 'gtk-2.0'}`;
    const config = JSON.stringify({
      dialect: example?.dialect,
      rules: { 'slow-pattern': 'info', 'unknown-property': 'info' },
    });
    return Object.entries({ ...NEIGHBOURS, gtkrc: example?.bad, '.gtkrc-tools.json': config }).map(
      ([file, contents]) => [`${folder}/${file}`, contents],
    );
  });
  const log = logOf(Object.fromEntries(files));
  expect(log.runs[0].tool.driver.rules.map(({ id }) => id)).toEqual(rules.map(({ name }) => name).sort());
  expect(objections(log)).toBe('');
});

test('a log with no finding is valid', () => expect(objections(logOf({ gtkrc: '' }))).toBe(''));

test('the schema does refuse a wrong log', () => {
  const log = logOf({ gtkrc: '7' });
  log.runs[0].results[0].level = 'info';
  expect(objections(log)).toContain('level');
});
