import path from 'node:path';
import { at } from '../context.js';
import type { Rule } from '../rule.js';

const ABSOLUTE = /^(\/|~|\$HOME|[A-Za-z]:[\\/])/;
const SYSTEM = /^\/(usr|etc)\//;

export const absolutePath: Rule = {
  name: 'absolute-path',
  severity: 'warning',
  summary: 'A path works on one machine only.',
  explanation: `A theme is installed in different places, so name its files relative to the gtkrc. A path under \`/usr\`
or \`/etc\` is only a note. A personal file (\`.gtkrc-2.0\`, \`.gtkrc.mine\`) is left alone.`,
  example: {
    bad: `pixmap_path "/home/me/themes/calm/art"`,
    good: `pixmap_path "art"`,
  },
  *check(context) {
    const { includes, images } = context.theme.trace;
    const folders = context
      .nodes('pixmap_path')
      .flatMap(({ node, file }) => node.path.text.split(':').map((name) => ({ name, origin: at(file, node.path) })));
    for (const { name, origin } of [...includes, ...images, ...folders]) {
      if (!ABSOLUTE.test(name) || path.basename(origin.file.path).startsWith('.gtkrc')) continue;
      if (/^[~$]/.test(name))
        yield {
          message: `GTK does not expand the start of \`${name}\`. Write the path relative to this file.`,
          origin,
        };
      else if (SYSTEM.test(name))
        yield {
          message: `\`${name}\` is right only where it is installed at that very place.`,
          origin,
          severity: 'info',
        };
      else
        yield {
          message: `\`${name}\` will not exist on other machines. Write the path relative to this file.`,
          origin,
        };
    }
  },
};
