import type { Place } from '../../model/place.ts';
import { countWhile } from '../../support/count-while.ts';
import type { CommentHost } from '../types.ts';
import { expandAliases } from './aliases.ts';
import { applyConditions } from './conditions.ts';
import { ADDED_LINE, REMOVED_LINE, withoutMarks } from './marks.ts';

const MOST_SEARCHES = 500;

/** Reads a comment's text once aliases and conditions are applied, and knows the line of the file at each point. */
export class Cursor {
  readonly text: string;
  at = 0;
  /** Where the line of the file goes up by one, in order. */
  private readonly lineEnds: number[] = [];
  private foundAhead?: Map<string, number>;

  constructor(
    written: string,
    private readonly start: Place,
    host: CommentHost,
  ) {
    const fault = (message: string) => host.report('malformed-comment', start, message);
    const expanded = expandAliases(withoutMarks(written), host.aliases, () =>
      fault('aliases nest too deeply here, or expand to more than a million characters'),
    );
    let removed = 0;
    this.text = applyConditions(expanded, host.enabledSections, fault).replace(
      /[\n\uFDD0\uFDD1]/g,
      (mark, offset: number) => {
        if (mark === REMOVED_LINE) this.lineEnds.push(offset - ++removed);
        else if (mark !== ADDED_LINE) this.lineEnds.push(offset - removed);
        return mark === REMOVED_LINE ? '' : '\n';
      },
    );
  }

  place(offset = this.at): Place {
    return { file: this.start.file, line: this.start.line + countWhile(this.lineEnds, (end) => end < offset) };
  }

  /** What a sticky pattern matches here, without moving. */
  peek(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    return pattern.exec(this.text);
  }

  take(pattern: RegExp): RegExpExecArray | null {
    const match = this.peek(pattern);
    if (match) this.at += match[0].length;
    return match;
  }

  /** Whether a pattern matches further on. What is found is kept, so that asking at each line stays linear. */
  hasAhead(source: string): boolean {
    const found = (this.foundAhead ??= new Map<string, number>());
    if (!found.has(source) && found.size >= MOST_SEARCHES) return false;
    if ((found.get(source) ?? -1) < this.at) found.set(source, this.peek(new RegExp(source, 'gm'))?.index ?? Infinity);
    return found.get(source) !== Infinity;
  }

  /** The next word of the line, or what stands in quotes there. */
  word(): string {
    const match = this.take(/[ \t]*(?:"([^"\n]*)"|((?![\\@][a-z{}])\S+))/y);
    return match?.[1] ?? match?.[2] ?? '';
  }

  quoted(): string | undefined {
    return this.take(/[ \t]*\n?[ \t]*"([^"]{0,400})"/y)?.[1];
  }

  /** The options in braces right after a command. */
  options(): string[] {
    return this.take(/\{([^{}\n]*)\}/y)?.[1]?.split(/\s*,\s*/) ?? [];
  }

  restOfLine(): string {
    return this.take(/[^\n]*/y)?.[0].trim() ?? '';
  }

  /** All up to the next match of a global pattern, which is passed too; all the rest when there is none. */
  until(end: RegExp): { text: string; closed: boolean } {
    const match = this.peek(end);
    const text = this.text.slice(this.at, match?.index);
    this.at = match ? match.index + match[0].length : this.text.length;
    return { text, closed: match !== null };
  }

  /** The argument of `\c` or `\ref`: a word with its brackets, which may hold spaces, but without its punctuation. */
  name(): string {
    const from = this.at;
    this.take(/[ \t]*\n?[ \t]*/y);
    const line = this.peek(/[^\n]{0,400}/y)?.[0] ?? '';
    const name = leadingName(line);
    this.at = name ? this.at + name.length : from;
    return name.replace(/\\([\\@&$#<>%".|]|::)/g, '$1');
  }
}

const OPERATOR = /^(?:[\w:#]|<[^<>]*>)*operator(?:\(\)|\[\]|""\w+| [\w:]+(?=\()|(?:\\?[-+*/%^&|~!=<>])+|,)/;
const INTERVAL = /^[[(][\w.+*-]+, ?[\w.+*-]+(?:\(\w*\))?[\])]/;
const CLOSERS: Record<string, string> = { '(': ')', '<': '>', '[': ']', '{': '}' };

function leadingName(line: string): string {
  const kept = (OPERATOR.exec(line) ?? INTERVAL.exec(line))?.[0].length ?? 0;
  let end = kept;
  while (end < line.length && !/\s/.test(line[end] ?? '')) {
    const character = line[end] ?? '';
    const rest = line.slice(end, end + 12);
    if (/^(?:<\/\w+>|<br|\\[a-z]|@[a-z])/i.test(rest)) break;
    if (end > 0 && /[,;)\]]/.test(character)) break;
    end = (CLOSERS[character] ? closerOf(line, end) : end) + 1;
  }
  while (end > Math.max(kept, 1) && /[.:?!]/.test(line[end - 1] ?? '') && !line.startsWith('...', end - 3)) end--;
  return line.slice(0, end);
}

/** Where the bracket at `open` closes; `open` itself when it does not. */
function closerOf(line: string, open: number): number {
  const opener = line[open] ?? '';
  if (opener === '<' && (open === 0 || /[=<]/.test(line[open + 1] ?? ''))) return open;
  let depth = 0;
  for (let at = open; at < line.length; at++) {
    if (line[at] === opener) depth++;
    else if (line[at] === CLOSERS[opener] && --depth === 0) return at;
  }
  return open;
}
