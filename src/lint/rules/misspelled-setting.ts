import { at } from '../../core/source.js';
import { SETTINGS } from '../../gtk/settings.js';
import { nearest, nearMiss } from '../../core/suggest.js';
import { dashed } from '../context.js';
import type { Rule } from '../rule.js';

export const misspelledSetting: Rule = {
  name: 'misspelled-setting',
  severity: 'warning',
  summary: "A setting is nearly one of GTK's.",
  explanation: `GTK keeps any setting, since applications can add their own, and so a slip does nothing. Only near
misses are reported.`,
  example: {
    bad: `gtk-cursor-blnk = 0`,
    good: `gtk-cursor-blink = 0`,
  },
  *check(context) {
    for (const { node, file } of context.nodes('setting')) {
      const name = dashed(node.name.text);
      if (SETTINGS.has(name)) continue;
      const completed = [`gtk-${name}`, `${name}-name`].find((longer) => SETTINGS.has(longer));
      const near = completed ?? nearest(name, SETTINGS.keys());
      const message = `There is no setting \`${node.name.text}\`, so GTK ignores it.`;
      if (near) yield nearMiss(at(file, node.name), message, near);
    }
  },
};
