import { execFileSync } from 'node:child_process';
import { resolve } from 'node:path';
import { libraryAt } from '../support/library.ts';
import { type Census, censusKey, clangDeclarations } from './clang-declarations.ts';

export interface Subject {
  /** The header that Clang compiles. */
  entry: string;
  /** The headers that it includes are the library's when their path starts with this. */
  prefix: string;
  namespace: string;
  includePaths?: string[];
}

/** Reads the same files as Clang does, hidden things included, and lists each name on which the two disagree. */
export async function compareWithClang({ entry, prefix, namespace, includePaths = [] }: Subject) {
  const args = [...includePaths.map((path) => `-I${path}`), entry];
  const rule = execFileSync('clang++-19', ['-std=c++20', '-w', '-x', 'c++', '-M', ...args], { encoding: 'utf8' });
  const used = rule.split(/[\s\\]+/).slice(1).filter(Boolean).map((path) => resolve(path));
  const inputs = [entry, ...used.filter((path) => path.startsWith(prefix))];
  const library = libraryAt(inputs, { docMacros: false, includePaths });
  const ours: Census = new Map();
  for (const { kind, symbol, declaration } of library.entities) {
    if (kind === 'namespace' || kind === 'macro' || !symbol.qualifiedName.startsWith(`${namespace}::`)) continue;
    const name = declaration.qualifier && !declaration.name ? '' : symbol.qualifiedName;
    ours.set(censusKey(kind, name), (ours.get(censusKey(kind, name)) ?? 0) + 1);
  }
  const { counted, uncounted } = await clangDeclarations(args, namespace);
  const differences = [...new Set([...counted.keys(), ...ours.keys()])]
    .filter((key) => (uncounted.has(key) ? !ours.has(key) : ours.get(key) !== counted.get(key)))
    .map((key) => `${key}: Clang has ${counted.get(key) ?? 0}, tparam ${ours.get(key) ?? 0}`);
  return { names: counted.size, differences, library };
}
