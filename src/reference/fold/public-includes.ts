import type { Header } from '../../model/header.ts';
import { isPrivateHeader } from '../../model/header-names.ts';
import type { Has } from '../../sema/annotations.ts';
import type { Library } from '../../sema/library.ts';

const FORWARD_PART = /(^|\/)fwd(?=\/)|_fwd(?=\.\w+$)/;

const MOST_UNRELATED = 4;

/** Finds the header that users include, where that is not the one that declares the symbol. */
export function findPublicIncludes({
  library,
  headers,
}: { library: Library; headers: Header[] } & Has<'adoptedMembers'>): Has<'includes'> {
  const { entities, unit } = library;
  const includers = new Map<string, string[]>();
  for (const { file, includes } of headers)
    for (const { target } of includes) if (!includers.get(target)?.push(file)) includers.set(target, [file]);
  const known = new Map<string, string>();
  for (const { hidden, kind, symbol, declarations } of entities) {
    if (hidden || kind === 'namespace' || symbol.include) continue;
    const definition = kind === 'function' && !symbol.access ? declarations.find(({ body }) => body) : undefined;
    const defining =
      definition && FORWARD_PART.test(symbol.file) && unit.files[unit.tokens.file[definition.at] ?? -1]?.name;
    const file = defining || symbol.file;
    const include = known.get(file) ?? publicHeader(file, includers);
    known.set(file, include);
    if (include !== symbol.file) symbol.include = include;
  }
  return { hasIncludes: true };
}

/** The nearest public header that includes it; of several, the one whose name shares the most words with its own. */
function publicHeader(file: Header['file'], includers: Map<string, string[]>): string {
  const full = file.replace(FORWARD_PART, '');
  if (full !== file && includers.get(file)?.includes(full)) return full;
  const wordsOf = (name: string): string[] => name.replace(/\.\w+$/, '').split('/');
  const own = new Set(wordsOf(file));
  const likeness = (name: string): number => wordsOf(name).reduce((sum, word) => sum + (own.has(word) ? 1 : -1), 0);
  const seen = new Set([file]);
  for (let layer = [file]; layer.length;) {
    const open = layer.filter((name) => !isPrivateHeader(name));
    if (open.length) {
      const best = open.reduce((most, name) => (likeness(name) > likeness(most) ? name : most));
      // No one header is the way to what nearly all of them include.
      return open.length > MOST_UNRELATED && !own.has(wordsOf(best).at(-1) ?? '') ? file : best;
    }
    layer = layer.flatMap((name) => includers.get(name) ?? []).filter((name) => !seen.has(name) && seen.add(name));
  }
  return file;
}
