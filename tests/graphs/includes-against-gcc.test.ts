import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { defaultOptions } from '../../src/config/options.ts';
import { readUnit } from '../../src/cpp/read-unit.ts';
import { allEdges } from '../../src/graphs/queries/header-queries.ts';
import { recordingReporter } from '../support/library.ts';

/** For each header under `prefix` that g++ enters, the `#include` lines that it carries out there. */
function includesByGcc(headers: string[], prefix: string) {
  const input = headers.map((header) => `#include <${header}>\n`).join('');
  const output = execFileSync('g++', ['-std=c++20', '-w', '-E', '-dI', '-x', 'c++', '-'], {
    input,
    maxBuffer: 2 ** 30,
    encoding: 'utf8',
  });
  const [entered, edges] = [new Set(), new Set()];
  let current = '';
  for (const [, file, target] of output.matchAll(/^# \d+ "(?:\/usr\/include\/)?(.*?)"|^#include [<"](.*?)[>"]/gm)) {
    if (file) current = file;
    if (!current.startsWith(prefix)) continue;
    entered.add(current);
    if (target?.startsWith(prefix) && target !== current) edges.add(`${current} -> ${target}`);
  }
  return { entered, edges };
}

test.each([
  ['boost/mp11', 50],
  ['boost/proto', 250],
])('the include edges of %s are those that g++ reads', (prefix, least) => {
  const options = { ...defaultOptions('/'), inputs: [`/usr/include/${prefix}`], docMacros: false };
  const unit = readUnit(options, recordingReporter().reporter);
  const { entered, edges } = includesByGcc(
    unit.files.map(({ name }) => name).filter((name) => !name.includes('/detail/')),
    prefix,
  );
  const ours = allEdges(unit).edges.filter(({ from }) => entered.has(from));
  console.log(prefix, { headers: unit.files.length, entered: entered.size, edges: edges.size });
  expect(edges.size).toBeGreaterThan(least);
  expect(ours.map(({ from, to }) => `${from} -> ${to}`).sort()).toEqual([...edges].sort());
});
