import { isUtf8 } from 'node:buffer';
import { BadImage } from './picture.js';

/** What is not an element, by how it starts and ends. */
const ASIDES = [
  ['<!--', '-->'],
  ['<![CDATA[', ']]>'],
  ['<?', '?>'],
] as const;

const CONTENT = /[^<]+/y;
const BARE_AMPERSAND = /&(?!#?[\w.-]+;)/;
const NAME = /<(\/?)([\w:.-]+)/y;
const ATTRIBUTE = /\s+[\w:.-]+\s*=\s*(?:"[^"<]*"|'[^'<]*')/y;
const TAG_END = /\s*(\/?)>/y;
const DOCTYPE = /<!DOCTYPE[^>[]*(?:\[[^\]]*\]\s*)?>/y;

/** Throws unless the text is one `svg` element whose tags are whole and paired, since GTK would warn about it. */
function assertWellFormed(text: string): void {
  const open: string[] = [];
  let [at, roots] = [0, 0];
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = at;
    const found = pattern.exec(text);
    if (found) at = pattern.lastIndex;
    return found;
  };
  while (at < text.length) {
    const content = take(CONTENT)?.[0] ?? '';
    if (open.length ? BARE_AMPERSAND.test(content) : content.trim()) throw new BadImage('is damaged');
    if (at === text.length) break;
    const aside = ASIDES.find(([start]) => text.startsWith(start, at));
    if (aside) {
      const end = text.indexOf(aside[1], at + aside[0].length);
      if (end < 0) throw new BadImage('is cut short');
      at = end + aside[1].length;
    }
    if (aside || take(DOCTYPE)) continue;
    const [, isClosing, name = ''] = take(NAME) ?? [];
    while (take(ATTRIBUTE));
    const end = name && take(TAG_END);
    if (!end || (isClosing ? open.pop() !== name : !open.length && roots++)) throw new BadImage('is damaged');
    if (!isClosing && !open.length && !/^(\w+:)?svg$/.test(name)) throw new BadImage('is not an SVG file');
    if (!isClosing && !end[1]) open.push(name);
  }
  if (open.length || !roots) throw new BadImage('is cut short');
}

/** The text of an SVG file, fit to be written as UTF-8. */
export function decodeSvg(bytes: Buffer): string {
  const text = bytes.toString(isUtf8(bytes) ? 'utf8' : 'latin1').replace(/^\ufeff?\s*/, '');
  assertWellFormed(text);
  return text.replace(/^(<\?xml[^>]*?encoding\s*=\s*["'])[\w-]+/, '$1UTF-8');
}
