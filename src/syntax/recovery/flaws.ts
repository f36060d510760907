import type { Complaint } from '../cursor.js';
import { betweenQuotes } from '../literals.js';
import type { Token } from '../scanner.js';

export function describeFlaw({ flaw, text, start, end }: Token): Complaint {
  if (flaw === 'unclosed-comment') {
    return { message: 'This `/*` comment is never closed with `*/`.', start, end: start + 2 };
  }
  if (flaw === 'unclosed-quote') {
    return { message: 'A quote is missing on this line, so GTK reads the text after it as a string.', start, end };
  }
  if (flaw === 'doubled-quotes') {
    const fix = [{ start, end, text: text.slice(1, -1) }];
    return { message: 'The quotes around this string are doubled.', fix, start, end };
  }
  return {
    rule: 'typographic-quotes',
    message: 'GTK does not know typographic quotes. Write straight ones: `"`.',
    fix: [{ start, end, text: `"${betweenQuotes(text)}"` }],
    start,
    end,
  };
}

const UNSEEN: Readonly<Record<string, string>> = {
  '\u00a0': 'no-break space',
  '\ufeff': 'byte-order mark',
  '\u200b': 'zero-width space',
  '\f': 'form feed',
};

export const isUnseen = ({ text }: Token): boolean => /^[\p{C}\p{Z}]$/u.test(text);

/** A token as a message shows it. */
export function shown(token: Token): string {
  const { kind, text } = token;
  if (kind === 'end') return 'the end of the file';
  if (!isUnseen(token)) {
    const beginning = /^.{0,40}/u.exec(text)?.[0];
    return beginning === text ? `\`${text}\`` : `\`${beginning}…\``;
  }
  const code = (text.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
  return `${UNSEEN[text] ?? 'invisible character'} (U+${code})`;
}
