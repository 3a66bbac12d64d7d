import { CPPREFERENCE_PAGES, CPPREFERENCE_SCOPES } from './cppreference-pages.ts';

const ROOT = 'https://en.cppreference.com/w/cpp/';
let pages: Map<string, string> | undefined;

function readPages(): Map<string, string> {
  const read = new Map<string, string>();
  for (const [scope, folders] of Object.entries({ '': CPPREFERENCE_PAGES, ...CPPREFERENCE_SCOPES })) {
    for (const [folder, entries] of Object.entries(folders)) {
      for (const entry of entries.split(/\s+/)) {
        const names = entry.split(/[=,]/);
        for (const name of names) read.set(scope + name, `${folder}/${names[0]?.replace(/[()]/g, '')}`);
      }
    }
  }
  return read;
}

/** The page of a name in `std`, or of the class that it is a member of. An unknown name gets none. */
export function cppreferenceUrl(qualifiedName: string): string | undefined {
  if (!qualifiedName.startsWith('std::')) return undefined;
  pages ??= readPages();
  const [first = '', second] = qualifiedName.slice('std::'.length).split('::');
  const name = `${first}::` in CPPREFERENCE_SCOPES ? `${first}::${second}` : first;
  const plain = name.replace(/_[tv]$/, '');
  const page = pages.get(name) ?? pages.get(plain) ?? pages.get(plain.replace(/^is_(?:trivially|nothrow)_/, 'is_'));
  return page && ROOT + page;
}
