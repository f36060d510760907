// Pruning is only an economy: on every node that occurs, the stylesheet gives what the unpruned rules give in `ORDER`.
import fs from 'node:fs';
import path from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { ORDER } from '../../src/convert/css/order.js';
import { StylesheetPrinter } from '../../src/convert/sheet/print.js';
import { RuleSet, UNSET } from '../../src/convert/sheet/rule-set.js';
import { convert } from '../../src/index.js';
import { ROOT, folderWith } from './helpers.js';
import { occurringNodes, player } from './player.js';

const THEMES = path.join(ROOT, 'test/engines/themes');

const SURROUNDINGS = `
style "in-notebook" { bg[NORMAL] = "#90b070" bg[ACTIVE] = "#507030" fg[PRELIGHT] = "#203000" xthickness = 5 }
widget_class "*GtkNotebook*" style "in-notebook"
style "in-toolbar" { bg[NORMAL] = "#405070" bg[PRELIGHT] = "#101830" fg[ACTIVE] = "#303030" xthickness = 4 }
widget_class "*GtkToolbar*" style "in-toolbar"
widget_class "*GtkInfoBar*" style "in-toolbar"
style "muted" { fg[NORMAL] = "#506070" }
widget_class "*GtkExpander*GtkLabel" style "muted"
style "named" { bg[PRELIGHT] = "#403060" fg[NORMAL] = "#600000" fg[ACTIVE] = "#f0f0ff" base[NORMAL] = "#ffe0e0" ythickness = 4 }
widget "*.side.*" style "named"
`;

afterEach(() => vi.restoreAllMocks());

/** All that the parts say, and what is left of it to be printed. */
function rulesOf(theme, target) {
  const [meant, printed] = [new Map(), []];
  const [add, print] = [RuleSet.prototype.add, StylesheetPrinter.prototype.add];
  vi.spyOn(RuleSet.prototype, 'add').mockImplementation(function (rules, whole) {
    for (const { selector, declarations, rank = 'own' } of rules) {
      // Of two parts for one selector, the first counts.
      const key = `${rank} ${selector.text}`;
      meant.set(key, {
        selector: selector.text,
        rank: ORDER.indexOf(rank),
        declarations: { ...declarations, ...meant.get(key)?.declarations },
      });
    }
    return add.call(this, rules, whole);
  });
  vi.spyOn(StylesheetPrinter.prototype, 'add').mockImplementation(function (sections) {
    for (const { selectors, declarations } of sections.flatMap(({ groups }) => groups))
      for (const selector of selectors.join(',\n').split(',\n')) printed.push({ selector, declarations });
    return print.call(this, sections);
  });

  const folder = folderWith({});
  fs.cpSync(path.join(THEMES, theme), folder, { recursive: true });
  const gtkrc = fs.readdirSync(folder, { recursive: true }).find((name) => path.basename(name) === 'gtkrc');
  // GTK 1.2 has no thicknesses in a style.
  fs.appendFileSync(
    path.join(folder, gtkrc),
    gtkrc.startsWith('gtk/') ? SURROUNDINGS.replace(/.thickness = \d/g, '') : SURROUNDINGS,
  );
  convert(folder, { themeName: theme, target, config: false });
  return { meant: [...meant.values()], printed };
}

const shorthandOf = (property) => property.replace(/-(top|right|bottom|left)/g, '');

function valuesFrom(rules) {
  const values = { ...UNSET };
  for (const { declarations } of rules) {
    for (const side of Object.keys(values))
      if (side !== shorthandOf(side) && shorthandOf(side) in declarations) Reflect.deleteProperty(values, side);
    Object.assign(values, declarations);
  }
  return values;
}

const names = fs.readdirSync(THEMES).filter((name) => !name.startsWith('.'));

test.each([
  ...names.map((name) => [name, 'gtk3']),
  ...['stock', 'murrine', 'pixmap', 'xeno'].map((name) => [name, 'gtk4']),
])('each node of the %s theme has what is meant for it in %s', (theme, target) => {
  const { meant, printed } = rulesOf(theme, target);
  expect(meant.map(({ selector }) => selector)).toEqual(
    expect.arrayContaining(['notebook > stack button', '#side button']),
  );
  const [asMeant, asPrinted] = [player(meant), player(printed)];
  const wrong = occurringNodes(target, 'notebook stack', 'side').flatMap((node) => {
    const [wanted, found] = [valuesFrom(asMeant(node)), valuesFrom(asPrinted(node))];
    const properties = Object.keys(wanted).filter((property) => wanted[property] !== found[property]);
    return properties.length ? `${node}: ${properties.join(', ')}` : [];
  });
  expect(wrong).toEqual([]);
});
