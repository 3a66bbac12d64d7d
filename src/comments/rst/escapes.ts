// While inline markup is read, a backslash that escapes stands as a zero, which no text holds.

export function escapesMarked(text: string): string {
  return text.replace(/\\([^]|$)/g, '\0$1');
}

/** An escaped space is no character at all. */
export function unescaped(marked: string): string {
  return marked.replace(/\0\s?/g, '');
}

/** For code and formulas, in which a backslash is itself. */
export function withBackslashes(marked: string): string {
  return marked.replaceAll('\0', '\\');
}

/** The two parts of `title <target>`; only a target when there are no angle brackets. Both keep their marks. */
export function splitTitle(marked: string): { title?: string; target: string } {
  const text = marked.replace(/\s+/g, ' ');
  const open = text.endsWith('>') && !text.endsWith('\0>') ? openingOf(text) : -1;
  if (open < 0) return { target: text };
  return { title: text.slice(0, open).trim(), target: text.slice(open + 1, -1) };
}

/** The last `<` after a space, so that `vector<T>` and `a < b <operator<>` are read as meant. */
function openingOf(text: string): number {
  const last = [...text.matchAll(/(?:^| )<(?![ <=])/g)].at(-1);
  return last ? last.index + last[0].length - 1 : -1;
}
