/** Its groups are the margin, the `;` that escapes it, and the name in either quotes or the names on the lines between two marks. */
export const SNIPPET =
  /^([ \t]*)(;?)-+8<-+(?:[ \t]+(?:"([^"\n]+)"|'([^'\n]+)')[ \t]*$|[ \t]*\n((?:[^\n]*\n){0,100}?)[ \t]*-+8<-+[ \t]*$)/m;

export const namesIn = ([, , , double, single, list]: RegExpExecArray | string[]): string[] =>
  (double ?? single ?? list ?? '')
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => line && !line.startsWith(';'));

/** The files that a guide takes snippets from. */
export function snippetFilesIn(text: string): string[] {
  return [...text.matchAll(new RegExp(SNIPPET, 'gm'))].flatMap(namesIn).map((name) => splitSelection(name)[0]);
}

export function splitSelection(written: string): [file: string, selection: string] {
  const at = written.search(/:(?:[-\d:,]*|[a-z][\w-]*)$/i);
  return at < 0 ? [written, ''] : [written.slice(0, at), written.slice(at + 1)];
}
