import { spawn, type ChildProcess } from 'node:child_process';

export interface ProcessLimits {
  timeoutSeconds: number;
  /** For stdout and stderr together. */
  maxOutputBytes: number;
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

const HAS_PROCESS_GROUPS = process.platform !== 'win32';
const ENDING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const running = new Set<ChildProcess>();

/** A compiler driver leaves the work to programs that it starts, so its whole group has to go. */
function kill(child: ChildProcess): void {
  try {
    if (HAS_PROCESS_GROUPS && child.pid !== undefined) process.kill(-child.pid, 'SIGKILL');
    else child.kill('SIGKILL');
  } catch {
    // It has ended already.
  }
}

function killAll(): void {
  running.forEach(kill);
}

/** A group of its own gets no Ctrl-C from the terminal: end it, then let the signal take its usual course. */
function killAllAndResignal(signal: NodeJS.Signals): void {
  killAll();
  listenForEnd('off');
  if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
}

function listenForEnd(method: 'on' | 'off'): void {
  process[method]('exit', killAll);
  for (const signal of ENDING_SIGNALS) process[method](signal, killAllAndResignal);
}

/** Runs a program without a shell and with no input. It never rejects: a program that cannot start is `stopped`. */
export function runProcess(
  command: string,
  args: string[],
  { cwd, timeoutSeconds, maxOutputBytes }: ProcessLimits & { cwd?: string },
): Promise<ProcessResult> {
  return new Promise((resolve) => {
    const child = spawn(command, args, {
      cwd,
      // Diagnostics are parsed and recorded, so they must not depend on the user's language.
      env: { ...process.env, LC_ALL: 'C' },
      stdio: ['ignore', 'pipe', 'pipe'],
      detached: HAS_PROCESS_GROUPS,
    });
    if (running.size === 0) listenForEnd('on');
    running.add(child);

    let stopped: string | undefined;
    const stop = (reason: string) => {
      stopped ??= reason;
      kill(child);
      child.stdout.destroy();
      child.stderr.destroy();
    };
    const timer = setTimeout(() => stop(`took more than ${timeoutSeconds} s`), timeoutSeconds * 1000);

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
    child.on('close', (status, signal) => {
      clearTimeout(timer);
      running.delete(child);
      if (running.size === 0) listenForEnd('off');
      if (signal) stopped ??= `was ended by ${signal}`;
      resolve({
        ok: status === 0 && !stopped,
        ...(stopped ? { stopped } : { status: status ?? 1 }),
        stdout: Buffer.concat(chunks.stdout).toString(),
        stderr: Buffer.concat(chunks.stderr).toString(),
      });
    });
  });
}
