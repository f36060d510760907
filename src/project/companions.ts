import path from 'node:path';

// A companion is a gtkrc that one application reads after the theme. It lies in a folder beside `gtk-2.0/`.

const folderNameOf = (file: string): string => path.basename(path.dirname(path.resolve(file)));

/** Whether the file lies in a folder that is known to hold a companion. */
export const isKnownCompanion = (file: string): boolean => folderNameOf(file) === 'xfce-notify-4.0';

/** Where the theme would be, if the file's place allows it to be a companion. */
export function themeBefore(file: string): string | undefined {
  if (path.basename(file) !== 'gtkrc' || /^gtk(-[\d.]+)?$/.test(folderNameOf(file))) return undefined;
  return path.join(path.dirname(file), '../gtk-2.0/gtkrc');
}
