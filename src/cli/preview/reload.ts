// GTK watches no theme file, and reads the theme again only when the application's theme settings are set.
// The widget factories set them in their `dark` action, which is the one way to ask for that from outside.
import { execFile } from 'node:child_process';
import fs from 'node:fs';
import { promisify } from 'node:util';

const TIMEOUT_MS = 1000;
/** The application has just started, so only the newest connections to the bus are searched. */
const MOST_CONNECTIONS = 20;

async function call(destination: string, object: string, method: string, ...args: string[]): Promise<string> {
  const options = ['--session', '--dest', destination, '--object-path', object, '--method', method];
  const { stdout } = await promisify(execFile)('gdbus', ['call', ...options, ...args], { timeout: TIMEOUT_MS });
  return stdout;
}

const askBus = (method: string, ...args: string[]): Promise<string> =>
  call('org.freedesktop.DBus', '/org/freedesktop/DBus', `org.freedesktop.DBus.${method}`, ...args);

/** Makes one running widget factory read its theme again, so that it keeps its page and its place. */
export class Reloader {
  private connection?: string;

  constructor(
    private readonly pid: number,
    private readonly windowPath: string,
  ) {}

  /** Gives whether the application has read `stylesheet` anew. */
  async reload(stylesheet: string): Promise<boolean> {
    // Without an address, gdbus would start a bus of its own.
    if (!process.env.DBUS_SESSION_BUS_ADDRESS) return false;
    try {
      this.connection ??= await this.findConnection();
      if (!this.connection) return false;
      // The call also succeeds where the action does nothing, so the file's access time is the proof.
      fs.utimesSync(stylesheet, 0, new Date());
      await call(this.connection, this.windowPath, 'org.gtk.Actions.SetState', 'dark', '<false>', '{}');
      return fs.statSync(stylesheet).atimeMs > 0;
    } catch {
      return false;
    }
  }

  /** A widget factory has no name on the bus but the number of its connection. */
  private async findConnection(): Promise<string | undefined> {
    const connections = (await askBus('ListNames')).match(/(?<='):\d+\.\d+(?=')/g) ?? [];
    const latestFirst = connections.sort((a, b) => b.localeCompare(a, 'en', { numeric: true }));
    for (const connection of latestFirst.slice(0, MOST_CONNECTIONS)) {
      // It may have left since, as each gdbus does.
      const answer = await askBus('GetConnectionUnixProcessID', connection).catch(() => '');
      if (answer.includes(` ${this.pid},`)) return connection;
    }
    return undefined;
  }
}
