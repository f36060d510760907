import { expect, test } from 'vitest';
import { isA } from '../../src/gtk/classes.js';
import { Cascade } from '../../src/theme/cascade.js';
import { startPattern } from '../../src/theme/pattern.js';
import { FUZZ_SCALE, randomSource } from '../convert/helpers.js';
import { read } from '../syntax/helpers.js';

const BUTTON = [{ type: 'GtkWindow' }, { type: 'GtkVBox', name: 'side' }, { type: 'GtkToggleButton' }];
const STYLES = ['a', 'b', 'c'].map((name) => `style "${name}" {}\n`).join('');
const namesOf = ({ style }) => style.styles.map(({ name }) => name).filter((name) => name.length === 1);

test.each([
  ['the later line', 'class "GtkButton" style "a" class "GtkButton" style "b"', 'ba'],
  ['the nearer class', 'class "GtkButton" style "a" class "GtkWidget" style "b"', 'ab'],
  ['the kind', 'widget "*" style "a" widget_class "*" style "b" class "*" style "c"', 'abc'],
  ['the priority', 'class "*" style : highest "a" widget "*" style "b" widget "*" style : theme "c"', 'abc'],
  [
    'a name, for `widget` alone',
    'widget "*.side.*" style "a" widget "*VBox*" style "b" widget_class "*side*" style "c"',
    'a',
  ],
])('precedence goes by %s', (_, statements, order) => {
  expect(namesOf(new Cascade(read(STYLES + statements)).at(BUTTON)).join('')).toBe(order);
});

test('an interface matches the widgets that implement it, but only in angle brackets', () => {
  const statements = 'widget_class "*<GtkCellLayout>" style "a" class "GtkCellLayout" style "b"';
  const cascade = new Cascade(read(STYLES + statements));
  const stylesOf = (type) => namesOf(cascade.at([{ type: 'GtkWindow' }, { type }])).join('');
  expect(['GtkCellView', 'GtkComboBoxText', 'GtkLabel'].map(stylesOf)).toEqual(['a', 'a', '']);
});

test('further statements take their place among the others', () => {
  const cascade = new Cascade(read(`${STYLES}widget "*" style "a" widget "*side*" style "b" widget "*n" style "c"`));
  const named = cascade.attachments.filter(({ pattern }) => pattern === '*side*');
  const root = cascade.root(
    cascade.attachments.filter((attachment) => !named.includes(attachment)),
    named,
  );
  expect(namesOf(BUTTON.reduce(({ inside }, step) => inside.child(step), { inside: root }))).toEqual(['c', 'b', 'a']);
});

test('the first engine draws, with the options of all its blocks', () => {
  const block = (name, engine, options) =>
    `style "${name}" { engine "${engine}" { ${options} } } class "*" style "${name}"\n`;
  const theme = read(
    block('a', 'murrine', 'roundness = 1 contrast = 0.5') +
      block('b', 'clearlooks', 'radius = 2.0') +
      block('c', 'murrine', 'roundness = 3'),
  );
  const { name, options } = new Cascade(theme).at(BUTTON).style.engine;
  expect([name, ...[...options].map(([key, { value }]) => `${key} ${value}`)]).toEqual([
    'murrine',
    'roundness 3',
    'contrast 0.5',
  ]);
});

const matches = (pattern, steps, kind = 'widget_class', dialect = 'gtk2') =>
  steps.reduce((progress, step) => progress.after(step), startPattern(pattern, kind, dialect)).matches;

test.each([
  ['*<GtkButton>', 'widget_class', 'gtk2', true],
  ['<GtkBin><GtkBox><GtkBin>', 'widget_class', 'gtk2', true],
  ['<GtkBin>.<GtkBin>', 'widget_class', 'gtk2', false],
  ['*GtkButton', 'widget_class', 'gtk2', false],
  ['*<GtkButton>', 'widget', 'gtk2', false],
  ['*<GtkButton>', 'widget_class', 'gtk1', false],
])('%s as %s in %s: %s', (pattern, kind, dialect, expected) => {
  expect(
    matches(
      pattern,
      BUTTON.map(({ type }) => type),
      kind,
      dialect,
    ),
  ).toBe(expected);
});

test('a pattern matches what the same regular expression does', () => {
  const { below, pick } = randomSource(1);
  const TYPES = ['GtkVBox', 'GtkHBox', 'GtkButton', 'aa', 'aab'];
  const under = (ancestor) => `(?<![^.])(?:${TYPES.filter((type) => isA(type, ancestor)).join('|')})(?![^.])`;
  const PIECES = {
    '*': '.*',
    '?': '.',
    '.': '\\.',
    a: 'a',
    ab: 'ab',
    Gtk: 'Gtk',
    Box: 'Box',
    '*<GtkBox>': `.*${under('GtkBox')}`,
  };
  let matched = 0;
  for (let run = 0; run < 20_000 * FUZZ_SCALE; run++) {
    const pieces = Array.from({ length: 1 + below(6) }, () => (below(3) ? pick(Object.keys(PIECES)) : '*'));
    const steps = Array.from({ length: 1 + below(4) }, () => pick(TYPES));
    const expected = new RegExp(`^${pieces.map((piece) => PIECES[piece]).join('')}$`).test(steps.join('.'));
    if (matches(pieces.join(''), steps) !== expected) expect.fail(`${pieces.join('')} on ${steps.join('.')}`);
    matched += +expected;
  }
  expect(matched).toBeGreaterThan(2000);
});
