import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { Output } from '../../convert/files.js';
import { DARK_STYLESHEET, KEYS, SETTINGS, STYLESHEET, folderOf } from '../../convert/output/paths.js';
import type { Target } from '../../convert/places/place.js';
import { Refusal } from '../../core/refusal.js';
import { dataDirs } from '../data-dirs.js';
import { apply } from '../writing/apply.js';
import { planTheme } from '../writing/plan-theme.js';

type Files = Output['files'];

/** GTK forgets the old stylesheet when it reads a new one, but keeps settings and key bindings. */
export type Change = 'none' | 'look' | 'settings';

/** The names of images change with their contents, so the texts tell all. */
const textsOf = (files: Files, names: string[]): string =>
  JSON.stringify([...files].filter(([name]) => names.includes(path.basename(name))));

/** A theme in a temporary folder. */
export class ScratchTheme {
  /** Unlike any other, since the user's own folders of themes are searched first. */
  readonly name: string;
  private readonly root: string;
  private readonly folder: string;
  private files: Files = new Map();

  /** With `isDark`, applications get its dark variant. */
  constructor(private readonly isDark: boolean) {
    const temporary = path.resolve(os.tmpdir());
    if (temporary.includes(':'))
      throw new Refusal(`GTK cannot look for themes in ${temporary}. Set TMPDIR to a path without a colon.`);
    this.root = fs.mkdtempSync(path.join(temporary, 'gtkrc-preview-'));
    this.name = path.basename(this.root);
    this.folder = path.join(this.root, 'themes', this.name);
  }

  /** The variables that make an application use this theme. */
  get environment(): NodeJS.ProcessEnv {
    const selected = this.isDark ? `${this.name}:dark` : this.name;
    return { ...process.env, GTK_THEME: selected, XDG_DATA_DIRS: `${this.root}:${dataDirs()}` };
  }

  stylesheet(target: Target): string {
    return path.join(this.folder, folderOf(target), this.isDark ? DARK_STYLESHEET : STYLESHEET);
  }

  write(files: Files): Change {
    const differs = (...names: string[]): boolean => textsOf(files, names) !== textsOf(this.files, names);
    const settingsDiffer = differs(SETTINGS, KEYS);
    if (!settingsDiffer && !differs(STYLESHEET, DARK_STYLESHEET)) return 'none';
    apply(planTheme(this.folder, { files }, { sources: [], force: true }));
    this.files = files;
    return settingsDiffer ? 'settings' : 'look';
  }

  remove(): void {
    fs.rmSync(this.root, { recursive: true, force: true });
  }
}
