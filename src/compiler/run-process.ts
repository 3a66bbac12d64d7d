import { spawn, type ChildProcess } from 'node:child_process';

export interface ProcessLimits {
  timeoutSeconds: number;
  /** For stdout and stderr together. */
  maxOutputBytes: number;
  /** Of address space. Only Linux enforces it. */
  memoryMegabytes?: number;
  signal?: AbortSignal;
}

export interface ProcessResult {
  /** It ended by itself, with status 0. */
  ok: boolean;
  /** Absent when it did not end by itself. */
  status?: number;
  /** Why it did not end by itself, as the end of a sentence: `took more than 60 s`. */
  stopped?: string;
  stdout: string;
  stderr: string;
}

const CALLED_OFF = 'was called off';
const HAS_PROCESS_GROUPS = process.platform !== 'win32';
const ENDING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const cleanups = new Set<() => void>();

/** A compiler driver leaves the work to programs that it starts, so its whole group has to go. */
function kill(child: ChildProcess): void {
  try {
    if (HAS_PROCESS_GROUPS && child.pid !== undefined) process.kill(-child.pid, 'SIGKILL');
    else child.kill('SIGKILL');
  } catch {
    // It has ended already.
  }
}

function cleanUp(): void {
  for (const task of [...cleanups].reverse()) task();
}

/** A group of its own gets no Ctrl-C from the terminal: end it, then let the signal take its usual course. */
function cleanUpAndResignal(signal: NodeJS.Signals): void {
  cleanUp();
  listenForEnd('off');
  if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
}

/** Does the task if tparam ends or is interrupted. The function that it gives calls that off. */
export function onProcessEnd(task: () => void): () => void {
  if (cleanups.size === 0) listenForEnd('on');
  cleanups.add(task);
  return () => {
    if (cleanups.delete(task) && cleanups.size === 0) listenForEnd('off');
  };
}

function listenForEnd(method: 'on' | 'off'): void {
  process[method]('exit', cleanUp);
  for (const signal of ENDING_SIGNALS) process[method](signal, cleanUpAndResignal);
}

/** Node cannot set the limit, so a shell does. The program and its arguments reach it as arguments, never as script. */
function withMemoryLimit(megabytes: number): string[] {
  if (process.platform !== 'linux') return [];
  return ['/bin/sh', '-c', `ulimit -v ${Math.ceil(megabytes * 1024)} 2>/dev/null; exec "$@"`, 'sh'];
}

/** Runs a program without a shell and with no input. It never rejects: a program that cannot start is `stopped`. */
export function runProcess(
  command: string,
  args: string[],
  { cwd, timeoutSeconds, maxOutputBytes, memoryMegabytes, signal }: ProcessLimits & { cwd?: string },
): Promise<ProcessResult> {
  if (signal?.aborted) return Promise.resolve({ ok: false, stopped: CALLED_OFF, stdout: '', stderr: '' });
  const [program, ...rest] = [...(memoryMegabytes ? withMemoryLimit(memoryMegabytes) : []), command, ...args];
  return new Promise((resolve) => {
    const child = spawn(program!, rest, {
      cwd,
      // Diagnostics are parsed and recorded, so they must not depend on the user's language.
      env: { ...process.env, LC_ALL: 'C' },
      stdio: ['ignore', 'pipe', 'pipe'],
      detached: HAS_PROCESS_GROUPS,
    });
    const forget = onProcessEnd(() => kill(child));

    let stopped: string | undefined;
    const stop = (reason: string) => {
      stopped ??= reason;
      kill(child);
      child.stdout.destroy();
      child.stderr.destroy();
    };
    const timer = setTimeout(() => stop(`took more than ${timeoutSeconds} s`), timeoutSeconds * 1000);
    const abort = () => stop(CALLED_OFF);
    signal?.addEventListener('abort', abort);

    const chunks = { stdout: [] as Buffer[], stderr: [] as Buffer[] };
    let room = maxOutputBytes;
    for (const stream of ['stdout', 'stderr'] as const) {
      child[stream].on('data', (chunk: Buffer) => {
        chunks[stream].push(chunk.subarray(0, Math.max(room, 0)));
        room -= chunk.length;
        if (room < 0) stop(`wrote more than ${Math.round(maxOutputBytes / 1024)} kB`);
      });
    }

    child.on('error', (error: NodeJS.ErrnoException) => (stopped ??= `could not be started (${error.code})`));
    // What it left running would hold the pipes open.
    child.on('exit', () => kill(child));
    child.on('close', (status, ending) => {
      clearTimeout(timer);
      forget();
      signal?.removeEventListener('abort', abort);
      if (ending) stopped ??= `was ended by ${ending}`;
      resolve({
        ok: status === 0 && !stopped,
        ...(stopped ? { stopped } : { status: status ?? 1 }),
        stdout: Buffer.concat(chunks.stdout).toString(),
        stderr: Buffer.concat(chunks.stderr).toString(),
      });
    });
  });
}
