import { remember } from '../../../core/memo.js';
import type { Advice } from '../../../core/finding.js';
import { type Origin, textOf } from '../../../core/source.js';
import { withNear } from '../../../core/suggest.js';
import { clampings } from '../../../engines/xeno/clampings.js';
import { outOfRange } from '../../analysis/options.js';
import type { Rule } from '../../rule.js';
import { widgetsDrawnBy } from '../../analysis/engine-widgets.js';

const MOST_WIDGETS = 3;

/** `shine = 150` is most likely a percentage. */
function withPercentHint(message: string, origin: Origin): Advice {
  const [percent = ''] = /(?<=[\s=])(?:[1-9]\d|1\d\d|200)$/.exec(textOf(origin)) ?? [];
  const span = { start: origin.end - percent.length, end: origin.end };
  return withNear(message, percent && String(Number(percent) / 100), span);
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
    bad: `style "calm" {
  engine "xeno" { white = 1.3 }
}
class "GtkWidget" style "calm"`,
    good: `style "calm" {
  engine "xeno" { white = 1.3  shine = 1.2 }
}
class "GtkWidget" style "calm"`,
  },
  *check(context) {
    for (const use of context.theme.trace.options) {
      const problem = use.table.name === 'xeno' && use.spec.clampsLater && outOfRange(use);
      if (problem) yield problem;
    }

    /** For each assignment, the first widget with each outcome; the empty one is "not clamped". */
    const outcomes = new Map<Origin, Map<string, string>>();
    for (const { options, widget } of widgetsDrawnBy('xeno', context))
      for (const [origin, outcome] of clampings(options))
        remember(
          remember(outcomes, origin, () => new Map<string, string>()),
          outcome,
          () => widget,
        );
    for (const [origin, widgets] of outcomes) {
      const clamped = [...widgets].filter(([outcome]) => outcome).slice(0, MOST_WIDGETS);
      const message = clamped
        .map(([outcome, widget]) => (widgets.size > 1 ? `For ${widget}, ${outcome}` : outcome))
        .join(' ');
      if (message) yield { ...withPercentHint(message, origin), origin };
    }
  },
};
