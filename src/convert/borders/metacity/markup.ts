// marco reads its themes with GLib's parser, which takes more than XML allows.
import type { XmlElement } from '@rgrove/parse-xml';
import type { Origin, SourceFile } from '../../../core/source.js';
import { parseXml } from '../../../images/xml.js';
import { BrokenBorder } from '../folder.js';

/** Stands for `<` in an attribute. */
export const LESS_THAN = '\u2039';

/** For an offset that the parser gives. */
export type OriginAt = (offset: number, length: number) => Origin;

const blank = (text: string): string => text.replace(/[^\r\n]/g, ' ');

/** Takes `--` in a comment, a declaration anywhere, `<` in an attribute, and attributes with no space between them. */
export function parseMarkup(file: SourceFile): { root: XmlElement; originAt: OriginAt } {
  const addedSpaces: number[] = [];
  const text = file.text
    .replace(/<!--[^]*?(?:-->|$)|<\?[^]*?(?:\?>|$)|\ufeff/g, blank)
    // The parser counts code points, and an origin counts UTF-16 units.
    .replace(/[\ud800-\udfff]/g, '_')
    .replace(/(="[^"\n]*")(\w?)/g, (_, value: string, next: string, at: number) => {
      if (next) addedSpaces.push(at + value.length + addedSpaces.length);
      return value.replaceAll('<', LESS_THAN) + (next && ` ${next}`);
    });
  const originAt: OriginAt = (offset, length) => {
    const start = offset - (addedSpaces.findLastIndex((at) => at < offset) + 1);
    return { file, start, end: start + length };
  };
  try {
    return { root: parseXml(text), originAt };
  } catch (error) {
    const { pos = 0, message } = error as Error & { pos?: number };
    const reason = error instanceof RangeError ? 'it is nested too deeply' : message.replace(/ \(line [^]*/, '');
    throw new BrokenBorder(`This is not well-formed XML: ${reason}.`, originAt(pos, 0));
  }
}
