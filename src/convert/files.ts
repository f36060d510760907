import { pathToFileURL } from 'node:url';
import type { Finding } from '../core/finding.js';
import type { Theme } from '../theme/model.js';
import { AssetFolder, LinkedAssets, embeddedAssets } from './declare/assets.js';
import type { Contents } from '../core/contents.js';
import { convertKeys } from './output/keys.js';
import { lost } from '../project/losses.js';
import { TARGETS, type Target, per } from './places/place.js';
import { convertSettings } from './output/settings.js';
import { DARK_STYLESHEET, KEYS, SETTINGS, STYLESHEET, VARIABLES_FOLDER, folderOf } from './output/paths.js';
import { headingFor, stamped } from '../project/stamp.js';
import { styleLosses } from './losses/styles.js';
import { type StylesheetOptions, type Stylesheets, buildStylesheets } from './stylesheets.js';

/** With dark preferred, GTK 4 drops a theme that lacks this, and GTK 3 takes it from any other theme of the same name. */
export const DARK_IMPORT = stamped(`@import url("${STYLESHEET}");\n`, 'css', 'The same look when dark is preferred.');

export interface Output {
  /** By their paths within the theme, each after those that it refers to. */
  files: Map<string, Contents>;
  losses: Finding[];
  scopes: Stylesheets['scopes'];
}

type OutputOptions = Omit<StylesheetOptions, 'targets'>;

const stylesheet = (css: string[], target: Target): string[] => [
  headingFor(css, 'css', `A stylesheet for ${per(target, 'GTK 3', 'GTK 4')}.`),
  ...css,
];

/** What a GTK 3 stylesheet loses by having no folder for its images. */
function* loneLosses(
  theme: Theme,
  { scopes, lacksImages }: Stylesheets,
  urls: ReadonlySet<string>,
): Generator<Finding> {
  // Without an engine, the ticks and arrows are nothing that the file has asked for.
  const engine = [...scopes.resolver.matched].find(({ target: style }) => style.engine?.name)?.target.engine;
  if (lacksImages && engine)
    yield lost(
      'lone-stylesheet',
      engine.origin,
      "A GTK 3 stylesheet on its own cannot hold images, so some marks are GTK's own. --out-dir keeps them all.",
    );
  const linked = theme.trace.images.find(({ path }) => path && urls.has(pathToFileURL(path).href));
  if (linked)
    yield lost(
      'lone-stylesheet',
      linked.origin,
      `The stylesheet links to ${urls.size > 1 ? 'this and other images where they lie' : 'this image where it lies'}, so it works on this machine only. --out-dir copies images.`,
    );
}

export function loneStylesheet(theme: Theme, target: Target, options: OutputOptions): Output {
  const linked = new LinkedAssets();
  const sheets = buildStylesheets(theme, {
    ...options,
    targets: new Map([[target, per(target, linked, embeddedAssets)]]),
  });
  const losses = [
    ...styleLosses(sheets, options),
    ...convertSettings(theme, []).losses,
    ...convertKeys(theme, []).losses,
    ...loneLosses(theme, sheets, linked.used),
  ];
  return {
    files: new Map([[STYLESHEET, stylesheet(sheets.css.get(target) ?? [], target)]]),
    losses,
    scopes: sheets.scopes,
  };
}

/** GTK takes a theme's stylesheet and settings from one folder, so the newer one repeats all of `gtk-4.0`. */
function addVariables(files: Output['files'], variables: string): void {
  const older = folderOf('gtk4');
  for (const name of [STYLESHEET, DARK_STYLESHEET]) {
    const css = `\n@import url("../${older}/${name}");\n${variables}`;
    files.set(`${VARIABLES_FOLDER}/${name}`, stamped(css, 'css', 'For GTK 4.16 and later.'));
  }
  const settings = files.get(`${older}/${SETTINGS}`);
  if (settings) files.set(`${VARIABLES_FOLDER}/${SETTINGS}`, settings);
}

export function themeFolder(theme: Theme, only: Target | undefined, options: OutputOptions): Output {
  const targets = only ? [only] : TARGETS;
  const assets = new AssetFolder();
  const sheets = buildStylesheets(theme, { ...options, targets: new Map(targets.map((target) => [target, assets])) });
  const settings = convertSettings(theme, targets);
  const keys = convertKeys(theme, targets);

  const files: Output['files'] = new Map(assets.files);
  for (const [target, css] of sheets.css) {
    const [folder, lines] = [folderOf(target), settings.lines[target]];
    const hasKeys = target === 'gtk3' && keys.css;
    if (hasKeys) files.set(`${folder}/${KEYS}`, stamped(keys.css, 'css', 'Key bindings for GTK 3.'));
    if (lines.length) files.set(`${folder}/${SETTINGS}`, stamped(['[Settings]', ...lines, ''].join('\n'), 'ini'));
    const imports = hasKeys ? [`\n@import url("${KEYS}");\n`] : [];
    files.set(`${folder}/${STYLESHEET}`, stylesheet([...imports, ...css], target));
    if (!options.overridesOnly) files.set(`${folder}/${DARK_STYLESHEET}`, DARK_IMPORT);
  }
  if (sheets.variables) addVariables(files, sheets.variables);
  for (const [{ themeFolder: folder, name: title }, css] of sheets.ofApplications)
    files.set(`${folder}/${STYLESHEET}`, stamped(css.join(''), 'css', `A stylesheet for ${title}.`));
  const losses = [...styleLosses(sheets, options), ...settings.losses, ...keys.losses];
  return { files, losses, scopes: sheets.scopes };
}
