import type { ListEntry } from './diagram.ts';

const LONGEST_LABEL = 36;

/** Something to draw, with the folders or scopes that hold it. */
export interface Item {
  /** The whole name, which is also its identity. */
  text: string;
  /** The start of `text` in parts, each with its separator: `boost/`, `proto/`, or `boost::`, `proto::`. */
  path: readonly string[];
  url?: string;
  /** It is no part of the library. */
  outside?: boolean;
  /** Heavier ones are folded later. One, unless given. */
  weight?: number;
}

export function fileItem(file: string, url?: string): Item {
  return { text: file, path: file.match(/[^/]*\//g) ?? [], url };
}

export function nameItem(name: string, url?: string): Item {
  return { text: name, path: name.match(/\w+::/gy) ?? [], url };
}

/** The folders or scopes that hold all of them. */
export function sharedPath(items: readonly Item[]): readonly string[] {
  const first = items[0]?.path ?? [];
  let length = first.length;
  for (const { path } of items) {
    let same = 0;
    while (same < length && path[same] === first[same]) same++;
    length = same;
  }
  return first.slice(0, length);
}

/** `text` without `prefix`, and with its middle cut out when it is still long. The list has the whole name. */
export function shortLabel(text: string, prefix = ''): string {
  const label = text.startsWith(prefix) && text !== prefix ? text.slice(prefix.length) : text;
  if (label.length <= LONGEST_LABEL) return label;
  const { path } = /\/./.test(label) ? fileItem(label) : nameItem(label);
  let rest = label;
  for (const part of path) {
    if (rest.length < LONGEST_LABEL || rest.length - part.length < LONGEST_LABEL / 2) break;
    rest = rest.slice(part.length);
  }
  const letters = [...(rest === label ? rest : `…${path[0]?.endsWith('/') ? '/' : '::'}${rest}`)];
  if (letters.length <= LONGEST_LABEL + 3) return letters.join('');
  return [...letters.slice(0, LONGEST_LABEL - 12), '…', ...letters.slice(-11)].join('');
}

export function entryOf({ text, url }: Item, remark?: string): ListEntry {
  return { text, url, remark };
}
