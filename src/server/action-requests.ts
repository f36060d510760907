import {
  type ClientCapabilities,
  type CodeAction,
  type CodeActionParams,
  Command,
  type Connection,
  ErrorCodes,
  LSPErrorCodes,
  ResponseError,
  type ServerCapabilities,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import { ACTION_KINDS, codeActions } from './code-actions.js';
import { SOURCE } from './diagnostics.js';
import type { Workspace } from './workspace.js';

const APPLY_EDIT = `${SOURCE}.applyEdit`;

/** The argument of that command. The edit fits only this version of the document. */
interface PendingEdit {
  label: string;
  uri: string;
  version: number;
  edit: WorkspaceEdit;
}

/**
 * Answers requests for code actions. An editor that takes no edits in that answer gets commands in their place: it runs
 * the chosen one on the server, which then sends the edit.
 */
export function offerActions(
  connection: Connection,
  workspace: Workspace,
  client: ClientCapabilities,
): ServerCapabilities {
  function actionsFor(params: CodeActionParams): CodeAction[] {
    const open = workspace.use(params.textDocument.uri);
    return open ? codeActions(workspace.analysis, open, params) : [];
  }
  const versionOf = (uri: string): number | undefined => workspace.use(uri)?.document.version;

  if (client.textDocument?.codeAction?.codeActionLiteralSupport) {
    connection.onCodeAction(actionsFor);
    return { codeActionProvider: { codeActionKinds: ACTION_KINDS } };
  }

  connection.onCodeAction((params) => {
    const { uri } = params.textDocument;
    return (client.workspace?.applyEdit ? actionsFor(params) : []).map(({ title, edit }) =>
      Command.create(title, APPLY_EDIT, { label: title, uri, version: versionOf(uri), edit }),
    );
  });
  connection.onExecuteCommand(async ({ command, arguments: given }) => {
    const pending = given?.[0] as PendingEdit | undefined;
    if (command !== APPLY_EDIT || !pending?.edit)
      throw new ResponseError(
        ErrorCodes.InvalidParams,
        `The only command is ${APPLY_EDIT}, as a code action gives it.`,
      );
    if (versionOf(pending.uri) !== pending.version)
      throw new ResponseError(LSPErrorCodes.ContentModified, 'The file has changed since this was offered.');
    await connection.workspace.applyEdit({ label: pending.label, edit: pending.edit });
  });
  return { codeActionProvider: true, executeCommandProvider: { commands: [APPLY_EDIT] } };
}
