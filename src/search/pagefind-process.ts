// Pagefind's own client prints stack traces, and waits for ever on a process that has died. This one speaks the same
// protocol, to the one version that package.json pins: JSON in Base64, each message ended by a comma.
import { spawn } from 'node:child_process';
import { existsSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { InputError } from '../support/errors.ts';
import { isRecord } from '../support/stored-format.ts';

const REMEDY = 'install tparam with its optional dependencies, or set PAGEFIND_BINARY_PATH';
const KEPT_STDERR = 1000;

type Payload = Record<string, unknown>;

interface Waiting {
  expected: string;
  resolve: (payload: Payload) => void;
  reject: (error: Error) => void;
}

/** A running `pagefind --service`. Once anything has gone wrong, every request fails with the one cause. */
export class PagefindProcess {
  private readonly binary = findBinary();
  private readonly child = spawn(this.binary, ['--service'], { windowsHide: true });
  private readonly waiting = new Map<unknown, Waiting>();
  private requests = 0;
  private partial = '';
  private stderr = '';
  private failure: Error | undefined;

  constructor() {
    const { child, binary } = this;
    child.stdout.setEncoding('latin1').on('data', (text: string) => this.receive(text));
    child.stderr
      .setEncoding('utf8')
      .on('data', (text: string) => (this.stderr = (this.stderr + text).slice(-KEPT_STDERR)));
    // A write fails only because the process has ended, and its end says why.
    child.stdin.on('error', () => undefined);
    child.on('error', ({ code }: NodeJS.ErrnoException) => {
      const cause = code === 'ENOENT' ? 'there is no such file' : code === 'EACCES' ? 'it may not be run' : code;
      this.fail(`cannot start Pagefind at ${binary}: ${cause}; ${REMEDY}`);
    });
    child.on('close', (status, signal) => {
      const how = signal ? `was ended by ${signal}` : `exited with code ${status}`;
      const said = this.stderr.trim().replace(/\s+/g, ' ');
      const hint = signal === 'SIGKILL' ? '; it may have run out of memory' : said && `: ${said}`;
      this.fail(`Pagefind (${binary}) ${how} before the full-text index was done${hint}`);
    });
  }

  /** Gives the index's id. */
  async createIndex(maxFragments: number): Promise<unknown> {
    const config = { force_language: 'en', keep_index_url: true, max_fragments: maxFragments };
    return (await this.request({ type: 'NewIndex', config }, 'NewIndex')).index_id;
  }

  addPage(index: unknown, { url, content }: { url: string; content: string }): Promise<unknown> {
    return this.request({ type: 'AddFile', index_id: index, url, file_contents: content }, 'IndexedFile');
  }

  async getFiles(index: unknown): Promise<{ path: string; content: Uint8Array }[]> {
    const { files } = await this.request({ type: 'GetFiles', index_id: index }, 'GetFiles');
    if (!Array.isArray(files) || files.length === 0 || !files.every(isFile)) {
      throw new InputError(`Pagefind (${this.binary}) gave no files for the full-text index`);
    }
    return files.map(({ path, content }) => ({ path, content: Buffer.from(content, 'base64') }));
  }

  deleteIndex(index: unknown): Promise<unknown> {
    return this.request({ type: 'DeleteIndex', index_id: index }, 'DeleteIndex');
  }

  stop(): void {
    for (const stream of this.child.stdio) stream?.destroy();
    this.child.kill();
    this.child.unref();
  }

  private request(payload: Payload, expected: string): Promise<Payload> {
    return new Promise((resolve, reject) => {
      if (this.failure) return reject(this.failure);
      this.waiting.set(++this.requests, { expected, resolve, reject });
      this.child.stdin.write(
        `${Buffer.from(JSON.stringify({ message_id: this.requests, payload })).toString('base64')},`,
      );
    });
  }

  private receive(text: string): void {
    if (/[^\w+/=,\s]/.test(text)) return this.refuseReply();
    const [first = '', ...others] = text.split(',');
    this.partial += first;
    for (const next of others) {
      this.answer(decoded(this.partial));
      this.partial = next;
    }
  }

  private answer({ message_id: id, payload }: Payload): void {
    if (!isRecord(payload)) return this.refuseReply();
    if (payload.type === 'Error')
      return this.fail(`Pagefind could not make the full-text index: ${String(payload.message)}`);
    const waiting = this.waiting.get(id);
    if (!waiting || payload.type !== waiting.expected) return this.refuseReply();
    this.waiting.delete(id);
    waiting.resolve(payload);
  }

  private refuseReply(): void {
    this.fail(`${this.binary} does not answer as Pagefind does; ${REMEDY}`);
  }

  private fail(message: string): void {
    this.failure ??= new InputError(message);
    for (const { reject } of this.waiting.values()) reject(this.failure);
    this.waiting.clear();
  }
}

const isFile = (file: unknown): file is { path: string; content: string } =>
  isRecord(file) && typeof file.path === 'string' && typeof file.content === 'string';

function decoded(message: string): Payload {
  try {
    const value: unknown = JSON.parse(Buffer.from(message, 'base64').toString());
    return isRecord(value) ? value : {};
  } catch {
    return {};
  }
}

/** Each machine's binary is an optional dependency of the `pagefind` package, and so is looked for from there. */
function findBinary(): string {
  const named = process.env.PAGEFIND_EXTENDED_BINARY_PATH || process.env.PAGEFIND_BINARY_PATH;
  if (named) return named;
  const isWindows = process.platform === 'win32';
  const machine = `${isWindows ? 'windows' : process.platform}-${process.env.npm_config_arch || process.arch}`;
  const found = (from: string, names: string[]) =>
    (createRequire(from).resolve.paths('pagefind') ?? [])
      .flatMap((folder) => names.map((name) => join(folder, name)))
      .find((path) => existsSync(path));
  const owner = found(import.meta.url, ['pagefind/package.json']);
  const names = ['pagefind_extended', 'pagefind'].map(
    (name) => `@pagefind/${machine}/bin/${name}${isWindows ? '.exe' : ''}`,
  );
  const binary = owner && found(realpathSync(owner), names);
  if (!binary) throw new InputError(`cannot start Pagefind: there is no binary for ${machine}; ${REMEDY}`);
  return binary;
}
