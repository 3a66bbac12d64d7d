import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { InvalidArgumentError } from 'commander';

export interface Cost {
  seconds: number;
  megabytes: number;
}

export class Crash extends Error {}

const SAMPLE_EVERY_MS = 100;

/** Runs a program to its end. Memory is the sum of the peaks of it and its children, as Linux reports them. */
export async function measure(command: string, args: string[], cwd: string): Promise<Cost> {
  const started = performance.now();
  const child = spawn(command, args, { cwd, stdio: ['ignore', 'ignore', 'pipe'] });
  let lastWords = '';
  child.stderr.on('data', (chunk: Buffer) => (lastWords = (lastWords + chunk.toString()).slice(-2000)));
  const peaks = new Map<number, number>();
  const sampler = setInterval(() => notePeaks(child.pid ?? 0, peaks), SAMPLE_EVERY_MS);
  try {
    const [status, signal] = (await once(child, 'close')) as [number | null, string | null];
    if (signal) throw new Crash(`${command} was ended by ${signal}`);
    if (status !== 0) throw new Error(`${command} ${args.join(' ')} ended with ${status}:\n${lastWords}`);
  } finally {
    clearInterval(sampler);
  }
  const kilobytes = [...peaks.values()].reduce((sum, peak) => sum + peak, 0);
  return { seconds: (performance.now() - started) / 1000, megabytes: kilobytes / 1024 };
}

function notePeaks(pid: number, peaks: Map<number, number>): void {
  try {
    const peak = /VmHWM:\s+(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1];
    if (peak) peaks.set(pid, Number(peak));
    for (const thread of readdirSync(`/proc/${pid}/task`))
      for (const child of readFileSync(`/proc/${pid}/task/${thread}/children`, 'utf8').match(/\d+/g) ?? [])
        notePeaks(Number(child), peaks);
  } catch {
    // It ended between two reads.
  }
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? NaN;
}

export function medianCost(costs: Cost[]): Cost {
  return { seconds: median(costs.map((one) => one.seconds)), megabytes: median(costs.map((one) => one.megabytes)) };
}

export async function repeated<T>(runs: number, run: () => Promise<T>): Promise<T[]> {
  const results: T[] = [];
  while (results.length < runs) results.push(await run());
  return results;
}

export function parseRuns(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('Give a whole number above 0.');
  return Number(text);
}
