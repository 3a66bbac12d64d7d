import { execFileSync } from 'node:child_process';
import { resolve } from 'node:path';
import type { Entity, Library } from '../../src/sema/library.ts';
import { merged, readAt, readTexts } from '../cpp/support.ts';
import { type Census, censusKey, clangDeclarations } from './clang-declarations.ts';

function clang(args: string[]): string {
  return execFileSync('clang++-19', ['-std=c++20', '-w', '-x', 'c++', ...args], {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
}

/** The headers under `prefix` that Clang reads for `entry`, through tparam's own preprocessor. */
export function sameHeaders(entry: string, prefix: string) {
  const used = clang(['-M', entry])
    .split(/[\s\\]+/)
    .slice(1)
    .map((path) => resolve(path));
  return merged(readAt([entry, ...used.filter((path) => path.startsWith(prefix))], { docMacros: false }));
}

/** Clang's own preprocessed text, which takes the two compilers' different built-in macros out of the comparison. */
export function sameText(entry: string) {
  return merged(readTexts(clang(['-E', '-P', entry])));
}

/**
 * Clang's dump has these under no name of the namespace: a `using` declaration is no declaration of the thing,
 * a member's specialization belongs to an instantiated class, and an unnamed struct's field to no variable.
 */
function isOutsideCensus({ symbol, parent, declaration }: Entity): boolean {
  const specializesMember = declaration.outerTemplates?.some(({ parameters }) => parameters.length === 0);
  return Boolean(symbol.brings || (symbol.primary && specializesMember) || parent?.kind === 'variable');
}

/** Each name in the namespace, hidden or not, of which Clang and tparam count a different number of things. */
export async function compareWithClang(library: Library, entry: string, namespace: string) {
  const ours: Census = new Map();
  for (const { kind, symbol } of library.entities.filter((entity) => !isOutsideCensus(entity))) {
    if (kind === 'namespace' || kind === 'macro' || !symbol.qualifiedName.startsWith(`${namespace}::`)) continue;
    const key = censusKey(kind, symbol.qualifiedName);
    ours.set(key, (ours.get(key) ?? 0) + 1);
  }
  const { counted, uncounted, ignored } = await clangDeclarations([entry], namespace);
  const agree = (key: string) =>
    uncounted.has(key) ? (ours.get(key) ?? 0) >= (counted.get(key) ?? 1) : ours.get(key) === counted.get(key);
  const differences = [...new Set([...counted.keys(), ...ours.keys()])]
    .filter((key) => !ignored.has(key) && !agree(key))
    .map((key) => `${key}: Clang has ${counted.get(key) ?? 0}, tparam ${ours.get(key) ?? 0}`);
  return { names: counted.size, differences };
}
