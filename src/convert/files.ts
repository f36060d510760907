import type { Finding } from '../core/finding.js';
import type { Theme } from '../theme/model.js';
import { AssetFolder, embeddedAssets } from './declare/assets.js';
import type { Contents } from '../core/contents.js';
import { convertKeys } from './output/keys.js';
import { LinkedImages } from './output/linked-images.js';
import { lost } from '../project/losses.js';
import { TARGETS, type Target, per } from './places/place.js';
import { convertSettings } from './output/settings.js';
import { CUSTOM, DARK_STYLESHEET, KEYS, SETTINGS, STYLESHEET, VARIABLES_FOLDER, folderOf } from './output/paths.js';
import { headingFor, stamped } from '../project/stamp.js';
import { styleLosses } from './losses/styles.js';
import { type StylesheetOptions, type Stylesheets, buildStylesheets } from './stylesheets.js';

const DARK_NOTE = 'look when dark is preferred.';

/** With dark preferred, GTK 4 drops a theme that lacks this, and GTK 3 takes it from any other theme of the same name. */
export const DARK_IMPORT = stamped(`@import url("${STYLESHEET}");\n`, 'css', `The same ${DARK_NOTE}`);

/** Whether a `gtk-dark.css` was written along with its theme. People also put a lone stylesheet there. */
export const isDarkOfOurs = (text: string): boolean => text.slice(0, text.indexOf('\n')).includes(DARK_NOTE);

const EMPTY_CUSTOM = '/* Your own rules go here. They are loaded last, and gtkrc-tools never changes this file. */\n';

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

const importOf = (url: string): string => `\n@import url("${url}");\n`;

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

/** GTK takes a theme's stylesheet and settings from one folder, so the newer one repeats all of `gtk-4.0`. */
function addVariables(files: Output['files'], variables: string, darkVariables = variables): void {
  const older = folderOf('gtk4');
  for (const [name, own] of Object.entries({ [STYLESHEET]: variables, [DARK_STYLESHEET]: darkVariables })) {
    // The owner's rules come again, so that they can set the variables too.
    const css = importOf(`../${older}/${name}`) + own + importOf(`../${older}/${CUSTOM}`);
    files.set(`${VARIABLES_FOLDER}/${name}`, stamped(css, 'css', 'For GTK 4.16 and later.'));
  }
  const settings = files.get(`${older}/${SETTINGS}`);
  if (settings) files.set(`${VARIABLES_FOLDER}/${SETTINGS}`, settings);
}

/** The settings and key bindings are `main`'s, also when dark is preferred. */
export function themeFolder(main: Subject, dark: Subject | undefined, only: Target | undefined): Output {
  const { overridesOnly } = main.options;
  const targets = only ? [only] : TARGETS;
  const assets = new AssetFolder();
  const build = ({ theme, options }: Subject): Stylesheets =>
    buildStylesheets(theme, { ...options, targets: new Map(targets.map((target) => [target, assets])) });
  const [sheets, darkSheets] = [build(main), dark && build(dark)];
  const settings = convertSettings(main.theme, targets);
  const keys = convertKeys(main.theme, targets);

  const files: Output['files'] = new Map(assets.files);
  for (const [target, css] of sheets.css) {
    const [folder, lines, darkCss] = [folderOf(target), settings.lines[target], darkSheets?.css.get(target)];
    const hasKeys = target === 'gtk3' && keys.css;
    if (hasKeys) files.set(`${folder}/${KEYS}`, stamped(keys.css, 'css', 'Key bindings for GTK 3.'));
    if (lines.length) files.set(`${folder}/${SETTINGS}`, stamped(['[Settings]', ...lines, ''].join('\n'), 'ini'));
    if (!overridesOnly) files.set(`${folder}/${CUSTOM}`, EMPTY_CUSTOM);
    const [first, last] = [hasKeys ? importOf(KEYS) : '', overridesOnly ? '' : importOf(CUSTOM)];
    files.set(`${folder}/${STYLESHEET}`, stylesheet([first, ...css, last], noteFor(target)));
    const darkSheet = darkCss ? stylesheet([first, ...darkCss, last], `The ${DARK_NOTE}`) : DARK_IMPORT;
    if (!overridesOnly) files.set(`${folder}/${DARK_STYLESHEET}`, darkSheet);
  }
  if (sheets.variables) addVariables(files, sheets.variables, darkSheets?.variables);
  for (const [{ themeFolder: folder, name: title }, css] of sheets.ofApplications)
    files.set(`${folder}/${STYLESHEET}`, stamped(css.join(''), 'css', `A stylesheet for ${title}.`));

  const losses = [...styleLosses(sheets, main.options), ...settings.losses, ...keys.losses];
  const darkLosses = dark && darkSheets ? [...styleLosses(darkSheets, dark.options)] : [];
  return { files, losses: [losses, darkLosses], scopes: sheets.scopes };
}
