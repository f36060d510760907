import { Chalk, type ChalkInstance } from 'chalk';
import type { Finding } from '../core/finding.js';
import { groupBy } from '../core/memo.js';
import { plural } from '../core/plural.js';
import { type FileReport, findingsIn, locate, shortened } from '../project/diagnostic.js';
import { codeFrame } from './code-frame.js';
import { printable } from './escape.js';
import { fixMark, total, totalsByRule } from './totals.js';

/** A report with more findings ends with a count for each rule. */
const LONGEST_SHORT_REPORT = 10;
/** After this many findings of one rule, only its fatal ones get a code frame. */
const MOST_FRAMES_OF_A_RULE = 20;

interface Placed {
  path: string;
  finding: Finding;
}

/** Findings with one cause. Only the first is shown, with their count. */
type Group = [Placed, ...Placed[]];

function groupByCause(reports: readonly FileReport[]): Group[] {
  const all = reports.flatMap(({ file, findings }) => findings.map((finding) => ({ path: file.path, finding })));
  const groups = groupBy(all, ({ finding }) => (finding.cause ? `${finding.severity} ${finding.cause}` : finding));
  return [...groups.values()];
}

function describeCause(group: Group): string {
  const files = new Set(group.map(({ path }) => path)).size;
  const spread = files > 1 ? ` in ${plural(files, 'file')}` : '';
  return `${shortened(group[0].finding.cause ?? '')} That is the cause of ${group.length} findings${spread}, of which this is the first.`;
}

async function describeGroup(group: Group, hasFrame: boolean, chalk: ChalkInstance): Promise<string> {
  const [{ path, finding }] = group;
  const { line, column, severity, fatal, rule, message } = locate(finding);
  const paint = { error: chalk.red, warning: chalk.yellow, info: chalk.blue }[severity].bold;
  const place = chalk.bold(`${printable(path)}:${line}:${column}`);
  return [
    `${place} ${paint(fatal ? 'fatal error' : severity)} ${chalk.dim(rule)}${chalk.cyan(fixMark(finding))}`,
    `  ${printable(message)}`,
    ...(group.length > 1 ? [`  ${printable(describeCause(group))}`] : []),
    ...(hasFrame ? await codeFrame(finding.origin, chalk.dim, paint) : []),
  ].join('\n');
}

export async function formatPretty(reports: readonly FileReport[], color: boolean): Promise<string> {
  const chalk = new Chalk({ level: color ? 1 : 0 });
  const timesTold = new Map<string, number>();
  const blocks: string[] = [];
  for (const group of groupByCause(reports)) {
    const { rule, fatal = false } = group[0].finding;
    const times = (timesTold.get(rule) ?? 0) + 1;
    timesTold.set(rule, times);
    blocks.push(await describeGroup(group, fatal || times <= MOST_FRAMES_OF_A_RULE, chalk));
  }
  if (findingsIn(reports).length > LONGEST_SHORT_REPORT) blocks.push(totalsByRule(reports));
  return `${[...blocks, total(reports)].join('\n\n')}\n`;
}
