import { Refusal } from '../core/refusal.js';
import { didYouMean, nearest } from '../core/suggest.js';
import { xenoOptions } from '../engines/xeno/options.js';
import { RULES } from '../lint/rules/index.js';
import { describeOption, documentedOptions } from '../report/option-text.js';
import { ruleMarkdown } from '../report/rule-text.js';
import { EXIT } from './terminal.js';

function listRules(): string {
  const width = Math.max(...[...RULES.keys()].map(({ length }) => length));
  return [...RULES.values()]
    .map(({ name, severity, summary }) => `${name.padEnd(width)}  ${severity.padEnd(7)}  ${summary}`)
    .join('\n');
}

function listOptions(): string {
  const options = documentedOptions(xenoOptions);
  const width = Math.max(...options.map(([{ length }]) => length));
  return options.map(([name, { about }]) => `${name.padEnd(width)}  ${about}`).join('\n');
}

function describe(name: string): string {
  const rule = RULES.get(name);
  if (rule) return `# ${name}\n\n${ruleMarkdown(rule)}`;
  if (/^xeno(?:philia)?$/i.test(name)) return listOptions();
  // As it stands in a theme or in a rule's name: `shine[ACTIVE]`, `xeno/shine`.
  const option = name.replace(/^xeno\/|\[\w*\]$/g, '');
  const options = new Map(Object.entries(xenoOptions.options));
  const spec = options.get(option);
  if (spec) return `# ${option}\n\nAn option of the xeno engine.\n\n${describeOption(spec, xenoOptions)}`;

  const names = [...RULES.keys(), ...options.keys()];
  const near = nearest(name, names) ?? names.find((known) => known.includes(name));
  throw new Refusal(
    `There is no rule \`${name}\`, and no such option of Xenophilia.${didYouMean(near)} \`gtkrc-tools explain\` lists the rules, and \`gtkrc-tools explain xeno\` the options.`,
  );
}

export function explainCommand(name?: string): number {
  process.stdout.write(`${name === undefined ? listRules() : describe(name)}\n`);
  return EXIT.fine;
}
