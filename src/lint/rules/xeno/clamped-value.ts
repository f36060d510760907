import { remember } from '../../../core/memo.js';
import type { Advice, Suggestion } from '../../../core/finding.js';
import { at, type Origin, textOf } from '../../../core/source.js';
import { withNear } from '../../../core/suggest.js';
import { clampings, headOf } from '../../../engines/xeno/clampings.js';
import { outOfRange } from '../../analysis/options.js';
import type { RuleContext } from '../../context.js';
import { inEngine } from '../../examples.js';
import type { Rule } from '../../rule.js';
import { xenoWidgets } from '../../analysis/engine-widgets.js';

const MOST_WIDGETS = 3;

/** `shine = 150` is most likely a percentage. */
function withPercentHint(message: string, origin: Origin): Advice {
  const [percent = ''] = /(?<=[\s=])(?:[1-9]\d|1\d\d|200)$/.exec(textOf(origin)) ?? [];
  const span = { start: origin.end - percent.length, end: origin.end };
  return withNear(message, percent && String(Number(percent) / 100), span);
}

/** Puts an assignment into the block at `origin`. The later line wins, so one with a state goes last, and any other first. */
function assign(context: RuleContext, { file, start }: Origin, assignment: string): Suggestion[] | undefined {
  const block = context.nodes('engine').find((each) => each.file === file && each.node.end > start);
  const { items = [] } = block?.node ?? {};
  const same = items.findLast((item) => assignment.startsWith(`${headOf(at(file, item))} `));
  const beside = same ?? items.at(assignment.includes('[') ? -1 : 0);
  if (!beside) return undefined;
  const gap = /\r?\n[ \t]*$/.exec(file.text.slice(Math.max(0, beside.start - 80), beside.start))?.[0] ?? ' ';
  const both = [assignment, textOf(at(file, beside))];
  const text = same ? assignment : (assignment.includes('[') ? both.reverse() : both).join(gap);
  return [{ title: `Write \`${assignment}\``, edits: [{ start: beside.start, end: beside.end, text }] }];
}

export const xenoClampedValue: Rule = {
  name: 'xeno/clamped-value',
  severity: 'warning',
  summary: 'Xenophilia clamps a factor or an alignment.',
  explanation: `\`shine\` runs from 1 to 2 and \`shade\` from 0 to 1. \`white\` cannot be below \`shine\`, nor \`black\` above
\`shade\`. So \`white = 1.3\` is raised to 1.5, the default \`shine\`, unless this style or another that matches the
same widgets lowers that. A gradient's factor runs from 0 to 2, and each number of \`align\` from 0 to 1.`,
  example: {
    dialect: 'gtk1',
    bad: inEngine('xeno', 'white = 1.3'),
    good: inEngine('xeno', 'white = 1.3  shine = 1.2'),
  },
  *check(context) {
    for (const use of context.theme.trace.options) {
      const problem = use.table.name === 'xeno' && use.spec.clampsLater && outOfRange(use);
      if (problem) yield problem;
    }

    /** For each assignment, the first widget with each outcome; the empty one is "not clamped". */
    const outcomes = new Map<Origin, Map<string, string>>();
    const remedies = new Map<Origin, string>();
    for (const { options, widget } of xenoWidgets(context))
      for (const [origin, { message, remedy }] of clampings(options)) {
        const widgets = remember(outcomes, origin, () => new Map<string, string>());
        if (!widgets.has(message)) widgets.set(message, widget);
        if (remedy) remedies.set(origin, remedy);
      }
    for (const [origin, widgets] of outcomes) {
      const clamped = [...widgets].filter(([outcome]) => outcome).slice(0, MOST_WIDGETS);
      const message = clamped
        .map(([outcome, widget]) => (widgets.size > 1 ? `For ${widget}, ${outcome}` : outcome))
        .join(' ');
      const remedy = clamped.length === 1 && remedies.get(origin);
      if (remedy) yield { message, origin, suggestions: assign(context, origin, remedy) };
      else if (message) yield { ...withPercentHint(message, origin), origin };
    }
  },
};
