import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { xenoOptions } from '../../src/engines/xeno/options.js';
import { RULES } from '../../src/lint/rules/index.js';
import { optionReference, ruleReference } from './reference-pages.js';
import { diagnosticsOf, fixed, ROOT } from './helpers.js';

// `npm run docs` writes the file.
test('docs/rules.md is what the rules say', async () => {
  await expect(ruleReference(RULES)).toMatchFileSnapshot(path.join(ROOT, 'docs/rules.md'));
});

test('docs/xeno.md has the sentence of every option', async () => {
  const page = path.join(ROOT, 'docs/xeno.md');
  const table = /(?<=<!-- Generated.*-->\n\n)(?:\|.*\n)+/;
  const expected = fs.readFileSync(page, 'utf8').replace(table, `${optionReference(xenoOptions)}\n`);
  for (const [name, { renamed }] of Object.entries(xenoOptions.options))
    if (!renamed) expect(expected).toContain(`\n| \`${name}\``);
  await expect(expected).toMatchFileSnapshot(page);
});

test('each file in rules/ is a registered rule with an example', () => {
  const names = fs
    .readdirSync(path.join(ROOT, 'src/lint/rules'), { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.ts') && file !== 'index.ts')
    .map((file) => file.slice(0, -3));
  expect([...RULES.values()].flatMap(({ name, example }) => (example ? name : [])).sort()).toEqual(names.sort());
});

describe.each([...RULES.values()].flatMap(({ example, ...rule }) => (example ? { ...rule, ...example } : [])))(
  'the example of $name',
  ({ name, severity, fix, bad, good, needsAuthor, dialect = 'gtk2' }) => {
    const isMended = fix && !needsAuthor;
    const options = { dialect, config: { rules: severity === 'off' ? { [name]: 'info' as const } : {} } };

    test('is reported by that rule alone, at its default severity', () => {
      const found = new Set(diagnosticsOf(bad, options).map((found) => `${found.rule} ${found.severity}`));
      expect([...found]).toEqual([`${name} ${severity === 'off' ? 'info' : severity}`]);
    });

    test('is clean once mended', () => expect(diagnosticsOf(good, options)).toEqual([]));

    test(isMended ? 'is mended by --fix' : 'is left alone by --fix', () => {
      expect(fixed(bad, options)).toBe(isMended ? good : bad);
    });
  },
);
