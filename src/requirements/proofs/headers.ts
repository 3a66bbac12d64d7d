import type { SourceFile } from '../../cpp/unit.ts';

/** A header that does not stand by itself may do so inside the smallest top-level header that includes it. */
export function umbrellaOf(files: readonly SourceFile[], headers: readonly string[]): string | undefined {
  const included = new Set(files.flatMap(({ includes }) => includes.map(({ target }) => target)));
  const [umbrella] = files
    .filter(({ name }) => !included.has(name) && !headers.includes(name))
    .map(({ name }) => ({ name, behind: headersBehind(files, [name]) }))
    .filter(({ behind }) => headers.every((header) => behind.has(header)))
    .sort((one, other) => one.behind.size - other.behind.size);
  return umbrella?.name;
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
