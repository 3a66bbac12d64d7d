import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { lookup } from 'mrmime';
import { codeOf } from '../support/disk-errors.ts';
import { InputError } from '../support/errors.ts';
import { EVENTS_PATH } from './live-reload.ts';

const LOOPBACK = '127.0.0.1';
const DEFAULT_PORT = 4747;
const PORTS_TRIED = 20;
/** Any other name is that of a foreign site, which has pointed its own name at this machine. */
const LOCAL_HOST = /^(?:127\.0\.0\.1|\[::1\]|(?:[\w-]+\.)*localhost)(?::\d+)?$/i;

export interface Reply {
  body: string | Uint8Array;
  status?: number;
  /** Of a page: it differs whenever the page should load again. */
  revision?: string;
}

export interface LiveSite {
  /** `path` is only ever a key to look up, never a path on the disk. */
  reply(path: string): Promise<Reply>;
}

export class PreviewServer {
  private readonly server: Server;
  /** The event stream of each open page, with the page's path. */
  private readonly listeners = new Map<ServerResponse, string>();

  constructor(private readonly site: LiveSite) {
    this.server = createServer((request, response) => {
      this.handle(request, response).catch((error: unknown) => {
        sendText(response, 500, error instanceof Error ? (error.stack ?? error.message) : String(error));
      });
    });
    // After a long reading, the timer for idle connections would fire before their waiting requests are seen.
    this.server.keepAliveTimeout = 0;
  }

  /** Gives the address of the site. Without a `port`, it takes the first free one from its default on. */
  async listen(port?: number): Promise<string> {
    for (let tried = 0; ; tried++) {
      const wanted = port ?? (tried < PORTS_TRIED ? DEFAULT_PORT + tried : 0);
      try {
        await this.listenOn(wanted);
        return `http://${LOOPBACK}:${(this.server.address() as AddressInfo).port}/`;
      } catch (error) {
        const isTaken = codeOf(error) === 'EADDRINUSE';
        if (isTaken && port === undefined) continue;
        throw new InputError(
          `cannot listen on port ${wanted}: ${isTaken ? 'it is in use' : codeOf(error)}; choose another --port`,
        );
      }
    }
  }

  /** Tells each open page what its revision now is. */
  announce(): void {
    for (const [listener, page] of this.listeners) void this.tell(listener, page);
  }

  close(): Promise<void> {
    return new Promise((resolve) => {
      this.server.close(() => resolve());
      this.server.closeAllConnections();
    });
  }

  private async tell(listener: ServerResponse, page: string): Promise<void> {
    const reply = await this.site.reply(page).catch(() => undefined);
    if (reply?.revision) listener.write(`data: ${reply.revision}\n\n`);
  }

  private listenOn(port: number): Promise<void> {
    return new Promise((resolve, reject) => {
      this.server.removeAllListeners('error').once('error', reject).listen(port, LOOPBACK, resolve);
    });
  }

  private async handle(request: IncomingMessage, response: ServerResponse): Promise<void> {
    if (!LOCAL_HOST.test(request.headers.host ?? '')) return sendText(response, 403, 'Open this site as localhost.');
    if (request.method !== 'GET' && request.method !== 'HEAD') {
      return sendText(response.setHeader('allow', 'GET, HEAD'), 405, 'This site can only be read.');
    }
    const path = pathOf(request.url ?? '/');
    if (path === undefined) return sendText(response, 400, 'This address is malformed.');
    if (path.startsWith(EVENTS_PATH)) {
      response.writeHead(200, { 'content-type': 'text/event-stream', 'cache-control': 'no-store' });
      response.on('close', () => this.listeners.delete(response)).write('retry: 500\n\n');
      const page = path.slice(EVENTS_PATH.length);
      this.listeners.set(response, page);
      return this.tell(response, page);
    }
    const { body, status = 200 } = await this.site.reply(path);
    send(response, status, status === 200 ? (lookup(path) ?? 'application/octet-stream') : 'text/html', body);
  }
}

function pathOf(url: string): string | undefined {
  try {
    return decodeURIComponent(
      url
        .replace(/[?#].*/, '')
        .replace(/\/$/, '/index.html')
        .slice(1),
    );
  } catch {
    return undefined;
  }
}

function sendText(response: ServerResponse, status: number, text: string): void {
  send(response, status, 'text/plain', `${text}\n`);
}

function send(response: ServerResponse, status: number, type: string, body: Reply['body']): void {
  response.writeHead(status, {
    'content-type': type.startsWith('text/') ? `${type}; charset=utf-8` : type,
    'cache-control': 'no-store',
    'x-content-type-options': 'nosniff',
    'cross-origin-resource-policy': 'same-origin',
  });
  response.end(body);
}
