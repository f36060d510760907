import type { Finding } from '../core/finding.js';
import { LIMITS } from '../core/limits.js';
import type { Origin } from '../core/source.js';

export interface Loss {
  name: string;
  summary: string;
  explanation: string;
}

const TABLE = {
  'application-class': [
    "A pattern names an application's own class, which CSS cannot select.",
    "GTK 3 and 4 select by node name and style class, not by the class of a widget. The converter knows the nodes of the Xfce and MATE desktops and of their file managers. A statement for any other application is left out, since a guess would restyle other widgets. To port it, find the application's nodes with the GTK Inspector and add a rule by hand.",
  ],
  'gone-application': [
    'A pattern names a program that is gone, or that has nothing left to select.',
    'No widget on a current desktop has this class or name, so nothing is missed. Whatever turns off `convert/application-class` or `convert/name-glob` turns this off too.',
  ],
  'name-glob': [
    'A glob over widget names is carried for the exact name only.',
    '`widget "*panel*"` matches every name that contains `panel`. CSS can select whole names only, so the rules are written for `#panel`.',
  ],
  'unmatched-pattern': [
    'A pattern matches nothing that CSS can select in GTK 3 and 4.',
    `The widget is gone (GtkCList, GtkRuler, GtkOptionMenu), or the pattern spells out a nesting that GTK 3 and 4 build in another way. A pattern with more than ${LIMITS.ancestors} containers or names is past a limit of the converter, and its message says so.`,
  ],
  'window-border': [
    'A part of the window border has no counterpart in a header bar.',
    'GTK has buttons to close, maximise and minimise a window, and always centres the title. The window manager still draws the whole border around the windows that it frames.',
  ],
  'broken-border': [
    'The window border cannot be read, so header bars do not wear it.',
    "The theme's `xfwm4` or `metacity-1` folder has a mistake, is past a limit, or needs a file outside the theme. Header bars then look like toolbars. `--window-border` chooses the other folder, or none.",
  ],
  'reduced-pattern': [
    'A theme has so many widget names or nestings that the later ones get less detail.',
    'A name or a nesting that restyles all that is inside it needs most of the stylesheet a second time, so there are limits, each above what any known theme needs. The message names the one that was reached. Past it, a name restyles only windows, event boxes and the text of labels, and a nesting is left out.',
  ],
  'style-property': [
    'A style property has no counterpart in CSS.',
    'It belongs to an application, to a widget that is gone, or to a part of the layout that GTK 3 and 4 do not leave to themes. One that is set to its default is not reported.',
  ],
  engine: [
    "An engine has no painter, so its widgets get GTK's stock look.",
    'Colours, fonts and sizes are kept. The shapes that the engine draws are not.',
  ],
  'engine-option': [
    'An engine option, or a pixmap image, is not used in the conversion.',
    'It is for a widget or an effect that GTK 3 and 4 do not have, or an earlier image always matches first. An option that is set to its default is not reported.',
  ],
  steppers: [
    'GTK 4 has no scrollbar steppers.',
    'The GTK 3 stylesheet has them. In GTK 4 the trough takes the whole length of the bar.',
  ],
  'stock-icon': [
    'Stock icons are not carried over.',
    'GTK 3 and 4 take their icons from the icon theme. To keep these, put them into an icon theme under their standard names.',
  ],
  setting: [
    'A setting is not carried over.',
    'Settings go into settings.ini, which only `--out-dir` writes. One that has no effect in GTK 3 or in GTK 4 is left out there, as are those that load code, run a command or choose another theme.',
  ],
  'key-binding': [
    'A key binding is not carried over.',
    'Key bindings are written for GTK 3, with `--out-dir` or `--overrides-only`. GTK 4 takes no key bindings from a theme.',
  ],
  image: [
    'An image cannot be read.',
    'It is damaged, or is not a PNG, JPEG, GIF, BMP, XPM, XBM or SVG file. It is not copied, and the widget is drawn without it.',
  ],
  'left-to-theme': [
    'With `--overrides-only`, a colour, an image or a thickness is not written.',
    'It shows only in bevels, lines or marks, and the theme underneath draws those. A conversion without that option keeps it.',
  ],
  'lone-stylesheet': [
    'A GTK 3 stylesheet on its own cannot hold images.',
    "GTK 3 reads no `data:` URL. On stdout or with `-o`, ticks and arrows are therefore GTK's own icons, and the theme's images are linked where they lie. `--out-dir` writes them all beside the stylesheet.",
  ],
} as const;

export type LossName = keyof typeof TABLE;

export const LOSSES: readonly Loss[] = Object.entries(TABLE).map(([name, [summary, explanation]]) => ({
  name: `convert/${name}`,
  summary,
  explanation,
}));

export const lost = (name: LossName, origin: Origin, message: string): Finding => ({
  rule: `convert/${name}`,
  severity: 'info',
  message,
  origin,
});
