import type { Finding } from '../../core/finding.js';
import type { Sourced } from '../../core/source.js';
import { type TypedValue, cName, convertValue } from '../../gtk/convert-value.js';
import { SETTINGS } from '../../gtk/settings.js';
import { type StyleProperty, propertyAssignment, stylePropertiesOf } from '../../gtk/style-properties.js';
import { MAX_INT } from '../../gtk/value-types.js';
import type { PropertyValue } from '../../gtk/values.js';
import { Cascade } from '../../theme/cascade.js';
import type { Theme } from '../../theme/model.js';
import { lost } from '../../project/losses.js';
import { TARGETS, type Target, per } from '../places/place.js';

const settingNames = (names: string): Set<string> => new Set(names.split(/\s+/).map((name) => `gtk-${name}`));

/** GTK 4 acts on these, and warns about most of the others. */
const KEPT_IN_GTK4 = settingNames(`alternative-button-order alternative-sort-arrows cursor-blink cursor-blink-time
  cursor-blink-timeout cursor-theme-name cursor-theme-size dnd-drag-threshold double-click-distance double-click-time
  enable-animations enable-event-sounds enable-input-feedback-sounds entry-password-hint-timeout
  entry-select-on-focus error-bell font-name icon-theme-name im-module label-select-on-focus primary-button-warps-slider
  recent-files-max-age sound-theme-name split-cursor xft-antialias xft-dpi xft-hinting xft-hintstyle xft-rgba`);

/** These load GTK 2's modules, run a command, or would switch to another theme. */
const LEFT_OUT = settingNames('modules print-backends print-preview-command theme-name');

/** GTK 3 accepts these, and no longer acts on them. */
const IGNORED_BY_GTK3 =
  settingNames(`auto-mnemonics can-change-accels enable-tooltips fallback-icon-theme file-chooser-backend
  fontconfig-timestamp icon-sizes im-preedit-style im-status-style keynav-cursor-only keynav-wrap-around
  menu-bar-popup-delay menu-popdown-delay menu-popup-delay recent-files-limit scrolled-window-placement
  show-input-method-menu show-unicode-menu timeout-expand timeout-initial timeout-repeat toolbar-icon-size toolbar-style
  tooltip-browse-mode-timeout tooltip-browse-timeout tooltip-timeout touchscreen-mode`);

/** Under X11, GTK asks the desktop or the X resources for these, and has defaults that outrank any settings.ini. */
const FROM_X11 = settingNames('xft-antialias xft-dpi xft-hinting xft-hintstyle');

const INI_ESCAPES: Record<string, string> = { '\\': '\\\\', '\n': '\\n', '\r': '\\r', '\t': '\\t', ' ': '\\s' };

/** Keeps text on its line of a key file. */
export const iniValue = (text: string): string => text.replace(/^ |[\\\p{Cc}]/gu, (char) => INI_ESCAPES[char] ?? '');

function iniValueOf(name: string, written: PropertyValue): string | undefined {
  const type = SETTINGS.get(name);
  const conversion = type && convertValue(type, written);
  if (!conversion?.ok) return undefined;
  // GTK reads a number in settings.ini as a signed one.
  if (typeof conversion.value === 'number') return String(Math.min(conversion.value, MAX_INT));
  return type?.kind === 'enum' ? cName(type.enumeration, String(conversion.value)) : iniValue(String(conversion.value));
}

const onlyInFolder = (line: string): string => `which only --out-dir writes. The line for it is \`${line}\``;

export interface ConvertedSettings {
  /** The lines under `[Settings]`. */
  lines: Record<Target, string[]>;
  losses: Finding[];
}

/** A style property in GTK 2, and one setting for all widgets since. */
const CARET_WIDTH = 'cursor-aspect-ratio';

/** The caret's width in a plain entry, or else in a plain text view, becomes the setting. */
function addCaret(theme: Theme, targets: readonly Target[], { lines, losses }: ConvertedSettings): void {
  const assignments = new Set(
    theme.styleAttachments.flatMap(({ target: { properties } }) =>
      [...properties].filter(([key]) => key.endsWith(`::${CARET_WIDTH}`)).map(([, assignment]) => assignment),
    ),
  );
  if (!assignments.size) return;
  const property = stylePropertiesOf('GtkWidget').get(CARET_WIDTH) as StyleProperty;
  const widthOf = (assignment?: Sourced<PropertyValue>): TypedValue | undefined => {
    const conversion = assignment && convertValue(property.type, assignment.value);
    return conversion?.ok ? conversion.value : undefined;
  };
  const cascade = new Cascade(theme);
  const box = cascade.root(cascade.attachments).child({ type: 'GtkWindow' }).inside.child({ type: 'GtkVBox' }).inside;
  const [entry, view] = ['GtkEntry', 'GtkTextView'].map((type) =>
    widthOf(propertyAssignment(box.child({ type }).style.properties, type, property)),
  );
  const width = entry ?? view;
  const line = `gtk-${CARET_WIDTH}=${Number(Number(width).toFixed(3))}`;
  if (width !== undefined) for (const target of targets) lines[target].push(line);

  for (const assignment of assignments) {
    const lose = (why: string): number => losses.push(lost('style-property', assignment.origin, why));
    const own = widthOf(assignment) ?? property.type.default;
    if (own !== (width ?? property.type.default))
      lose('All widgets now share one width of the caret, which is taken from a plain entry or text view.');
    else if (!targets.length && own !== property.type.default)
      lose(`The caret's width now belongs in settings.ini, ${onlyInFolder(line)}.`);
  }
}

/** `targets` are those that get a settings.ini: none for a lone stylesheet. */
export function convertSettings(theme: Theme, targets: readonly Target[]): ConvertedSettings {
  const result: ConvertedSettings = { lines: { gtk3: [], gtk4: [] }, losses: [] };
  for (const [name, { value, origin }] of theme.settings) {
    // Its colours are in the stylesheet.
    if (name === 'gtk-color-scheme') continue;
    const text = iniValueOf(name, value);
    const lose = (why: string): number => result.losses.push(lost('setting', origin, `\`${name}\` ${why}.`));
    const heeding = TARGETS.filter((target) => per(target, !IGNORED_BY_GTK3.has(name), KEPT_IN_GTK4.has(name)));
    if (!SETTINGS.has(name)) lose("is none of GTK 2's own settings, so it is left out");
    else if (LEFT_OUT.has(name)) lose('is left out, as it would load code, run a command or choose another theme');
    else if (text === undefined) lose('has a value that GTK does not take, so it is left out');
    else if (!heeding.length) lose('has no effect in GTK 3 and 4, so it is left out');
    else if (!targets.length) lose(`belongs in settings.ini, ${onlyInFolder(`${name}=${text}`)}`);
    else {
      for (const target of heeding) result.lines[target].push(`${name}=${text}`);
      if (FROM_X11.has(name)) lose("is written, but under X11 only the desktop's font settings or X resources count");
      if (targets.includes('gtk4') && !heeding.includes('gtk4'))
        lose('has no effect in GTK 4, so it counts in GTK 3 only');
    }
  }
  addCaret(theme, targets, result);
  return result;
}
