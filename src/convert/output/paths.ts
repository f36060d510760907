import path from 'node:path';
import { type Target, per } from '../places/place.js';

export const STYLESHEET = 'gtk.css';
export const DARK_STYLESHEET = 'gtk-dark.css';
/** For the rules that the theme's owner adds by hand. No conversion changes it. */
export const CUSTOM = 'custom.css';
export const KEYS = 'gtk-keys.css';
export const SETTINGS = 'settings.ini';
export const INDEX = 'index.theme';

export const folderOf = (target: Target): string => per(target, 'gtk-3.0', 'gtk-4.0');

/** The file or folder at the top of a theme that a path within it starts with. */
export const topOf = (name: string): string => name.split('/', 1)[0] as string;

/** For absolute paths. A folder is within itself. */
export const isWithin = (file: string, folder: string): boolean =>
  (file + path.sep).startsWith(path.join(folder, path.sep));
