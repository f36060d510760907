import os from 'node:os';
import path from 'node:path';
import type { Target } from '../convert/places/place.js';
import { realPath } from '../project/files.js';
import { dataDirs } from './data-dirs.js';

export type Row = [label: string, text: string];

/** One word for a shell. */
const quoted = (text: string): string => (/^[\w./+:,@-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`);

/** Where GTK 3 and 4 look for themes. */
function themeFolders(): string[] {
  const { XDG_DATA_HOME } = process.env;
  const data = [XDG_DATA_HOME || path.join(os.homedir(), '.local/share'), ...dataDirs().split(':')];
  return [path.join(os.homedir(), '.themes'), ...data.map((folder) => path.join(folder, 'themes'))];
}

/** By the names in `XDG_CURRENT_DESKTOP`. */
const SELECTING: Record<string, string> = {
  XFCE: 'xfconf-query -c xsettings -p /Net/ThemeName -s',
  MATE: 'gsettings set org.mate.interface gtk-theme',
  'X-Cinnamon': 'gsettings set org.cinnamon.desktop.interface gtk-theme',
  GNOME: 'gsettings set org.gnome.desktop.interface gtk-theme',
};

function selecting(name: string): string {
  const desktops = (process.env.XDG_CURRENT_DESKTOP ?? '').split(':');
  const command = Object.entries(SELECTING).find(([desktop]) => desktops.includes(desktop))?.[1];
  return command ? `${command} ${quoted(name)}` : `choose ${name} in your desktop's appearance settings`;
}

function previewing(input: string, target: Target | undefined): Row[] {
  if (input === '-') return [];
  return [['Try it', `gtkrc-tools preview ${quoted(input)}${target === 'gtk4' ? ' --target gtk4' : ''}`]];
}

/** How to look at a theme that was written to `folder`, and how to put it to use. */
export function stepsForTheme(input: string, folder: string, target: Target | undefined): Row[] {
  const name = path.basename(path.resolve(folder));
  const parent = realPath(path.dirname(path.resolve(folder)));
  const trying: Row = ['Try it', `GTK_THEME=${quoted(name)} ${target ?? 'gtk3'}-widget-factory`];
  const choosing: Row = ['Select it', selecting(name)];
  if (themeFolders().some((each) => realPath(each) === parent)) return [trying, choosing];

  const installing: Row = ['Install it', `mkdir -p ~/.themes && cp -ri ${quoted(path.resolve(folder))} ~/.themes/`];
  return input === '-' ? [installing, trying, choosing] : [...previewing(input, target), installing, choosing];
}

/** For a stylesheet that is no theme. `file` is where it was written, if anywhere. */
export function stepsForStylesheet(file: string | undefined, target: Target = 'gtk3'): Row[] {
  const own = `${target === 'gtk3' ? 'gtk-3.0' : 'gtk-4.0'}/gtk.css`;
  const config = process.env.XDG_CONFIG_HOME || path.join(os.homedir(), '.config');
  const loaded = path.join(config, own);
  if (file !== undefined && realPath(file) === realPath(loaded)) return [['See it', 'start an application anew']];
  return [['Use it', `as ${loaded}, on top of any theme. \`--out-dir ~/.themes/NAME\` makes a theme to select`]];
}
