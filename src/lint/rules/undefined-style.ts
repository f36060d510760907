import type { Rule } from '../rule.js';

export const undefinedStyle: Rule = {
  name: 'undefined-style',
  severity: 'error',
  summary: 'A pattern attaches a style that does not exist.',
  explanation: `A style must be defined above the \`widget\`, \`widget_class\` or \`class\` statement that attaches it, in the
same file or one read earlier. Otherwise GTK ignores the rest of the file.`,
  fix: 'moves the line below the style, unless it would pass another line that attaches one.',
  example: {
    needsAuthor: true,
    bad: `style "dock" { xthickness = 1 }
widget "*Tray*" style "docks"`,
    good: `style "dock" { xthickness = 1 }
widget "*Tray*" style "dock"`,
  },
};
