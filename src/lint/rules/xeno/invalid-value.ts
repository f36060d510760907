import type { Rule } from '../../rule.js';

export const xenoInvalidValue: Rule = {
  name: 'xeno/invalid-value',
  severity: 'error',
  summary: 'A Xenophilia option has an unknown keyword or state.',
  explanation: `Each option takes its own keywords: \`handle_knob\` has no \`dimple\`, for one. Only the four factors, \`in\`,
\`out\` and \`label\` take a \`[STATE]\`.`,
  fix: 'corrects the case of a keyword.',
  example: {
    dialect: 'gtk1',
    bad: `style "calm" {
  engine "xeno" { handle_knob = BUDS }
}
class "GtkWidget" style "calm"`,
    good: `style "calm" {
  engine "xeno" { handle_knob = buds }
}
class "GtkWidget" style "calm"`,
  },
};
