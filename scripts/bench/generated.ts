import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Bench } from './builds.ts';
import { buildWithTparam } from './builds.ts';
import type { Cost } from './measure.ts';
import { medianCost, repeated } from './measure.ts';
import { megabytes, seconds, table, verdict } from './table.ts';

const times = (count: number, make: (index: number) => string): string[] =>
  Array.from({ length: count }, (_, index) => make(index));

/** Letters, since names that differ only in a number might be folded into one entry. */
const nameOf = (index: number): string =>
  `item_${index.toString(26).replace(/./g, (digit) => String.fromCharCode(97 + parseInt(digit, 26)))}`;

const parentOf = (index: number): string => nameOf(Math.floor(index / 2));

const member = (index: number): string => `
  /// Reads a source once more than ${parentOf(index)}() does.
  /// \\param source where the values come from
  template <class Source> int ${nameOf(index)}(Source& source) const { return source.read() + ${parentOf(index)}(source); }`;

const unit = (index: number): string => `
/// Holds one value. \\see ${parentOf(index)}
/// \\tparam Value what it holds
template <class Value> struct ${nameOf(index)} {
  /// The size of the value.
  int size() const { return value.size(); }
  /// The value itself.
  Value value;
};
/// Measures a holder.
template <class Value> int measure_${nameOf(index)}(const ${nameOf(index)}<Value>& one, ${parentOf(index)}<Value> other) { return one.size() + other.size(); }
`;

const header = (body: string, include = ''): string => `#pragma once\n${include}namespace made {${body}}\n`;

const section = (index: number): string => `
.. _${nameOf(index)}:

About ${nameOf(index)}
${'-'.repeat(40)}

It is *like* :ref:\`${parentOf(index)}\`, and holds a :cpp:class:\`made::${nameOf(index)}\` [#]_.

.. [#] See \`the notes <https://example.org/${index}>\`__.

+-------+----------------+
| Call  | Gives          |
+=======+================+
| size  | - an \`\`int\`\`   |
+-------+----------------+

.. code-block:: cpp

   made::${nameOf(index)}<std::string> one{"${index}"};

.. doxygenstruct:: made::${nameOf(index)}
   :members:
`;

const titled = (title: string, body: string): string => `${title}\n${'='.repeat(40)}\n\n${body}`;

/** Each gives the files of a library of some size. */
const SHAPES: Record<string, (scale: number) => Record<string, string>> = {
  'many headers': (scale) =>
    Object.fromEntries(
      Array.from({ length: 300 * scale }, (_, index) => [
        `${nameOf(index)}.hpp`,
        header(unit(index), index ? `#include "${parentOf(index)}.hpp"\n` : ''),
      ]),
    ),
  'one huge header': (scale) => ({ 'all.hpp': header(times(500 * scale, unit).join('')) }),
  'one class with many members': (scale) => ({
    'wide.hpp': header(`\nstruct wide {${times(1500 * scale, member).join('')}\n};\n`),
  }),
  'many reStructuredText guides': (scale) => ({
    'all.hpp': header(times(300 * scale, unit).join('')),
    'index.rst': titled('Manual', '.. toctree::\n   :glob:\n\n   *\n'),
    ...Object.fromEntries(
      times(300 * scale, nameOf).map((name, index) => [`${name}.rst`, titled(name, section(index))]),
    ),
  }),
  'one huge reStructuredText guide': (scale) => ({
    'all.hpp': header(times(300 * scale, unit).join('')),
    'index.rst': titled('Manual', times(300 * scale, section).join('')),
  }),
};

async function costOf(bench: Bench, files: Record<string, string>): Promise<Cost> {
  const folder = join(mkdtempSync(join(bench.scratch, 'headers-')), 'made');
  mkdirSync(folder);
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return medianCost(await repeated(bench.runs, () => buildWithTparam(bench, folder)));
}

export async function smallHeader(bench: Bench): Promise<string> {
  const cost = await costOf(bench, { 'small.hpp': header(times(3, unit).join('')) });
  return `One small header: ${seconds(cost.seconds)} (under 1 s: ${verdict(cost.seconds < 1)}).\n`;
}

export async function growth(bench: Bench): Promise<string> {
  const rows = [];
  for (const [name, filesAt] of Object.entries(SHAPES)) {
    const [small, large] = [await costOf(bench, filesAt(1)), await costOf(bench, filesAt(10))];
    const [time, memory] = [large.seconds / small.seconds, large.megabytes / small.megabytes];
    const costs = [small, large].map((cost) => `${seconds(cost.seconds)}, ${megabytes(cost.megabytes)}`);
    rows.push([name, ...costs, `${time.toFixed(1)}×`, `${memory.toFixed(1)}×`, verdict(Math.max(time, memory) <= 12)]);
  }
  return table(['generated library', '1×', '10×', 'time', 'memory', 'at most 12×'], rows);
}
