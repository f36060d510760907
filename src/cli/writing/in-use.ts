import path from 'node:path';
import { unescape } from 'node:querystring';
import postcss from 'postcss';
import { topOf } from '../../convert/output/paths.js';
import { attempt } from '../../core/attempt.js';
import { groupBy } from '../../core/memo.js';
import { entriesOf, realPath } from '../../project/files.js';
import type { OutputFolder } from './output-folder.js';
import { APPLICATION_FOLDERS } from './ownership.js';

/** In a value of CSS: what is between two quotes, or between `url(` and `)`. */
const PATH_IN_CSS = /"([^"\\]*(?:\\.[^"\\]*)*)"|'((?:\\.|[^'\\])*)'|url\(\s*((?:\\.|[^"'\\)])*?)\s*\)/gis;

const withoutEscapes = (text: string): string =>
  text.replace(/\\([\da-f]{1,6})\s?|\\(.)/gis, (_, hex, char?: string) => char ?? String.fromCharCode(+`0x${hex}`));

/** The values of its declarations and `@import`s. GTK reads on after a mistake, so then all the text counts. */
function valuesIn(css: string): string[] {
  const values: string[] = [];
  const root = attempt(() => postcss.parse(css, { map: false }), undefined);
  root?.walkDecls(({ value }) => void values.push(value));
  root?.walkAtRules(({ params }) => void values.push(params));
  return root ? values : css.split(/\n|(?=url\()/i);
}

/** The paths that a stylesheet names. Each comes twice, since GTK reads `%20` as a space in only some of them. */
const pathsInCss = (css: string): string[] =>
  valuesIn(css)
    .flatMap((value) => [...value.matchAll(PATH_IN_CSS)].map((match) => withoutEscapes(match.slice(1).join(''))))
    .flatMap((url) => [url, unescape(url.replace(/^file:(\/\/[^/]*)?|[?#].*/gi, ''))]);

/** In a gtkrc or in XML, anything between quotes, brackets and slashes may be a file's name. */
const namesInText = (text: string): string[] =>
  [...text.split(/["/]/), ...text.split(/['/()]/)].map((name) => name.trim());

/** The output may be a whole repository, so beyond `tops` this finds only `cinnamon/cinnamon.css` and its like. */
const filesToRead = (folder: OutputFolder, tops: ReadonlySet<string>): string[] =>
  entriesOf(folder.root).flatMap(({ name: top }) =>
    top.startsWith('gtk') || tops.has(top)
      ? folder.filesBelow(top)
      : [top, ...entriesOf(folder.at(top)).map(({ name }) => `${top}/${name}`)].filter((name) => name.endsWith('.css')),
  );

/** `going` without what the files that stay use, directly or through others. `replaced` are the files written anew. */
export function withoutUsed(folder: OutputFolder, going: readonly string[], replaced: ReadonlySet<string>): string[] {
  const [unused, seen, base] = [new Set(going), new Set<string>(), path.resolve(folder.at('.'))];
  // An image or a gtkrc is known by its last name, as the path to it may be that of the installed theme.
  const knownByName = going.filter((name) => !/\.(css|ini)$/.test(name));
  const byLastName = groupBy(knownByName, (name) => path.basename(name));

  const present = filesToRead(folder, new Set([...APPLICATION_FOLDERS, ...going.map(topOf)]));
  const queue = present.filter((name) => !unused.has(name));
  for (const name of queue) {
    // A stylesheet that is a link takes its relative paths from where the link is.
    const file = path.join(realPath(path.dirname(folder.at(name))), path.basename(name));
    if (replaced.has(name) || seen.has(file)) continue;
    seen.add(file);
    unused.delete(path.relative(folder.root, realPath(file)));
    const [text, isCss] = [/\.(png|jpe?g|xpm)$/.test(name) ? '' : folder.text(name), name.endsWith('.css')];
    for (const used of new Set(isCss ? pathsInCss(text) : namesInText(text))) {
      queue.push(...(byLastName.get(path.basename(used)) ?? []));
      if (isCss) queue.push(path.relative(base, path.resolve(base, name, '..', used)));
    }
  }
  return [...unused];
}
