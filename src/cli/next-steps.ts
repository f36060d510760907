import os from 'node:os';
import path from 'node:path';
import { CUSTOM, STYLESHEET, folderOf } from '../convert/output/paths.js';
import type { Target } from '../convert/places/place.js';
import { realPath } from '../project/files.js';
import type { Job } from './convert-jobs.js';
import { dataDirs } from './data-dirs.js';

export type Row = [label: string, text: string];

/** Quotes the text, if a shell would not take it as one word. */
const quoted = (text: string): string => (/^[\w./+:,@-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`);

/** Where GTK 3 and 4 look for themes. */
function themeFolders(): string[] {
  const { XDG_DATA_HOME } = process.env;
  const data = [XDG_DATA_HOME || path.join(os.homedir(), '.local/share'), ...dataDirs().split(':')];
  return [path.join(os.homedir(), '.themes'), ...data.map((folder) => path.join(folder, 'themes'))];
}

/** The command that selects a theme, by the desktop's name in `XDG_CURRENT_DESKTOP`. */
const SELECTING: Record<string, string> = {
  XFCE: 'xfconf-query -c xsettings -p /Net/ThemeName -s',
  MATE: 'gsettings set org.mate.interface gtk-theme',
  'X-Cinnamon': 'gsettings set org.cinnamon.desktop.interface gtk-theme',
  GNOME: 'gsettings set org.gnome.desktop.interface gtk-theme',
};

function selecting(name: string): string {
  const desktops = (process.env.XDG_CURRENT_DESKTOP ?? '').split(':');
  const start = Object.entries(SELECTING).find(([desktop]) => desktops.includes(desktop))?.[1];
  return start ? `${start} ${quoted(name)}` : `choose ${name} in your desktop's appearance settings`;
}

/** The user's own stylesheet, which GTK loads on top of any theme. */
const userStylesheet = (target: Target): string =>
  path.join(process.env.XDG_CONFIG_HOME || path.join(os.homedir(), '.config'), folderOf(target), STYLESHEET);

/** The flags that decide the look, to give another command the same. */
function tuningOf({ scheme = {}, noFonts, overlayScrollbars, windowBorder }: Job): string[] {
  const colors = Object.entries(scheme).flatMap(([name, color]) => ['--scheme', `${name}=${color}`]);
  const switches = [noFonts && '--no-fonts', overlayScrollbars && '--overlay-scrollbars'].flatMap((flag) => flag || []);
  return [...colors, ...switches, ...(windowBorder ? ['--window-border', windowBorder] : [])];
}

const command = (...words: string[]): string => ['gtkrc-tools', ...words].map(quoted).join(' ');

/** How to look at a theme that was written to `folder`, and how to put it to use. */
export function stepsForTheme(job: Job, folder: string): Row[] {
  const { input, target } = job;
  const name = path.basename(path.resolve(folder));
  const parent = realPath(path.dirname(path.resolve(folder)));
  const trying: Row = ['Try it', `GTK_THEME=${quoted(name)} ${target ?? 'gtk3'}-widget-factory`];
  const installing: Row = ['Install it', `mkdir -p ~/.themes && cp -ri ${quoted(path.resolve(folder))} ~/.themes/`];
  const previewing: Row = [
    'Try it',
    command('preview', input, ...tuningOf(job), ...(target === 'gtk4' ? ['--target', target] : [])),
  ];
  const later: Row[] = [
    ['Select it', selecting(name)],
    ['Tune it', `add your own rules to ${path.join(folder, folderOf(target ?? 'gtk3'), CUSTOM)}`],
  ];
  // Without -f, so that a stylesheet of the user's own is never lost.
  const [from, to] = [path.resolve(folder, folderOf('gtk4')), path.dirname(userStylesheet('gtk4'))].map(quoted);
  if (target !== 'gtk3')
    later.push(['For libadwaita', `mkdir -p ${to} && ln -s ${from}/${STYLESHEET} ${from}/assets ${to}`]);
  if (themeFolders().some((each) => realPath(each) === parent)) return [trying, ...later];
  return input === '-' ? [installing, trying, ...later] : [previewing, installing, ...later];
}

/** For a stylesheet that is no theme. `file` is where it was written, if anywhere. */
export function stepsForStylesheet(file: string | undefined, target: Target = 'gtk3'): Row[] {
  const loaded = userStylesheet(target);
  if (file !== undefined && realPath(file) === realPath(loaded)) return [['See it', 'start an application anew']];
  return [['Use it', `as ${loaded}, on top of any theme. \`--out-dir ~/.themes/NAME\` makes a theme to select`]];
}
