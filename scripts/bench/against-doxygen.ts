import { join } from 'node:path';
import type { Bench, Build } from './builds.ts';
import { buildWithDoxygen, buildWithTparam } from './builds.ts';
import { medianCost, repeated } from './measure.ts';
import { megabytes, seconds, stageTable, table, verdict } from './table.ts';

const LIBRARIES = [
  ['Proto', '/usr/include', 'boost/proto'],
  ['Hana', '/usr/include', 'boost/hana'],
  ['range-v3', '/usr/include', 'range/v3'],
  ['Eigen', '/usr/include/eigen3', 'Eigen'],
] as const;

export async function againstDoxygen(bench: Bench): Promise<string> {
  const builds = new Map<string, Build[]>();
  const results = [];
  for (const [name, root, folder] of LIBRARIES) {
    const headers = join(root, folder);
    const pairs = await repeated(bench.runs, async () => ({
      ours: await buildWithTparam(bench, headers),
      theirs: await buildWithDoxygen(bench, headers, root),
    }));
    builds.set(
      name,
      pairs.map(({ ours }) => ours),
    );
    const [ours, theirs] = [medianCost(pairs.map((pair) => pair.ours)), medianCost(pairs.map((pair) => pair.theirs))];
    results.push({ name, ours, theirs, ratio: ours.seconds / theirs.seconds });
  }
  const ratios = results.map(({ ratio }) => ratio);
  const mean = ratios.reduce((product, ratio) => product * ratio) ** (1 / ratios.length);
  const worst = Math.max(...ratios);
  const eigen = results.at(-1)?.ours.megabytes ?? NaN;
  const rows = results.map(({ name, ours, theirs, ratio }) => [
    name,
    seconds(ours.seconds),
    seconds(theirs.seconds),
    ratio.toFixed(2),
    megabytes(ours.megabytes),
    megabytes(theirs.megabytes),
  ]);
  return [
    table(['library', 'tparam', 'Doxygen', 'ratio', 'tparam memory', 'Doxygen memory'], rows),
    `Geometric mean ${mean.toFixed(2)} (at most 0.75: ${verdict(mean <= 0.75)}); highest ${worst.toFixed(2)} (at most 1.5: ${verdict(worst <= 1.5)}); Eigen under 1 GB: ${verdict(eigen < 1024)}.\n`,
    stageTable(builds),
  ].join('\n');
}
