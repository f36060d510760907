import {
  type ClientCapabilities,
  CompletionItemKind,
  type Connection,
  type MarkupContent,
  MarkupKind,
  type ServerCapabilities,
  type TextDocumentIdentifier,
} from 'vscode-languageserver';
import { offerActions } from './action-requests.js';
import { editsTowards } from './code-actions.js';
import { completionAt, TRIGGER_CHARACTERS } from './completion/complete.js';
import { definitions } from './definition.js';
import { explanationAt } from './hover.js';
import type { Positions } from './positions.js';
import { colorPresentations, documentColors } from './swatches.js';
import type { View } from './view.js';
import type { Workspace } from './workspace.js';

interface Target {
  /** The file in the nearest theme that reads it. */
  view: View;
  views: View[];
  positions: Positions;
}

function markup(markdown: string, formats: readonly MarkupKind[] = []): MarkupContent {
  if (formats.includes(MarkupKind.Markdown)) return { kind: MarkupKind.Markdown, value: markdown };
  return { kind: MarkupKind.PlainText, value: markdown.replaceAll('`', '') };
}

/** Answers the editor's questions about an open file. For any other file the answers are empty. Gives what it can answer. */
export function answerRequests(
  connection: Connection,
  workspace: Workspace,
  client: ClientCapabilities,
): ServerCapabilities {
  function targetOf({ uri }: TextDocumentIdentifier): Target | undefined {
    const open = workspace.use(uri);
    const views = open ? workspace.analysis.viewsOf(open) : [];
    const [view] = views;
    return view && { view, views, positions: workspace.analysis.positionsIn(view.file) };
  }

  connection.onDocumentColor(({ textDocument }) => {
    const target = targetOf(textDocument);
    return target ? documentColors(target.view, target.positions) : [];
  });

  connection.onColorPresentation((params) => {
    const target = targetOf(params.textDocument);
    return target ? colorPresentations(target.view, target.positions, params) : [];
  });

  connection.onDefinition(({ textDocument, position }) => {
    const target = targetOf(textDocument);
    return target ? definitions(workspace.analysis, target.views, target.positions.offsetAt(position)) : [];
  });

  connection.onHover(({ textDocument, position }) => {
    const target = targetOf(textDocument);
    const explanation = target && explanationAt(target.views, target.positions.offsetAt(position));
    if (!explanation) return null;
    return {
      contents: markup(explanation.paragraphs.join('\n\n'), client.textDocument?.hover?.contentFormat),
      range: target.positions.rangeOf(explanation.span),
    };
  });

  connection.onCompletion(({ textDocument, position }) => {
    const target = targetOf(textDocument);
    const completion = target && completionAt(target.view, target.positions.offsetAt(position));
    if (!completion) return [];
    const range = target.positions.rangeOf(completion.span);
    const { completionItem, completionItemKind } = client.textDocument?.completion ?? {};
    return completion.proposals.map(({ description, text, kind, ...item }) => ({
      ...item,
      // An editor that lists no kinds knows only those up to `Reference`.
      kind: kind && (completionItemKind?.valueSet || kind <= CompletionItemKind.Reference) ? kind : undefined,
      documentation: description && markup(description, completionItem?.documentationFormat),
      textEdit: { range, newText: text ?? item.label },
    }));
  });

  connection.onDocumentFormatting(({ textDocument }) => {
    const open = workspace.use(textDocument.uri);
    const text = open && workspace.analysis.formattedText(open);
    return open && text !== undefined ? editsTowards(open, open.shown(text)) : [];
  });

  return {
    ...offerActions(connection, workspace, client),
    colorProvider: true,
    completionProvider: { triggerCharacters: TRIGGER_CHARACTERS },
    definitionProvider: true,
    documentFormattingProvider: true,
    hoverProvider: true,
  };
}
