import type { Finding } from '../core/finding.js';
import type { Theme } from '../theme/model.js';
import { AssetFolder, type Assets, embeddedAssets } from './declare/assets.js';
import type { Contents } from '../core/contents.js';
import { convertKeys } from './output/keys.js';
import { LinkedImages } from './output/linked-images.js';
import { lost } from '../project/losses.js';
import { TARGETS, type Target, per } from './places/place.js';
import { convertSettings } from './output/settings.js';
import { CUSTOM, DARK_STYLESHEET, KEYS, SETTINGS, STYLESHEET, folderOf } from './output/paths.js';
import { LINKED_CUSTOM, addVersionFolders, importOf } from './output/version-folders.js';
import { headingFor, stamped } from '../project/stamp.js';
import { styleLosses } from './losses/styles.js';
import { type StylesheetOptions, type Stylesheets, buildStylesheets } from './stylesheets.js';

const DARK_NOTE = 'look when dark is preferred.';

/** With dark preferred, GTK 4 drops a theme that lacks this, and GTK 3 takes it from any other theme of the same name. */
export const DARK_IMPORT = stamped(`@import url("${STYLESHEET}");\n`, 'css', `The same ${DARK_NOTE}`);

/** Whether a `gtk-dark.css` was written along with its theme. People also put a lone stylesheet there. */
export const isDarkOfOurs = (text: string): boolean => text.slice(0, text.indexOf('\n')).includes(DARK_NOTE);

const EMPTY_CUSTOM = '/* Your own rules go here. They are loaded last, and gtkrc-tools never changes this file. */\n';

const settingsFile = (lines: string[]): string => stamped(['[Settings]', ...lines, ''].join('\n'), 'ini');

/** GTK 2 always showed its scrollbars. */
const OWN_SCROLLBARS = 'gtk-overlay-scrolling=false';

/** The settings.ini of a theme whose gtkrc has no settings. */
export const SCROLLBAR_SETTINGS = settingsFile([OWN_SCROLLBARS]);

/** A theme, and how to convert it. */
export interface Subject {
  theme: Theme;
  options: Omit<StylesheetOptions, 'targets'>;
}

export interface Output {
  /** By their paths within the theme, each after those that it refers to. */
  files: Map<string, Contents>;
  /** Those of the theme, and then those of its dark variant. */
  losses: Finding[][];
  scopes: Stylesheets['scopes'];
}

const stylesheet = (css: string[], note: string): string[] => [headingFor(css, 'css', note), ...css];

const noteFor = (target: Target): string => `A stylesheet for ${per(target, 'GTK 3', 'GTK 4')}.`;

/** What a GTK 3 stylesheet loses by having no folder for its images. */
function* loneLosses(
  theme: Theme,
  { scopes, lacksImages }: Stylesheets,
  absolute: ReadonlySet<string>,
): Generator<Finding> {
  // Without an engine, the ticks and arrows are nothing that the file has asked for.
  const engine = [...scopes.resolver.matched].find(({ target: style }) => style.engine?.name)?.target.engine;
  if (lacksImages && engine)
    yield lost(
      'lone-stylesheet',
      engine.origin,
      "A GTK 3 stylesheet on its own cannot hold images, so some marks are GTK's own. --out-dir keeps them all.",
    );
  const linked = theme.trace.images.find(({ path }) => path && absolute.has(path));
  if (linked)
    yield lost(
      'lone-stylesheet',
      linked.origin,
      `The stylesheet links to ${absolute.size > 1 ? 'this and other images where they lie' : 'this image where it lies'}, so it works on this machine only. --out-dir copies images.`,
    );
}

/** `file` is where it will lie, if that is known. */
export function loneStylesheet({ theme, options }: Subject, target: Target, file?: string): Output {
  const linked = new LinkedImages(file);
  const sheets = buildStylesheets(theme, {
    ...options,
    targets: new Map([[target, per(target, linked, embeddedAssets)]]),
  });
  // Overrides become the user's own stylesheet, which is where GTK 3 looks for a user's keys.
  const keys = convertKeys(theme, options.overridesOnly ? [target] : []);
  const losses = [
    ...styleLosses(sheets, options),
    ...convertSettings(theme, []).losses,
    ...keys.losses,
    ...loneLosses(theme, sheets, linked.absolute),
  ];
  const css = stylesheet([...(sheets.css.get(target) ?? []), keys.css], noteFor(target));
  return { files: new Map([[STYLESHEET, css]]), losses: [losses], scopes: sheets.scopes };
}

/** Puts the images that a target uses into `files`. GTK 4's lie within its folder: from a link, `..` is the link's parent. */
function assetsOf(target: Target, all: AssetFolder, files: Output['files']): Assets {
  return {
    url: (image) => all.url(image),
    use(url, words) {
      const name = all.use(url, words).slice('../'.length);
      files.set(per(target, name, `${folderOf(target)}/${name}`), all.files.get(name) as Contents);
      return per(target, `../${name}`, name);
    },
  };
}

/** The settings and key bindings are `main`'s, also when dark is preferred. */
export function themeFolder(main: Subject, dark?: Subject, only?: Target, overlayScrollbars = false): Output {
  const { overridesOnly } = main.options;
  const targets = only ? [only] : TARGETS;
  const files: Output['files'] = new Map();
  const images = new AssetFolder();
  const assets = new Map(targets.map((target) => [target, assetsOf(target, images, files)]));
  const build = ({ theme, options }: Subject): Stylesheets => buildStylesheets(theme, { ...options, targets: assets });
  const [sheets, darkSheets] = [build(main), dark && build(dark)];
  const settings = convertSettings(main.theme, targets);
  const keys = convertKeys(main.theme, targets);

  for (const [target, css] of sheets.css) {
    const [folder, darkCss] = [folderOf(target), darkSheets?.css.get(target)];
    const lines = [...settings.lines[target], ...(overridesOnly || overlayScrollbars ? [] : [OWN_SCROLLBARS])];
    const hasKeys = target === 'gtk3' && keys.css;
    if (hasKeys) files.set(`${folder}/${KEYS}`, stamped(keys.css, 'css', 'Key bindings for GTK 3.'));
    if (lines.length) files.set(`${folder}/${SETTINGS}`, settingsFile(lines));
    const custom = per(target, CUSTOM, LINKED_CUSTOM);
    if (!overridesOnly) files.set(`${folder}/${custom}`, EMPTY_CUSTOM);
    const [first, last] = [hasKeys ? importOf(KEYS) : '', overridesOnly ? '' : importOf(custom)];
    files.set(`${folder}/${STYLESHEET}`, stylesheet([first, ...css, last], noteFor(target)));
    const darkSheet = darkCss ? stylesheet([first, ...darkCss, last], `The ${DARK_NOTE}`) : DARK_IMPORT;
    if (!overridesOnly) files.set(`${folder}/${DARK_STYLESHEET}`, darkSheet);
  }
  if (sheets.themeOnly) addVersionFolders(files, sheets.themeOnly, darkSheets?.themeOnly);
  for (const [{ themeFolder: folder, name: title }, css] of sheets.ofApplications)
    files.set(`${folder}/${STYLESHEET}`, stamped(css.join(''), 'css', `A stylesheet for ${title}.`));

  const losses = [...styleLosses(sheets, main.options), ...settings.losses, ...keys.losses];
  const darkLosses = dark && darkSheets ? [...styleLosses(darkSheets, dark.options)] : [];
  return { files, losses: [losses, darkLosses], scopes: sheets.scopes };
}
