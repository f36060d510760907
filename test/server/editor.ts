import { spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { createMessageConnection } from 'vscode-languageserver/node';
import { BIN, folderWith } from '../lint/helpers.js';

/** Stands for the cursor in a test's text. */
const CURSOR = '‸';
const CAPABLE = {
  textDocument: {
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ['quickfix', 'source'] } } },
    hover: { contentFormat: ['markdown'] },
    completion: { completionItem: { documentationFormat: ['markdown'] } },
  },
};

export const eventually = (get) => expect.poll(get, { timeout: 30_000, interval: 10 });

/** A client of the built command. Files are named from the folder that `withFiles` made last. */
export class Editor {
  readonly process = spawn(process.execPath, [BIN, 'server', '--stdio'], { env: {} });
  readonly connection = createMessageConnection(this.process.stdout, this.process.stdin);
  readonly exited = new Promise((resolve) => this.process.on('exit', resolve));
  /** What the server has shown to the user, or printed. */
  messages: string[] = [];
  folder = '';
  private readonly published = new Map();
  private readonly documents = new Map<string, TextDocument>();
  private version = 0;
  private onPublish = () => {};

  constructor() {
    this.process.stderr.on('data', (chunk) => this.messages.push(String(chunk)));
    this.connection.onNotification('window/showMessage', ({ message }) => void this.messages.push(message));
    this.connection.onNotification('window/logMessage', ({ message }) => void this.messages.push(message));
    this.connection.onNotification('textDocument/publishDiagnostics', (params) => {
      this.published.set(params.uri, params);
      this.onPublish();
    });
    this.connection.listen();
  }

  async start(capabilities: object = CAPABLE) {
    const result = await this.connection.sendRequest('initialize', { processId: null, rootUri: null, capabilities });
    await this.connection.sendNotification('initialized', {});
    return result;
  }

  async stop() {
    await this.connection.sendRequest('shutdown');
    await this.connection.sendNotification('exit');
    return this.exited;
  }

  withFiles(files: Record<string, string | Uint8Array>) {
    this.folder = folderWith(files);
  }

  pathOf = (name: string) => path.join(this.folder, name);
  uriOf = (name: string) => (/^\w+:/.test(name) ? name : pathToFileURL(this.pathOf(name)).href);
  documentOf = (name: string) => this.documents.get(this.uriOf(name));

  /** Opens the file or replaces its text, and waits for its diagnostics. Gives the position of the cursor. */
  async type(name: string, marked = fs.readFileSync(this.pathOf(name), 'utf8')) {
    const [uri, text, version] = [this.uriOf(name), marked.replace(CURSOR, ''), ++this.version];
    const checked = this.checked(uri, version);
    const sent = this.documents.has(uri)
      ? this.notify('didChange', { textDocument: { uri, version }, contentChanges: [{ text }] })
      : this.notify('didOpen', { textDocument: { uri, version, text, languageId: 'gtkrc' } });
    this.documents.set(uri, TextDocument.create(uri, 'gtkrc', version, text));
    await Promise.all([sent, checked]);
    return this.documentOf(name).positionAt(Math.max(0, marked.indexOf(CURSOR)));
  }

  /** Sends the edits as an editor does that has applied them: one by one, the last first. */
  async apply(name: string, edits) {
    const [uri, version] = [this.uriOf(name), ++this.version];
    const contentChanges = edits.toReversed().map(({ range, newText }) => ({ range, text: newText }));
    const checked = this.checked(uri, version);
    await this.notify('didChange', { textDocument: { uri, version }, contentChanges });
    await checked;
    return TextDocument.update(this.documentOf(name), contentChanges, version).getText();
  }

  async close(name: string) {
    this.documents.delete(this.uriOf(name));
    await this.notify('didClose', { textDocument: { uri: this.uriOf(name) } });
  }

  async closeAll() {
    for (const uri of [...this.documents.keys()]) await this.close(uri);
    this.messages = [];
  }

  notify = (method: string, params) => this.connection.sendNotification(`textDocument/${method}`, params);

  ask = (method: string, name: string, params = {}) =>
    this.connection.sendRequest(`textDocument/${method}`, { textDocument: { uri: this.uriOf(name) }, ...params });

  /** Types the text, and asks at its cursor. */
  async askAt(method: string, name: string, marked: string) {
    return this.ask(method, name, { position: await this.type(name, marked) });
  }

  diagnosticsOf = (name: string) => this.published.get(this.uriOf(name))?.diagnostics ?? [];
  rulesOf = (name: string) => this.diagnosticsOf(name).map(({ code }) => code);
  textIn = (name: string, range) => this.documentOf(name).getText(range);

  private async checked(uri: string, version: number) {
    await new Promise<void>((resolve) => {
      this.onPublish = () => this.published.get(uri)?.version === version && resolve();
    });
    // The answer comes after the diagnostics of the other files.
    await this.ask('documentColor', 'untitled:none');
  }
}

/** One server for all tests of a file, with nothing open at the start of each. */
export function sharedEditor() {
  const editor = new Editor();
  beforeAll(() => editor.start());
  afterEach(() => editor.closeAll());
  afterAll(() => editor.stop());
  return editor;
}
