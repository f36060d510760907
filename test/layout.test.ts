import { ESLint } from 'eslint';
import { expect, test } from 'vitest';
import { ROOT } from './lint/helpers.js';

const eslint = new ESLint({ cwd: ROOT });

async function isRefused(filePath, code) {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  return messages.some(({ ruleId }) => ruleId === 'layout/one-way-imports');
}

test.each([
  ['src/syntax/new.ts', "import { ENGINES } from '../engines/registry.js';"],
  ['src/gtk/new.ts', "import type { Theme } from '../theme/model.js';"],
  ['src/gtk/new.ts', "export type Theme = import('../theme/model.js').Theme;"],
  ['src/engines/xeno/new.ts', "export * from '../../lint/context.js';"],
  ['src/project/new.ts', "await import('../lint/rules/index.js');"],
  ['src/cli/new.ts', "import { lint } from '../index.js';"],
  ['src/convert/places/gtk/new.ts', "import { RuleSet } from '../../sheet/rule-set.js';"],
  ['src/convert/output/new.ts', "import { runConversion } from '../run.js';"],
  ['src/convert/unlisted/new.ts', 'export {};'],
  ['src/unlisted/new.ts', 'export {};'],
])('ESLint refuses in %s: %s', async (file, code) => expect(await isRefused(file, code)).toBe(true));

test.each([
  ['src/theme/new.ts', "import { parse } from '../syntax/parse.js';"],
  ['src/lint/rules/new.ts', "import type { Rule } from '../rule.js';"],
  ['src/convert/sheet/new.ts', "import { PLACES } from '../places/index.js';"],
  ['src/convert/run.ts', "import { themeFolder } from './output/files.js';"],
  ['src/index.ts', "export { lint } from './lint/lint.js';"],
])('ESLint allows in %s: %s', async (file, code) => expect(await isRefused(file, code)).toBe(false));
