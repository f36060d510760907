import type { Rule } from '../rule.js';

export const missingImage: Rule = {
  name: 'missing-image',
  severity: 'error',
  summary: 'An image is not found.',
  explanation: `GTK looks in each folder of \`pixmap_path\`, and then beside the gtkrc. Names are case-sensitive. Whatever
needed the image is drawn without it.`,
  example: {
    bad: `style "calm" {
  bg_pixmap[NORMAL] = "knbo.png"
}
class "GtkWidget" style "calm"`,
    good: `style "calm" {
  bg_pixmap[NORMAL] = "knob.png"
}
class "GtkWidget" style "calm"`,
  },
};
