import path from 'node:path';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { unlessRefused } from '../core/refusal.js';
import { isFolder } from '../project/files.js';
import { fileOfUri } from '../project/uris.js';
import { decode, encode } from '../syntax/encoding.js';
import { readBytes } from '../theme/reading/load.js';

const MARK = '\ufeff';
const LONE_LINE_FEED = /(?<!\r)\n/;

/**
 * The absolute path. A document that is no file gets a name that no file has. Such is `untitled:1`, and `file://`,
 * which Neovim sends for a buffer without a name.
 */
function pathOf(uri: string): string {
  const file = fileOfUri(uri);
  const namesFile = file && !file.includes('\0') && !file.endsWith(path.sep) && !isFolder(file);
  return namesFile ? file : path.resolve(`<${uri.replace(/[\\/]/g, '-')}>`);
}

const savedBytes = (file: string): Uint8Array => unlessRefused(() => readBytes(file)) ?? new Uint8Array();

/**
 * A file in the editor. Editors send decoded text, most of them without its byte-order mark, and some without its
 * carriage returns. They put all that back when they save, and GTK minds it, so it is taken from the file on disk.
 */
export class OpenFile {
  readonly path: string;
  /** The editor has sent a byte-order mark, so where there is none, the user took it out. */
  private sentMark = false;
  private sentReturns = false;
  /** Neovim does not send the text again when it is told to save with other line ends. */
  private dropsReturns = false;

  constructor(readonly document: TextDocument) {
    this.path = pathOf(document.uri);
  }

  /** To be called with each version of the text. */
  noteText(): void {
    this.sentMark ||= this.startsWithMark;
    this.sentReturns ||= this.document.getText().includes('\r');
  }

  /** To be called when the editor has saved it, which shows what the editor does to the text. */
  noteSave(): void {
    const saved = decode(savedBytes(this.path)).text;
    this.sentMark = this.startsWithMark;
    this.sentReturns = this.document.getText().includes('\r');
    this.dropsReturns = this.sentReturns && saved.includes('\n') && !saved.includes('\r');
  }

  get startsWithMark(): boolean {
    return this.document.getText().startsWith(MARK);
  }

  /** What the file would hold if it were saved now. */
  bytes(): Uint8Array {
    const saved = decode(savedBytes(this.path));
    let text = this.document.getText();
    if (this.dropsReturns) text = text.replaceAll('\r\n', '\n');
    if (!this.sentMark && saved.text.startsWith(MARK)) text = MARK + text;
    if (!this.sentReturns && saved.text.includes('\r\n') && !LONE_LINE_FEED.test(saved.text))
      text = text.replaceAll('\n', '\r\n');
    const bytes = encode(text, saved.encoding);
    return decode(bytes).text === text ? bytes : Buffer.from(text);
  }

  /** Text of the file as the editor would hold it. */
  shown(text: string): string {
    const unmarked = this.sentMark || !text.startsWith(MARK) ? text : text.slice(1);
    return this.sentReturns ? unmarked : unmarked.replaceAll('\r\n', '\n');
  }
}
