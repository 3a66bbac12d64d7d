import { posix } from 'node:path';
import { COMMENT_KIND, Cursor } from '../cpp/lexer/cursor.ts';
import { DirectiveKind, opensConditional } from '../cpp/lexer/outline.ts';
import { headerNameAt, Source } from '../cpp/lexer/source.ts';
import { isStandardHeader } from '../cpp/preprocessor/standard-headers.ts';
import { memoize } from '../support/memoize.ts';

/** More than this does not compress into a link, so a large library is given up early. */
const MOST_CHARACTERS = 60_000;
const LICENCE = /copyright|SPDX-|licen[cs]e/i;

/** `isCertain` when no condition stands around it but the file's guard. It has no `name` when a macro gives that. */
type Inclusion = { line: string; name?: string; angled?: boolean; isCertain: boolean };

interface Outline {
  pieces: (string | Inclusion)[];
  /** Reading it again adds nothing. */
  standsAlone: boolean;
}

/** Joins a program and the library's headers that it needs into one file. */
export class Amalgamator {
  private readonly outlineOf = memoize((file: string) => outlineOf(this.headers.get(file) ?? '', file));
  private readonly folders: Set<string>;

  /** `isProvided` says which headers are there without being taken along, besides the standard ones. */
  constructor(
    private readonly headers: ReadonlyMap<string, string>,
    private readonly isProvided: (name: string) => boolean,
  ) {
    this.folders = new Set([...headers.keys()].map((file) => file.slice(0, file.indexOf('/') + 1)));
    this.folders.delete('');
  }

  /** Nothing when a header is missing or all is too long. `provided` has the includes that were left as they are. */
  amalgamate(program: string): { source: string; provided: string[] } | undefined {
    let source = '';
    const provided: string[] = [];
    const included = new Set<string>();
    const open = new Set<string>();

    const write = ({ pieces }: Outline, file: string, isCertain: boolean): boolean =>
      pieces.every((piece) => {
        if (typeof piece === 'string') return (source += piece).length <= MOST_CHARACTERS;
        const { name, angled, line } = piece;
        if (name === undefined) return false;
        const beside = angled ? name : posix.join(posix.dirname(file), name);
        const header = this.isProvided(name) ? undefined : [beside, name].find((path) => this.headers.has(path));
        if (header === undefined) {
          source += line;
          provided.push(name);
          if (this.isProvided(name) || isStandardHeader(name)) return true;
          // Under a condition, it is most likely for another platform or an optional dependency.
          return !piece.isCertain && !!angled && !this.folders.has(name.slice(0, name.indexOf('/') + 1));
        }
        const outline = this.outlineOf(header);
        if (open.has(header)) return outline.standsAlone;
        if (included.has(header)) return true;
        if (outline.standsAlone && isCertain && piece.isCertain) included.add(header);
        open.add(header);
        source += `// ---- ${header}\n`;
        const isWritten = write(outline, header, isCertain && piece.isCertain);
        source += `\n// ---- end of ${header}`;
        open.delete(header);
        return isWritten;
      });

    return write(outlineOf(program), '', true) ? { source, provided } : undefined;
  }
}

/** A header, which has a `file`, loses its comments but for a licence, and its `#pragma once` becomes a guard. */
function outlineOf(text: string, file?: string): Outline {
  const source = new Source(text);
  const { code, directives } = source;
  const pieces: Outline['pieces'] = [];
  const copy = (start: number, end: number) =>
    pieces.push(file ? withoutComments(code, start, end) : code.slice(start, end));
  const guard = `INCLUDED_${file?.replace(/[^A-Za-z\d]/g, (sign) => `_${sign.charCodeAt(0).toString(16)}`)}`;
  let isOnce = false;
  let depth = directives[0]?.next === directives.length - 1 && file && source.standsAlone ? -1 : 0;
  let copied = 0;
  for (const { kind, start, operand, end } of directives) {
    copy(copied, start);
    const line = code.slice(start, (copied = end));
    if (opensConditional(kind)) depth++;
    else if (kind === DirectiveKind.Endif) depth--;
    if (kind === DirectiveKind.Include) pieces.push({ line, ...headerNameAt(code, operand), isCertain: depth <= 0 });
    else if (kind === DirectiveKind.Pragma && /^\s*once\b/.test(code.slice(operand, end))) isOnce = true;
    else pieces.push(line);
  }
  copy(copied, code.length);
  if (!isOnce || !file) return { pieces, standsAlone: source.standsAlone };
  return { pieces: [`#ifndef ${guard}\n#define ${guard}\n`, ...pieces, '\n#endif'], standsAlone: true };
}

function withoutComments(code: string, start: number, end: number): string {
  let kept = '';
  let gap = '';
  let last = start;
  const squeezed = () => (gap.includes('\n') ? gap.slice(gap.lastIndexOf('\n')) : gap);
  for (const cursor = new Cursor(code, start, end); cursor.next(); last = cursor.end) {
    const token = code.slice(cursor.start, cursor.end);
    gap += code.slice(last, cursor.start);
    if (cursor.kind === COMMENT_KIND && !(start === 0 && LICENCE.test(token))) gap ||= ' ';
    else [kept, gap] = [kept + squeezed() + token, ''];
  }
  gap += code.slice(last, end);
  return kept + squeezed();
}
