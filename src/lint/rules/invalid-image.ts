import { isFolder } from '../../project/files.js';
import { inStyle } from '../examples.js';
import type { Rule } from '../rule.js';

const EMPTY =
  'The name of the image is empty, so GTK tries to load a folder. To draw nothing, leave it out, with its borders.';

export const invalidImage: Rule = {
  name: 'invalid-image',
  severity: 'warning',
  summary: 'An image file holds no image.',
  explanation: `The file is there, but it is empty or something else, such as a folder, a Git LFS pointer or a
symbolic link that was checked out as text. GTK warns when it first draws with it.`,
  example: {
    bad: inStyle('bg_pixmap[NORMAL] = "notes.png"'),
    good: inStyle('bg_pixmap[NORMAL] = "knob.png"'),
  },
  *check(context) {
    for (const { name, origin, path } of context.theme.trace.images) {
      const isNamedAsImage = /\.(png|xpm|xbm|jpe?g|gif|bmp|svgz?)$/i.test(name);
      if (!path || (isNamedAsImage && context.image(path))) continue;
      if (isFolder(path)) yield { message: name ? `\`${name}\` is a folder, not an image.` : EMPTY, origin };
      else if (isNamedAsImage) yield { message: `\`${name}\` is not an image, so GTK cannot draw it.`, origin };
    }
  },
};
