import { Refusal } from '../core/refusal.js';
import { didYouMean, listed, nearest } from '../core/suggest.js';
import { isHexColor, parseColorString } from '../gtk/color-string.js';
import type { Color } from '../gtk/color.js';
import type { Theme } from '../theme/model.js';

const FONT_SETTING = 'gtk-font-name';

/** Takes the colours as they would stand in `gtk-color-scheme`. */
export function parseScheme(scheme: Readonly<Record<string, string>>): Map<string, Color> {
  return new Map(
    Object.entries(scheme).map(([name, text]) => {
      const color = typeof text === 'string' && parseColorString(text);
      if (color) return [name, color];
      const advice = isHexColor(`#${text}`) ? didYouMean(`#${text}`) : ' Write `#rrggbb`, or a name such as `navy`.';
      throw new Refusal(`\`${text}\` is not a colour for \`${name}\`.${advice}`);
    }),
  );
}

/** Refuses a name that none of the themes has in its scheme. */
export function assertInScheme(wanted: Iterable<string>, themes: readonly Theme[]): void {
  const names = [...new Set(themes.flatMap(({ colorScheme }) => [...colorScheme.keys()]))];
  const unknown = [...wanted].filter((name) => !names.includes(name));
  if (!unknown.length) return;
  const start = `${themes[0]?.files[0]?.path} has no colour ${listed(unknown)}`;
  if (!names.length) throw new Refusal(`${start}, as it has no \`gtk-color-scheme\`.`);
  const near = didYouMean(nearest(unknown[0] as string, names));
  throw new Refusal(`${start} in its \`gtk-color-scheme\`.${near} It has ${listed(names, 'and', Infinity)}.`);
}

/** The fonts that a theme would put in place of the user's, as it names them. */
export function fontsOf({ styleAttachments, settings }: Theme): string[] {
  const setting = settings.get(FONT_SETTING)?.value;
  const ofStyles = styleAttachments.flatMap(
    ({ target }) => (target.fontset ?? target.font ?? target.fontName)?.value ?? [],
  );
  return [...new Set([...(setting?.kind === 'string' ? [setting.text] : []), ...ofStyles])];
}

export function removeFonts({ styles, styleAttachments, settings }: Theme): void {
  settings.delete(FONT_SETTING);
  for (const style of [...styles.values(), ...styleAttachments.map(({ target }) => target)])
    style.fontName = style.font = style.fontset = undefined;
}
