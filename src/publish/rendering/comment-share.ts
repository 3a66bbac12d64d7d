// The second thread parses comments while the first parses declarations. It starts from the last, so that the two meet.
import { MessageChannel, receiveMessageOnPort, type MessagePort } from 'node:worker_threads';
import type { RawComment } from '../../cpp/unit.ts';
import type { Place } from '../../model/place.ts';
import { aheadParser, type ParsedAhead } from '../../comments/parse-ahead.ts';
import { placeOfComment } from '../../comments/reader.ts';
import type { Library } from '../../sema/library.ts';

const COMMENTS_PER_MESSAGE = 24;

export interface CommentJob {
  project: Parameters<typeof aheadParser>[0];
  comments: { text: string; place: Place }[];
  /** The position of the last comment that the first thread has asked for. */
  reached: Int32Array;
  port: MessagePort;
}

type Parsed = [position: number, parsed: ParsedAhead][];

/** The first thread's end. */
export class CommentShare {
  readonly job: CommentJob;
  private readonly port: MessagePort;
  private readonly positions = new Map<RawComment, number>();
  private readonly parsed = new Map<number, ParsedAhead>();

  constructor({ unit, options }: Library) {
    const comments: CommentJob['comments'] = [];
    const seen = new Set<string>();
    for (const raw of unit.comments) {
      if (seen.has(raw.text)) continue;
      seen.add(raw.text);
      this.positions.set(raw, comments.length);
      comments.push({ text: raw.text, place: placeOfComment(unit, raw) });
    }
    const named = (files: { name: string; path: string }[]) => files.map(({ name, path }) => ({ name, path }));
    const project = { options, unit: { files: named(unit.files), documents: named(unit.documents) } };
    const { port1, port2 } = new MessageChannel();
    const reached = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT)).fill(-1);
    this.port = port1;
    this.job = { project, comments, reached, port: port2 };
  }

  take(comment: RawComment): ParsedAhead | undefined {
    const position = this.positions.get(comment);
    if (position === undefined) return undefined;
    Atomics.store(this.job.reached, 0, position);
    for (let next; !this.parsed.has(position) && (next = receiveMessageOnPort(this.port));)
      for (const [at, parsed] of next.message as Parsed) this.parsed.set(at, parsed);
    return this.parsed.get(position);
  }

  close(): void {
    Atomics.store(this.job.reached, 0, this.job.comments.length);
    this.port.close();
  }
}

/** The second thread's end. */
export function parseComments({ project, comments, reached, port }: CommentJob): void {
  const parse = aheadParser(project);
  const done: Parsed = [];
  for (let position = comments.length - 1; position > Atomics.load(reached, 0); position--) {
    const { text, place } = comments[position]!;
    const parsed = parse(text, place);
    if (parsed) done.push([position, parsed]);
    if (done.length === COMMENTS_PER_MESSAGE) port.postMessage(done.splice(0));
  }
  port.postMessage(done);
}
