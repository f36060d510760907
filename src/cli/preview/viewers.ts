import fs from 'node:fs';
import path from 'node:path';
import type { Target } from '../../convert/places/place.js';
import { succeeds } from '../../core/attempt.js';
import { Refusal } from '../../core/refusal.js';
import { isFile } from '../../project/files.js';

export interface Viewer {
  program: string;
  target: Target;
  /** Where its window is on the session bus, if it has a `dark` action there. */
  windowPath?: string;
}

/** GTK's own programs for looking at widgets, the best first. */
const VIEWERS: readonly Viewer[] = [
  { program: 'gtk3-widget-factory', target: 'gtk3', windowPath: '/org/gtk/WidgetFactory/window/1' },
  { program: 'gtk3-demo', target: 'gtk3' },
  { program: 'gtk4-widget-factory', target: 'gtk4', windowPath: '/org/gtk/WidgetFactory4/window/1' },
  { program: 'gtk4-demo', target: 'gtk4' },
];

const PACKAGES: Record<Target, string> = { gtk3: 'gtk-3-examples', gtk4: 'gtk-4-examples' };

const packageOf = (target: Target): string => `On Debian and Ubuntu, install the package ${PACKAGES[target]}`;

const isExecutable = (file: string): boolean => isFile(file) && succeeds(() => fs.accessSync(file, fs.constants.X_OK));

function isInstalled(program: string): boolean {
  const folders = (process.env.PATH ?? '/usr/bin:/bin').split(path.delimiter);
  return folders.some((folder) => isExecutable(path.join(folder, program)));
}

export const viewerNamed = (program: string): Viewer | undefined =>
  VIEWERS.find((viewer) => viewer.program === path.basename(program));

export function installedViewer(target: Target | undefined): Viewer {
  const suitable = VIEWERS.filter((viewer) => !target || viewer.target === target);
  const found = suitable.find(({ program }) => isInstalled(program));
  if (found) return found;
  const names = suitable.map(({ program }) => program).join(', ');
  throw new Refusal(
    `None of ${names} is installed. ${packageOf(target ?? 'gtk3')}, or name an application after \`--\`.`,
  );
}

export function cannotStart(program: string, { code, message }: NodeJS.ErrnoException): Refusal {
  if (code === 'EACCES') return new Refusal(`${program}: no permission to run it.`);
  if (code !== 'ENOENT') return new Refusal(`${program}: cannot be started: ${message}.`);
  const viewer = viewerNamed(program);
  return new Refusal(`${program}: no such program.${viewer ? ` ${packageOf(viewer.target)}.` : ''}`);
}
