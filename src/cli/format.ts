import { plural } from '../core/plural.js';
import { type FormatOptions, type FormatRun, runFormat } from '../format/run.js';
import { printable } from '../report/escape.js';
import { formatReports } from '../report/format.js';
import { encode } from '../syntax/encoding.js';
import { describeCopies, inputsOf, printDiffs, writeChanges } from './rewriting.js';
import { EXIT, fail, tell, wantsColor } from './terminal.js';

export interface FormatFlags extends FormatOptions {
  check?: boolean;
  diff?: boolean;
  stdinFilename?: string;
  color?: boolean;
}

const remarksOn = ({ templates, unbuilt, outside, copies, broken }: FormatRun): string[] => [
  ...[...templates, ...unbuilt].map((file) => `${file} is a template, and is left as it is.`),
  ...outside.map((file) => `${file} leads outside what you named, and is left as it is. Name it to format it.`),
  ...describeCopies(copies),
  ...(broken.length ? [`Left ${plural(broken.length, 'file')} with a syntax error unformatted.`] : []),
];

export async function formatCommand(args: string[], flags: FormatFlags): Promise<number> {
  const { inputs, piped } = await inputsOf(args, flags.stdinFilename);
  const run = runFormat(inputs, flags);
  const changes = run.formatted.flatMap(({ file, encoding, text }) =>
    text === file.text ? [] : { path: file.path, before: encode(file.text, encoding), after: encode(text, encoding) },
  );
  const onlyTells = flags.check || flags.diff;

  let changed = changes;
  if (flags.diff) await printDiffs(changes);
  else if (flags.check) for (const { path } of changes) process.stdout.write(`Would format ${printable(path)}\n`);
  else if (piped) process.stdout.write(changes[0]?.after ?? piped.contents);
  else changed = writeChanges(changes);

  if (run.broken.length)
    process.stderr.write(await formatReports(run.broken, 'pretty', wantsColor(process.stderr, flags.color)));
  run.refusals.forEach(fail);
  remarksOn(piped ? { ...run, outside: [] } : run).forEach(tell);
  const tidy = run.formatted.length - changes.length;
  const counts = [
    ...(changed.length ? [`${plural(changed.length, 'file')} ${onlyTells ? 'would be ' : ''}formatted`] : []),
    ...(tidy ? [`${plural(tidy, 'file')} already formatted`] : []),
  ];
  if (counts.length && !piped) tell(`${counts.join(', ')}.`);
  return run.broken.length || (onlyTells && changes.length) ? EXIT.findings : EXIT.fine;
}
