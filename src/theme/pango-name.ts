import { parseXlfd } from './font.js';

const capitalized = (word: string): string => word.replace(/\b[a-z]/g, (letter) => letter.toUpperCase());

/** The Pango description that is nearest to an X font name, if that names a family: `Helvetica Bold 12px`. */
export function pangoNameOf(xlfd: string): string | undefined {
  const { families: [family] = [], weight = 400, slant = 'normal', size } = parseXlfd(xlfd);
  if (!family) return undefined;
  const words = capitalized([family, weight >= 600 && 'bold', slant !== 'normal' && slant].filter(Boolean).join(' '));
  return size ? `${words} ${size.value}${size.unit === 'px' ? 'px' : ''}` : words;
}
