// The player that tests the order of our rules picks the same winner as real GTK 3.
import path from 'node:path';
import postcss from 'postcss';
import { expect, test } from 'vitest';
import { occurringNodes, player } from '../convert/player.js';
import { ROOT, compileProbe, run, tool } from './harness/run.js';
import { desktopForSuite } from './harness/suite.js';

const desktop = await desktopForSuite();
const probe = path.join(desktop.newFolder(), 'probe');
await compileProbe('colors-probe.c', 'gtk+-3.0', probe);

const gtkrc = `include "${path.join(ROOT, 'samples/harbour/gtk-2.0/gtkrc')}"
  style "other" { bg[NORMAL] = "#90b070" fg[NORMAL] = "#600000" xthickness = 5 }
  widget_class "*GtkNotebook*" style "other"
  widget "*.side.*" style "other"`;
const { stdout: css } = await tool(['convert', path.join(desktop.newFolder({ gtkrc }), 'gtkrc')]);

/** The probe's nodes have no siblings to be counted, and it hands no state down. */
const isProbed = (text) => !/-child|:disabled /.test(text);
const NODES = occurringNodes('gtk3', 'notebook stack', 'side').filter(isProbed);

test.each(['color', 'background-image', 'padding'])('the same rule sets %s on each node', async (property) => {
  const rules = [{ selector: '*' }];
  postcss.parse(css).walkDecls(property, ({ parent }) => {
    rules.push(...(parent.selectors ?? []).filter(isProbed).map((selector) => ({ selector })));
  });
  // Each rule gets its number for a colour, so the colour of a node tells which has won.
  const numbered = rules.map(({ selector }, at) => `${selector} { color: rgb(0, ${at >> 8}, ${at & 255}); }`);
  const home = desktop.newFolder({ 'themes/Numbered/gtk-3.0/gtk.css': numbered.join('\n') });
  const { stdout, stderr } = await run(
    probe,
    NODES.map((node) => node.replace(/\S+/g, '$&:dir(ltr)')),
    { env: { ...desktop.env, GTK_THEME: 'Numbered', XDG_DATA_HOME: home } },
  );
  const winners = stdout
    .trim()
    .split('\n')
    .map((line) => {
      const [, high, low] = JSON.parse(line).color.map((channel) => Math.round(channel * 255));
      return rules[high * 256 + low].selector;
    });
  const play = player(rules);
  expect(stderr).toBe('');
  expect(new Set(winners).size).toBeGreaterThan(30);
  expect(winners.map((winner, at) => `${NODES[at]}: ${winner}`)).toEqual(
    NODES.map((node) => `${node}: ${play(node).at(-1).selector}`),
  );
});
