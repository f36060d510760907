import path from 'node:path';
import { at } from '../../core/source.js';
import { isAbsolute, isMachinePath } from '../../theme/reading/installed-paths.js';
import type { Rule } from '../rule.js';

const UNEXPANDED = /^(~|\$\{?HOME)/;
const SYSTEM = /^\/(usr|etc)\//;

export const absolutePath: Rule = {
  name: 'absolute-path',
  severity: 'warning',
  summary: 'A path works on one machine only.',
  explanation: `A theme is installed in different places, so name its files relative to the gtkrc. A path under \`/usr\`
or \`/etc\` is only \`info\`. A personal file (\`.gtkrc-2.0\`, \`.gtkrc.mine\`) is left alone, and so is an
\`include\` under GTK 1.2, which has no other way. GTK expands neither \`~\` nor \`$HOME\`.`,
  example: {
    bad: `pixmap_path "/home/me/.themes/Calm/gtk-2.0"
style "calm" { bg_pixmap[NORMAL] = "knob.png" }
class "GtkWidget" style "calm"`,
    good: `style "calm" { bg_pixmap[NORMAL] = "knob.png" }
class "GtkWidget" style "calm"`,
  },
  *check(context) {
    const { trace, dialect } = context.theme;
    const folders = context
      .nodes('pixmap_path')
      .flatMap(({ node, file }) =>
        node.path.text.split(/;|(?<!\b[A-Z]):/).map((name) => ({ name, origin: at(file, node.path) })),
      );
    const includes = trace.includes.filter(({ name }) => dialect === 'gtk2' || !name.startsWith('/'));
    // GTK appends an image's name to each folder, so `/Tabs/top.png` is a common way to name the theme's own file.
    const images = trace.images.filter(({ name, path: found }) =>
      found ? found === path.normalize(name) : isMachinePath(name) || UNEXPANDED.test(name),
    );
    for (const { name, origin } of [...includes, ...images, ...folders]) {
      if (UNEXPANDED.test(name)) yield { message: `GTK does not expand the start of \`${name}\`.`, origin };
      else if (!isAbsolute(name) || path.basename(origin.file.path).startsWith('.gtkrc')) continue;
      else if (SYSTEM.test(name))
        yield {
          message: `\`${name}\` is right only where it is installed at that very place.`,
          origin,
          severity: 'info',
        };
      else
        yield { message: `\`${name}\` will not exist on other machines. Name each file relative to this one.`, origin };
    }
  },
};
