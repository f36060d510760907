import path from 'node:path';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { CONFIG_NAME } from '../project/config.js';
import { Analysis } from './analysis.js';
import { OpenFile } from './open-file.js';

/** The open files, and their analysis for as long as nothing changes. */
export class Workspace {
  /** By URI, with the most recently used file last. */
  private readonly files = new Map<string, OpenFile>();
  private analysed?: Analysis;

  get analysis(): Analysis {
    return (this.analysed ??= new Analysis([...this.files.values()]));
  }

  /** The document was opened or changed. */
  update(document: TextDocument): void {
    const known = this.files.get(document.uri);
    const open = known?.document === document ? known : new OpenFile(document);
    // An editor that sends every file with `gtkrc` in its name sends the config too.
    if (path.basename(open.path) === CONFIG_NAME) return;
    open.noteText();
    this.close(document.uri);
    this.files.set(document.uri, open);
  }

  saved(uri: string): void {
    this.files.get(uri)?.noteSave();
    this.invalidate();
  }

  close(uri: string): void {
    this.files.delete(uri);
    this.invalidate();
  }

  invalidate(): void {
    this.analysed = undefined;
  }

  /** The file for a request. If it is also open under another name, its own text is the one that counts from now on. */
  use(uri: string): OpenFile | undefined {
    const open = this.files.get(uri);
    if (open && this.analysis.openFileOf(open) !== open) this.update(open.document);
    return open;
  }
}
