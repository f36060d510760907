import path from 'node:path';
import { fileURLToPath } from 'node:url';
import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** A folder imports only from itself and from those before it in its list. */
const LAYERS = {
  src: 'core gtk images syntax theme paint engines project lint format convert report server cli'.split(' '),
  'src/convert': 'css borders palette places surroundings declare sheet overrides losses output'.split(' '),
};

const ROOT = fileURLToPath(new URL('.', import.meta.url));

/** The files that lie directly in `parent` come last, and may import from any of its folders. */
function mistakeIn(parent, file, imported) {
  const [[own, ...below], [other]] = [file, imported].map((each) =>
    path.relative(path.join(ROOT, parent), each).split(path.sep),
  );
  if (own === '..' || other === '..' || !below.length) return undefined;
  const allowed = LAYERS[parent].slice(0, LAYERS[parent].indexOf(own) + 1);
  if (!allowed.length) return `Give ${parent}/${own}/ its place among the folders in eslint.config.js.`;
  return allowed.includes(other) ? undefined : `${own}/ may import only from ${allowed.join(', ')}.`;
}

const oneWayImports = {
  create(context) {
    const report = (node, imported) => {
      for (const message of Object.keys(LAYERS).flatMap((each) => mistakeIn(each, context.filename, imported) ?? []))
        context.report({ node, message });
    };
    const check = ({ source }) => {
      if (source?.value?.startsWith('.')) report(source, path.resolve(path.dirname(context.filename), source.value));
    };
    return {
      Program: (node) => report(node, context.filename),
      'ImportDeclaration, ImportExpression, TSImportType, ExportNamedDeclaration, ExportAllDeclaration': check,
    };
  },
};

export default typescript.config(
  { ignores: ['dist/', 'out/'] },
  js.configs.recommended,
  typescript.configs.strict,
  { languageOptions: { globals: globals.node } },
  { files: ['bin/*.js', '**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  { files: ['src/**/*.ts'], rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' } },
  {
    files: ['src/*/**/*.ts'],
    plugins: { layout: { rules: { 'one-way-imports': oneWayImports } } },
    rules: { 'layout/one-way-imports': 'error' },
  },
);
