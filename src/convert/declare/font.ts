import type { Font } from '../../theme/font.js';
import type { Declarations } from '../css/rule.js';
import { number, quoted } from '../css/text.js';

const GENERIC: Record<string, string> = {
  sans: 'sans-serif',
  'sans-serif': 'sans-serif',
  serif: 'serif',
  monospace: 'monospace',
};

/** Larger sizes make Cairo fail. */
const LARGEST_SIZE = 500;

function values({ families, size, weight = 400, slant, stretch, variant }: Font): Declarations {
  const family = (name: string): string =>
    Object.hasOwn(GENERIC, name.toLowerCase()) ? `${GENERIC[name.toLowerCase()]}` : quoted(name);
  // GTK 3 takes only whole hundreds.
  const hundreds = Math.min(900, Math.round(weight / 100) * 100);
  return {
    'font-family': families?.map(family).join(', ') ?? 'initial',
    'font-size': size ? `${number(Math.min(size.value, LARGEST_SIZE))}${size.unit}` : 'initial',
    'font-weight': hundreds === 400 ? 'normal' : hundreds === 700 ? 'bold' : String(hundreds),
    'font-style': slant ?? 'normal',
    'font-stretch': stretch ?? 'normal',
    'font-variant': variant ?? 'normal',
  };
}

/** CSS passes a font down, so only what differs from the font `around` is set. */
export function fontDeclarations(font: Font, around: Font): Declarations {
  const inherited = values(around);
  return Object.fromEntries(
    Object.entries(values(font)).map(([property, value]) => [
      property,
      value === inherited[property] ? 'inherit' : value,
    ]),
  );
}
