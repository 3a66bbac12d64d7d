// How much of a library gets a verified answer, and what that costs. Alone: npx tsx scripts/bench/proofs.ts --help
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { Command } from 'commander';
import { defaultOptions } from '../../src/config/options.ts';
import { isInPrivateFolder } from '../../src/model/header-names.ts';
import { readLibrary } from '../../src/pipeline/extract.ts';
import { digestOf } from '../../src/examples/project-files.ts';
import { addProofs, provableIn } from '../../src/requirements/proofs/prove-library.ts';
import { SILENT } from '../../src/support/reporter.ts';
import { collect } from '../cli/shared-flags.ts';
import { TPARAM, type Bench } from './builds.ts';
import { measure, median, repeated } from './measure.ts';
import { seconds, table, verdict } from './table.ts';

const BOOST = '/usr/include/boost';
const LIBRARIES: Record<string, string[]> = {
  CircularBuffer: [`${BOOST}/circular_buffer.hpp`, `${BOOST}/circular_buffer`],
  Heap: [`${BOOST}/heap`],
  Container: [`${BOOST}/container`],
  Algorithm: [`${BOOST}/algorithm`],
};
const LEAST_SHARE = { boost: 0.9, other: 0.7 };

interface Sampling {
  /** How many templates and members of each library to prove; all when absent. */
  sample?: number;
  seed?: string;
  include?: string[];
  compiler?: string;
  /** Print each answer on stderr. */
  answers?: boolean;
}

async function shareRow(name: string, inputs: string[], scratch: string, sampling: Sampling): Promise<string[]> {
  const { sample, seed = '1', include = [], compiler, answers } = sampling;
  const options = { ...defaultOptions(mkdtempSync(join(scratch, 'share-'))), inputs };
  options.includePaths = include.map((folder) => resolve(folder));
  options.proofs.enabled = true;
  options.compiler.command = compiler;
  const extraction = readLibrary(options, SILENT);
  // What stands in a folder such as detail/ is not public, whatever its namespace is called, unless all does.
  const listed = provableIn(extraction.library);
  const outside = listed.filter(({ symbol }) => !isInPrivateFolder(symbol.file));
  const all = outside.length ? outside : listed;
  const ranked = all.map((entity) => ({ entity, rank: digestOf(seed + entity.symbol.id) }));
  const drawn = new Set(
    ranked
      .sort((a, b) => (a.rank < b.rank ? -1 : 1))
      .slice(0, sample)
      .map(({ entity }) => entity),
  );
  const chosen = all.filter((entity) => drawn.has(entity));
  const began = performance.now();
  await addProofs(extraction, { entities: chosen, records: false });
  const spent = (performance.now() - began) / 1000;
  for (const { symbol } of answers ? chosen : [])
    process.stderr.write(
      `${JSON.stringify({ name: symbol.qualifiedName, signature: symbol.signature, ...symbol.needs })}\n`,
    );
  const share = chosen.filter(({ symbol }) => symbol.needs?.verifiedBy).length / chosen.length;
  const lacking =
    chosen.filter(({ symbol }) => symbol.needs?.whyUnproved?.includes('does not find')).length / chosen.length;
  const least = LEAST_SHARE[name in LIBRARIES ? 'boost' : 'other'];
  const percent = (value: number): string => `${(value * 100).toFixed(0)}%`;
  return [
    name,
    `${chosen.length} of ${all.length}`,
    percent(share),
    percent(least),
    verdict(share >= least),
    percent(lacking),
    seconds(spent),
  ];
}

async function shares(libraries: [string, string[]][], scratch: string, sampling: Sampling): Promise<string> {
  const rows: string[][] = [];
  for (const [name, inputs] of libraries) rows.push(await shareRow(name, inputs, scratch, sampling));
  return table(
    ['library', 'templates and members tried', 'verified', 'goal', '', 'a dependency is missing', 'time'],
    rows,
  );
}

async function times({ runs, scratch }: Bench): Promise<string> {
  const timeOf = async (command: string, args: string[], count = runs): Promise<number> =>
    median((await repeated(count, () => measure(command, args, scratch))).map((cost) => cost.seconds));
  const tparam = (args: string[], count?: number) =>
    timeOf(process.execPath, [TPARAM, ...args, ...LIBRARIES.Heap!], count);
  writeFileSync(join(scratch, 'plain.cpp'), '#include <boost/heap/fibonacci_heap.hpp>\n');
  const compile = await timeOf('g++', ['-std=c++20', '-fsyntax-only', 'plain.cpp']);
  // Each build after this one finds the site there, so they are alike.
  await tparam(['build'], 1);
  const build = await tparam(['build']);
  const needs = await tparam(['needs', 'boost::heap::fibonacci_heap::pop']);
  const first = await tparam(['build', '--prove'], 1);
  const second = await tparam(['build', '--prove']);
  const row = (what: string, spent: number, goal: string, most: number): string[] => [
    what,
    seconds(spent),
    `${goal}: ${seconds(most)}`,
    (spent / most).toFixed(2),
    verdict(spent <= most),
  ];
  return table(
    ['Boost.Heap', 'time', 'at most', 'ratio', ''],
    [
      row(
        '`needs` of one member',
        needs,
        `3 × a compile (${seconds(compile)}) + a build (${seconds(build)})`,
        3 * compile + build,
      ),
      row('`build --prove`', first, '5 minutes', 300),
      row('the same again', second, '1.3 × a build', 1.3 * build),
    ],
  );
}

export async function proofs(bench: Bench): Promise<string> {
  return `${await shares(Object.entries(LIBRARIES), bench.scratch, {})}\n${await times(bench)}`;
}

async function main(given: string[], flags: Sampling & { runs: number; times: boolean }): Promise<void> {
  const names = given.length ? given : Object.keys(LIBRARIES);
  const libraries = names.map((name): [string, string[]] => [name, LIBRARIES[name] ?? [resolve(name)]]);
  const scratch = mkdtempSync(join(tmpdir(), 'tparam-bench-'));
  try {
    process.stdout.write(await shares(libraries, scratch, flags));
    if (flags.times) process.stdout.write(`\n${await times({ runs: flags.runs, scratch })}`);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

if (process.argv[1] === import.meta.filename) {
  await new Command('tsx scripts/bench/proofs.ts')
    .argument('[libraries...]', `folders of headers, or any of ${Object.keys(LIBRARIES).join(', ')} (default: those)`)
    .option('--sample <count>', 'prove so many of each library, drawn at random', Number)
    .option('--seed <text>', 'which sample to draw', '1')
    .option('-I, --include <folder>', 'where the dependencies are', collect)
    .option('--compiler <command>', 'the compiler')
    .option('--answers', 'print each answer on stderr')
    .option('--runs <count>', 'how many runs each median is taken from', Number, 3)
    .option('--no-times', 'measure only the shares')
    .action(main)
    .parseAsync();
}
