// The stylesheet is played out on nested nodes, and must colour a button as GTK 2's rules do for the same widgets.
// test/gtk holds those rules against real GTK.
import postcss from 'postcss';
import { expect, test } from 'vitest';
import { widerScopes } from '../../src/convert/surroundings/scope.js';
import { toHex } from '../../src/gtk/color.js';
import { parseWidgetPath } from '../../src/lint/analysis/widget-style.js';
import { Cascade } from '../../src/theme/cascade.js';
import { themeOf } from '../engines/widgets.js';
import { converted } from './helpers.js';

const NODES = {
  GtkWindow: ['window.background'],
  GtkFrame: ['frame'],
  GtkNotebook: ['notebook', 'stack'],
  GtkVBox: ['box.vertical'],
  GtkAlignment: ['widget'],
  GtkButton: ['button'],
};
const testsOf = (compound: string) => compound.match(/[.#:]?[\w-]+(\(.*\))?/g) ?? [];

function nodesOf(steps) {
  return steps.flatMap(({ type, name }) =>
    NODES[type].map((node, index) => testsOf(name && !index ? `${node}#${name}` : node)),
  );
}

/** `parts` are compounds and `>`. The last one must be the last node. */
function matches(parts: string[], nodes: string[][]) {
  if (!nodes.length || !testsOf(parts.at(-1)).every((each) => nodes.at(-1).includes(each))) return false;
  if (parts.length === 1) return true;
  if (parts.at(-2) === '>') return matches(parts.slice(0, -2), nodes.slice(0, -1));
  return nodes.some((_, end) => matches(parts.slice(0, -1), nodes.slice(0, end)));
}

const weightOf = (simple: string) => ({ '#': 10_000, '.': 100, ':': 100 })[simple[0]] ?? 1;
const specificityOf = (parts: string[]) => parts.flatMap(testsOf).reduce((sum, each) => sum + weightOf(each), 0);

/** Those for a button's background, the winning one last. */
function rulesOf(css: string) {
  const rules = [];
  postcss.parse(css).walkDecls('background-color', ({ value, parent }) => {
    for (const selector of parent.selectors ?? [])
      if (/(^| )button(#\w+)?$/.test(selector)) rules.push({ parts: selector.split(' '), value });
  });
  return rules.sort((a, b) => specificityOf(a.parts) - specificityOf(b.parts));
}

function pathsOf(ancestors: string[], depth: number): string[][] {
  if (!depth) return [[]];
  const longer = pathsOf(ancestors, depth - 1).flatMap((path) => ancestors.map((each) => [each, ...path]));
  return [[], ...longer];
}

const CONTAINERS = ['GtkFrame', 'GtkNotebook', 'GtkVBox', 'GtkAlignment'];
const NAMED = ['GtkAlignment#one', 'GtkAlignment#two', 'GtkFrame', 'GtkAlignment'];

test.each([
  [['widget_class "*<GtkFrame>*"', 'widget_class "*<GtkNotebook>*"'], CONTAINERS, 3],
  [['widget_class "*<GtkFrame>.<GtkButton>"', 'widget_class "*<GtkNotebook>*"'], CONTAINERS, 3],
  [['widget_class "*<GtkNotebook>*"', 'widget_class "*<GtkFrame>.<GtkButton>"'], CONTAINERS, 3],
  [['widget_class "*<GtkNotebook>*<GtkFrame>*"', 'widget_class "*<GtkFrame>*<GtkNotebook>*"'], CONTAINERS, 2],
  [['widget_class "*<GtkFrame>.<GtkVBox>.<GtkButton>"'], CONTAINERS, 3],
  [['widget_class "*<GtkNotebook>.<GtkFrame>.<GtkVBox>*"', 'widget_class "*<GtkNotebook>.<GtkVBox>*"'], CONTAINERS, 3],
  [['widget_class "*<GtkFrame>*"', 'widget_class "*<GtkFrame>.<GtkVBox>.<GtkButton>"'], CONTAINERS, 3],
  [['widget "*.one.*"', 'widget "*.two.*"'], NAMED, 3],
  [['widget "*.two.*"', 'widget "*.one.*"', 'widget "*.ok"'], NAMED, 2],
  [['widget "*.one.*"', 'widget "*.one.ok"'], NAMED, 2],
  [['widget "*.one.ok"', 'widget "*.one.two.*"'], NAMED, 2],
  [['widget "*.one.*"', 'widget "*.GtkFrame.*"'], NAMED, 2],
  [['widget "*.ok"', 'widget "*.GtkFrame.*"'], NAMED, 2],
])('%j', (patterns, ancestors, depth) => {
  const styles = ['class "GtkButton"', ...patterns].map(
    (pattern, index) => `style "s${index}" { bg[NORMAL] = "#12345${index}" }\n${pattern} style "s${index}"\n`,
  );
  const gtkrc = styles.join('');
  const rules = rulesOf(converted(gtkrc).css);
  const cascade = new Cascade(themeOf(gtkrc));

  const paths = pathsOf(ancestors, depth).flatMap((path) =>
    ['GtkButton', 'GtkButton#ok'].map((button) => ['GtkWindow', ...path, button].join('.')),
  );
  const colorsBy = (colorOf) => Object.fromEntries(paths.map((path) => [path, colorOf(parseWidgetPath(path))]));
  const wanted = colorsBy((steps) => toHex(cascade.at(steps).style.colors.get('bg[NORMAL]').value));
  expect(new Set(Object.values(wanted)).size).toBe(styles.length);
  expect(colorsBy((steps) => rules.findLast(({ parts }) => matches(parts, nodesOf(steps))).value)).toEqual(wanted);
});

test('without the middle one of three nested widgets, the inner is no longer a direct child', () => {
  const [outer, middle, inner] = [true, false, false].map((direct, index) => ({ name: `n${index}`, direct }));
  expect(widerScopes({ ancestors: [outer, middle, inner] }).map(({ ancestors }) => ancestors)).toEqual([
    [{ ...outer, direct: false }, middle, inner],
    [{ ...outer, direct: false }, inner],
    [outer, middle],
  ]);
});
