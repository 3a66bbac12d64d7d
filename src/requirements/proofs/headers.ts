import type { SourceFile, TranslationUnit } from '../../cpp/unit.ts';
import { isFragment, isModuleUnit } from '../../model/header-names.ts';
import { grouped } from '../../support/grouped.ts';

/** A header that does not stand by itself may do so inside the smallest that includes it: a top-level one, or any that will do. */
export function umbrellaOf(
  files: readonly SourceFile[],
  headers: readonly string[],
  willDo?: (umbrella: string) => boolean,
): string | undefined {
  const includable = files.filter(({ name }) => !isModuleUnit(name) && !isFragment(name));
  const included = new Set(includable.flatMap(({ includes }) => includes.map(({ target }) => target)));
  const [umbrella] = includable
    .filter(({ name }) => (willDo ?? !included.has(name)) && !headers.includes(name))
    .map(({ name }) => ({ name, behind: headersBehind(files, [name]) }))
    .filter(({ name, behind }) => headers.every((header) => behind.has(header)) && (willDo?.(name) ?? true))
    .sort((one, other) => one.behind.size - other.behind.size);
  return umbrella?.name;
}

/** Tells whether headers use a macro of the library that none of them includes. They compile, but may not instantiate. */
export function borrowsMacros({
  files,
  tokens,
  macros,
  expansions,
}: TranslationUnit): (headers: readonly string[]) => boolean {
  const homes = grouped(macros, ({ name }) => name);
  const uses = grouped(
    expansions.filter(({ name, start, end }) => end > start && homes.has(name)),
    ({ start }) => files[tokens.file[start]!]?.name,
  );
  return (headers) => {
    const behind = headersBehind(files, headers);
    const names = new Set(headers.flatMap((header) => uses.get(header)?.map(({ name }) => name) ?? []));
    return [...names].some((name) => !homes.get(name)!.some(({ file }) => behind.has(files[file]!.name)));
  };
}

const filesByName = new WeakMap<readonly SourceFile[], Map<string, SourceFile>>();

/** The headers, and all of the library's that they include. */
export function headersBehind(files: readonly SourceFile[], headers: readonly string[]): Map<string, SourceFile> {
  let byName = filesByName.get(files);
  if (!byName) filesByName.set(files, (byName = new Map(files.map((file) => [file.name, file]))));
  const names = new Set(headers);
  const found = new Map<string, SourceFile>();
  for (const name of names) {
    const file = byName.get(name);
    if (file) found.set(name, file);
    for (const { target } of file?.includes ?? []) names.add(target);
  }
  return found;
}
