import type { Finding } from '../../core/finding.js';
import { cName, convertValue } from '../../gtk/convert-value.js';
import { SETTINGS } from '../../gtk/settings.js';
import { MAX_INT } from '../../gtk/value-types.js';
import type { PropertyValue } from '../../gtk/values.js';
import type { Theme } from '../../theme/model.js';
import { lost } from '../../project/losses.js';
import { TARGETS, type Target, per } from '../places/place.js';

const settingNames = (names: string): Set<string> => new Set(names.split(/\s+/).map((name) => `gtk-${name}`));

/** GTK 3 still accepts all of GTK 2's settings. GTK 4 warns about any but these. */
const KEPT_IN_GTK4 = settingNames(`alternative-button-order alternative-sort-arrows cursor-blink cursor-blink-time
  cursor-blink-timeout cursor-theme-name cursor-theme-size dnd-drag-threshold double-click-distance double-click-time
  enable-accels enable-animations enable-event-sounds enable-input-feedback-sounds entry-password-hint-timeout
  entry-select-on-focus error-bell font-name icon-theme-name im-module label-select-on-focus primary-button-warps-slider
  recent-files-max-age sound-theme-name split-cursor xft-antialias xft-dpi xft-hinting xft-hintstyle xft-rgba`);

/** These load GTK 2's modules, run a command, or would switch to another theme. */
const LEFT_OUT = settingNames('modules print-backends print-preview-command theme-name');

/** GTK 3 accepts these, and no longer acts on them. */
const IGNORED_BY_GTK3 =
  settingNames(`auto-mnemonics can-change-accels enable-tooltips fallback-icon-theme file-chooser-backend
  fontconfig-timestamp icon-sizes
  im-preedit-style im-status-style keynav-cursor-only keynav-wrap-around menu-bar-popup-delay menu-popdown-delay
  menu-popup-delay recent-files-limit scrolled-window-placement show-input-method-menu show-unicode-menu timeout-expand
  timeout-initial timeout-repeat tooltip-browse-mode-timeout tooltip-browse-timeout tooltip-timeout touchscreen-mode`);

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

export interface ConvertedSettings {
  /** The lines under `[Settings]`. */
  lines: Record<Target, string[]>;
  losses: Finding[];
}

/** `targets` are those that get a settings.ini: none for a lone stylesheet. */
export function convertSettings({ settings }: Theme, targets: readonly Target[]): ConvertedSettings {
  const result: ConvertedSettings = { lines: { gtk3: [], gtk4: [] }, losses: [] };
  for (const [name, { value, origin }] of settings) {
    // Its colours are in the stylesheet.
    if (name === 'gtk-color-scheme') continue;
    const text = iniValueOf(name, value);
    const lose = (why: string): number => result.losses.push(lost('setting', origin, `\`${name}\` ${why}.`));
    const heeding = TARGETS.filter((target) => per(target, !IGNORED_BY_GTK3.has(name), KEPT_IN_GTK4.has(name)));
    if (!SETTINGS.has(name)) lose("is none of GTK 2's own settings, so it is left out");
    else if (LEFT_OUT.has(name)) lose('is left out, as it would load code, run a command or choose another theme');
    else if (text === undefined) lose('has a value that GTK does not take, so it is left out');
    else if (!heeding.length) lose('has no effect in GTK 3 and 4, so it is left out');
    else if (!targets.length) lose('belongs in settings.ini, which only --out-dir writes');
    else {
      for (const target of heeding) result.lines[target].push(`${name}=${text}`);
      if (targets.includes('gtk4') && !heeding.includes('gtk4')) lose('is gone from GTK 4, so it counts in GTK 3 only');
    }
  }
  return result;
}
