import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Cost } from './measure.ts';
import { Crash, measure } from './measure.ts';

export const TPARAM = fileURLToPath(new URL('../../dist/tparam.js', import.meta.url));

export interface Bench {
  runs: number;
  /** Each build gets a new folder in here. They are removed at the end, so that no run waits for a removal. */
  scratch: string;
}

export interface Build extends Cost {
  site: string;
  stages: { name: string; ms: number }[];
}

export async function buildWithTparam({ scratch }: Bench, headers: string, ...more: string[]): Promise<Build> {
  const folder = mkdtempSync(join(scratch, 'tparam-'));
  const cost = await measure(
    process.execPath,
    [TPARAM, 'build', headers, ...more, '--out', 'site', '--timings', 'timings.json'],
    folder,
  );
  const { stages } = JSON.parse(readFileSync(join(folder, 'timings.json'), 'utf8')) as Pick<Build, 'stages'>;
  return { ...cost, stages, site: join(folder, 'site') };
}

/** With two threads, Doxygen 1.9.4 now and then crashes. Such a run has no time, so it is made again. */
export async function buildWithDoxygen(bench: Bench, headers: string, includePath: string, tries = 3): Promise<Cost> {
  try {
    return await runDoxygen(bench, headers, includePath);
  } catch (error) {
    if (!(error instanceof Crash) || tries === 1) throw error;
    process.stderr.write(`${error.message} on ${headers}; running it again\n`);
    return buildWithDoxygen(bench, headers, includePath, tries - 1);
  }
}

function runDoxygen({ scratch }: Bench, headers: string, includePath: string): Promise<Cost> {
  const folder = mkdtempSync(join(scratch, 'doxygen-'));
  const settings = {
    INPUT: `"${headers}"`,
    INCLUDE_PATH: `"${includePath}"`,
    EXTRACT_ALL: 'YES',
    RECURSIVE: 'YES',
    SOURCE_BROWSER: 'YES',
    MACRO_EXPANSION: 'YES',
    USE_MATHJAX: 'YES',
    NUM_PROC_THREADS: '2',
    GENERATE_LATEX: 'NO',
    HAVE_DOT: 'NO',
    CLASS_GRAPH: 'NO',
    QUIET: 'YES',
    WARNINGS: 'NO',
  };
  writeDoxyfile(folder, settings);
  return measure('doxygen', ['Doxyfile'], folder);
}

export function writeDoxyfile(folder: string, settings: Record<string, string>): void {
  writeFileSync(
    join(folder, 'Doxyfile'),
    Object.entries(settings)
      .map(([key, value]) => `${key} = ${value}\n`)
      .join(''),
  );
}
