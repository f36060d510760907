import type { Contents } from '../../core/contents.js';
import { stamped } from '../../project/stamp.js';
import { ASSET_FOLDER } from '../declare/assets.js';
import type { ThemeOnly } from '../sheet/libadwaita.js';
import { CUSTOM, DARK_STYLESHEET, SETTINGS, STYLESHEET, folderOf } from './paths.js';

/**
 * GTK loads a selected theme from the latest of these that is no newer than itself. They import `gtk-4.0`, and add what
 * must stay out of it: people also link that folder into `~/.config`, and every GTK 4 must read it without a warning.
 */
export const VERSION_FOLDERS = ['gtk-4.2', 'gtk-4.16', 'gtk-4.20'] as const;

/** The owner's rules for wherever `gtk-4.0/gtk.css` is loaded. nwg-look links `assets` along with it, but no `custom.css`. */
export const LINKED_CUSTOM = `${ASSET_FOLDER}/${CUSTOM}`;

const EMPTY_CUSTOM = `/* Your own rules go here. They are loaded last, and gtkrc-tools never changes this file.
   Those that should also work from ~/.config/gtk-4.0, for libadwaita, go in ${LINKED_CUSTOM}. */\n`;

export const importOf = (url: string): string => `\n@import url("${url}");\n`;

/** Adds them, and the `custom.css` that only they import, to a theme's `files`, which have the rest of `gtk-4.0`. */
export function addVersionFolders(files: Map<string, Contents>, light: ThemeOnly, dark?: ThemeOnly): void {
  const [base, [selected, withVariables, withMedia]] = [folderOf('gtk4'), VERSION_FOLDERS];
  const add = (folder: string, name: string, css: string): void => {
    files.set(`${folder}/${name}`, stamped(css, 'css', `For GTK ${folder.slice('gtk-'.length)} and later.`));
    // GTK takes a theme's settings from the folder of its stylesheet.
    const settings = files.get(`${base}/${SETTINGS}`);
    if (settings) files.set(`${folder}/${SETTINGS}`, settings);
  };
  files.set(`${base}/${CUSTOM}`, EMPTY_CUSTOM);
  const owners = [LINKED_CUSTOM, CUSTOM].map((name) => importOf(`../${base}/${name}`)).join('');
  const looks = { [STYLESHEET]: light, [DARK_STYLESHEET]: dark ?? light };
  for (const [name, { rules, variables }] of Object.entries(looks)) {
    add(selected, name, importOf(`../${base}/${name}`) + rules + owners);
    add(withVariables, name, variables + importOf(`../${selected}/${name}`));
  }
  if (!dark) return;
  // `gtk-interface-color-scheme` does not make GTK load gtk-dark.css. It only answers this query.
  const whenLight = importOf(`../${withVariables}/${STYLESHEET}`);
  const whenDark = importOf(`../${withVariables}/${DARK_STYLESHEET}`);
  const query = '(prefers-color-scheme: dark)';
  add(withMedia, STYLESHEET, `\n@media not ${query} {${whenLight}}\n\n@media ${query} {${whenDark}}\n`);
  add(withMedia, DARK_STYLESHEET, whenDark);
}
