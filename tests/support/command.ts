import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { afterAll } from 'vitest';

export const PROJECT_ROOT = resolve(import.meta.dirname, '../..');
/** The bundled command, as users get it: `npm run build` makes it. */
export const TPARAM = join(PROJECT_ROOT, 'dist/tparam.js');

type Files = Record<string, string | Uint8Array>;
type RunOptions = { cwd?: string; env?: Record<string, string | undefined>; uid?: number };

const folders: string[] = [];
afterAll(() => {
  for (const folder of folders.splice(0)) rmSync(folder, { recursive: true, force: true });
});

/** A new folder with these files. It is removed after the last test of the file. */
export function temporaryFolder(files: Files = {}): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'tparam-test-')));
  folders.push(folder);
  writeFiles(folder, files);
  return folder;
}

export function writeFiles(folder: string, files: Files): void {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

function start(program: string, args: string[], { cwd, env, uid }: RunOptions): ChildProcessWithoutNullStreams {
  return spawn(program, args, { cwd, uid, env: { ...process.env, ...env } });
}

export async function runProgram(program: string, args: string[], options: RunOptions = {}) {
  const child = start(program, args, options);
  const output = { stdout: '', stderr: '' };
  child.stdin.end();
  child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
  const [status] = await once(child, 'close');
  return { status: status as number | null, ...output };
}

export function runTparam(args: string[], options: RunOptions = {}) {
  return runProgram(process.execPath, [TPARAM, ...args], options);
}

/** For a command that keeps running. The caller ends it. */
export function startTparam(args: string[], options: RunOptions = {}): ChildProcessWithoutNullStreams {
  return start(process.execPath, [TPARAM, ...args], options);
}
