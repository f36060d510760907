import {
  ErrorCodes,
  Message,
  type MessageStrategy,
  type MessageWriter,
  ResponseError,
  type ResponseMessage,
} from 'vscode-languageserver/node';

/**
 * Holds an editor to the protocol's order, which the library leaves to each server. Before `initialize` and after
 * `shutdown`, a request gets an error, and every notification but `exit` is dropped.
 */
export function inProtocolOrder(writer: MessageWriter): MessageStrategy {
  let phase: 'new' | 'running' | 'shut down' = 'new';

  function objectionTo(method: string): ResponseError | undefined {
    if (phase === 'shut down') return new ResponseError(ErrorCodes.InvalidRequest, 'The server is shut down.');
    if (phase === 'running' && method === 'initialize')
      return new ResponseError(ErrorCodes.InvalidRequest, 'The server is initialized already.');
    if (phase === 'new' && method !== 'initialize')
      return new ResponseError(ErrorCodes.ServerNotInitialized, 'Send `initialize` first.');
    return undefined;
  }

  return {
    handleMessage(message, next) {
      if (Message.isNotification(message) && phase !== 'running' && message.method !== 'exit') return;
      if (Message.isRequest(message)) {
        const error = objectionTo(message.method)?.toJson();
        if (error) return writer.write({ jsonrpc: '2.0', id: message.id, error } as ResponseMessage);
        phase = message.method === 'shutdown' ? 'shut down' : 'running';
      }
      return next(message);
    },
  };
}
