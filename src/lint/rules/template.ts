import type { Rule } from '../rule.js';

export const template: Rule = {
  name: 'template',
  severity: 'warning',
  summary: 'The file has placeholders for a build to fill in.',
  explanation: `GTK cannot read \`%BG%\`, \`@BG@\`, \`\${bg}\`, \`{{ bg }}\` or the like. Lint what the build generates, and list the
template under \`ignore\` in the config. In a generated file, this is a placeholder that the build has missed.

This finding replaces all others in the file. But a single placeholder may be a slip, so errors on other lines then
still show.`,
  example: {
    bad: `style "calm" { xthickness = %WIDTH% }
class "GtkWidget" style "calm"`,
    good: `style "calm" { xthickness = 2 }
class "GtkWidget" style "calm"`,
  },
};
