import { TextDocument } from 'vscode-languageserver-textdocument';
import {
  type ClientCapabilities,
  type Connection,
  createConnection,
  DidChangeWatchedFilesNotification,
  PositionEncodingKind,
  StreamMessageWriter,
  TextDocuments,
  TextDocumentSyncKind,
} from 'vscode-languageserver/node';
import { VERSION } from '../core/version.js';
import { Checker } from './checker.js';
import { SOURCE } from './diagnostics.js';
import { inProtocolOrder } from './lifecycle.js';
import { answerRequests } from './requests.js';
import { Workspace } from './workspace.js';

/** The editor's watching is quicker than ours, and also sees a theme far away that comes to include an open file. */
function askToWatch(connection: Connection, client: ClientCapabilities): void {
  if (!client.workspace?.didChangeWatchedFiles?.dynamicRegistration) return;
  connection.client
    .register(DidChangeWatchedFilesNotification.type, { watchers: [{ globPattern: '**/*' }] })
    // Polling goes on either way.
    .catch(() => {});
}

/** Speaks the Language Server Protocol, and ends the process when the editor says so or goes away. */
export function serve(input: NodeJS.ReadableStream, output: NodeJS.WritableStream): void {
  const writer = new StreamMessageWriter(output);
  // Only if the library gets the stream itself does it end the process when the editor closes it.
  const connection = createConnection(input as never, writer, { messageStrategy: inProtocolOrder(writer) });
  const workspace = new Workspace();
  const checker = new Checker(connection, workspace);

  connection.onInitialize(({ capabilities }) => {
    const provided = answerRequests(connection, workspace, capabilities);
    connection.onInitialized(() => askToWatch(connection, capabilities));
    return {
      serverInfo: { name: SOURCE, version: VERSION },
      capabilities: {
        ...provided,
        positionEncoding: PositionEncodingKind.UTF16,
        textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
      },
    };
  });

  connection.onShutdown(() => checker.stop());

  const documents = new TextDocuments(TextDocument);
  documents.onDidOpen(({ document }) => checker.opened(document.uri));
  documents.onDidChangeContent(({ document }) => checker.changed(document));
  documents.onDidClose(({ document }) => checker.closed(document.uri));
  documents.onDidSave(({ document }) => checker.saved(document.uri));
  connection.onDidChangeWatchedFiles(() => checker.diskChanged());
  documents.listen(connection);
  connection.listen();
}
