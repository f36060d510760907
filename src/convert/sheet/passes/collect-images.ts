import type { Root } from 'postcss';
import type { Assets } from '../../declare/assets.js';
import { usageWords } from './usage-words.js';

const IMAGE_PROPERTIES = new Set(['background-image', 'border-image', '-gtk-icon-source']);
const IMAGE_URL = /(?<=url\(")[^"]*/g;

/** Tells `assets` which images ended up in a rule, and gives each its final address. */
export function collectImages(root: Root, assets: Assets): void {
  root.walkDecls((declaration) => {
    if (IMAGE_PROPERTIES.has(declaration.prop))
      declaration.value = declaration.value.replace(IMAGE_URL, (url) => assets.use(url, () => usageWords(declaration)));
  });
}
