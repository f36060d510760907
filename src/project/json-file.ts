import { lineOf, positionOf } from '../core/position.js';
import { Refusal } from '../core/refusal.js';
import type { SourceFile } from '../core/source.js';

/** The keys and indexes that lead to a value, such as `['overrides', 0, 'files']`. */
export type JsonPath = readonly (string | number)[];

/** A value that is JSON, but not what the file should have there. */
export class WrongValue extends Refusal {
  constructor(
    message: string,
    readonly at: JsonPath,
  ) {
    super(message);
  }
}

const STRING = /"(?:[^"\\\n]|\\.)*"/.source;

/** Comments become blanks, so that every position stays as it is. */
const withoutComments = (text: string): string =>
  text.replace(new RegExp(`${STRING}|//.*|/\\*[^]*?(?:\\*/|$)`, 'g'), (token) =>
    token.startsWith('"') || (token.startsWith('/*') && !token.endsWith('*/')) ? token : token.replace(/./g, ' '),
  );

/** Where the key or list item at `wanted` starts, in a text that is valid JSON. */
function offsetOf(json: string, wanted: JsonPath): number {
  const path: (string | number)[] = [];
  let [previous, found] = ['', json.search(/\S/)];
  for (const { 0: token, index } of json.matchAll(new RegExp(`${STRING}|[\\w.+-]+|\\S`, 'g'))) {
    if (token === '}' || token === ']') path.pop();
    else if (['{', '[', ','].includes(previous)) {
      const last = path.pop();
      path.push(typeof last === 'number' ? last + 1 : (JSON.parse(token) as string));
      if (path.length === wanted.length && path.every((step, depth) => step === wanted[depth])) found = index;
    }
    if (token === '{' || token === '[') path.push(token === '[' ? -1 : '');
    previous = token;
  }
  return found;
}

function placeIn(file: SourceFile, offset: number): string {
  const { line, column } = positionOf(file, offset);
  return `${file.path}:${line}:${column}`;
}

/** Node's message gives an offset, where a person needs a line. */
function notJson({ message }: SyntaxError, file: SourceFile): string {
  const lineAt = (offset: number): string => `${file.path}:${lineOf(file, offset)}`;
  if (!file.text.trim()) return `${file.path}: This is not JSON: the file is empty.`;
  const conflict = /^<{7} /m.exec(file.text);
  if (conflict) return `${lineAt(conflict.index)}: This is not JSON: a merge has left a conflict here.`;
  const comment = /^[ \t]*#/m.exec(file.text);
  if (comment) return `${lineAt(comment.index)}: This is not JSON: start a comment with \`//\`, not \`#\`.`;
  const [, problem = message, offset] = /^(.*?)(?: in JSON)? at position (\d+)/s.exec(message) ?? [];
  return `${offset ? placeIn(file, Number(offset)) : file.path}: This is not JSON: ${problem}.`;
}

/** Parses JSON with comments, and hands the value to `check`, which throws if it is not right. Each refusal names the file. */
export function parseJsonFile<Checked>(contents: string, path: string, check: (value: unknown) => Checked): Checked {
  const file = { path, text: withoutComments(contents.replace(/^\uFEFF/, '')) };
  try {
    return check(JSON.parse(file.text));
  } catch (error) {
    if (error instanceof SyntaxError) throw new Refusal(notJson(error, file));
    const place = error instanceof WrongValue ? placeIn(file, offsetOf(file.text, error.at)) : path;
    throw new Refusal(`${place}: ${(error as Error).message}`);
  }
}
