import { commentAsProse } from '../as-prose.ts';
import type { CommentPart } from '../types.ts';
import { bracketsOf } from '../../cpp/parser/brackets.ts';
import { isAccess } from '../../cpp/parser/classes.ts';
import type { TranslationUnit } from '../../cpp/unit.ts';
import type { Comment, Prose } from '../../model/comment.ts';
import { countWhile } from '../../support/count-while.ts';
import type { Entity } from '../../sema/library.ts';

/** An open `@{`: of a group, of a `\name` section, or of members that only belong together. */
export interface Brace {
  /** The token that follows it. */
  token: number;
  /** The namespace or class that it stands in. */
  scope: Entity;
  groups: string[];
  isSection: boolean;
  title?: string;
  text?: Prose[];
  /** What its members share when `distributeGroupDoc` is on. */
  shared?: Comment;
  /** A `\name` opens its section even before, or without, its `@{`. */
  awaitsBrace?: boolean;
}

/** What holds for the declarations from one comment on. */
export interface Region {
  token: number;
  line: number;
  /** For each open `\cond`, whether it hides. */
  conditions: boolean[];
  /** The token at which a `\privatesection` ends. */
  privateUntil: number;
  braces: Brace[];
}

const OUTSIDE: Region = { token: -1, line: 0, conditions: [], privateUntil: -1, braces: [] };
const DEEPEST_NESTING = 100;

/** Follows `\cond`, `\privatesection` and `@{ @}` through one file. */
export class FileRegions {
  private readonly changes: Region[] = [];
  /** The group whose comment came last, for a `@{` in a comment of its own. */
  private lastGroup?: { id: string; token: number };

  constructor(private readonly unit: TranslationUnit) {}

  get current(): Region {
    return this.changes.at(-1) ?? OUTSIDE;
  }

  /** A macro's line tells it from comments that stand before the same token. */
  at(token: number, line = Infinity): Region {
    const isBefore = (change: Region) => change.token < token || (change.token === token && change.line <= line);
    return this.changes[countWhile(this.changes, isBefore) - 1] ?? OUTSIDE;
  }

  follow(part: CommentPart, token: number, scope: Entity): void {
    const { subject, marks = [] } = part;
    if (subject?.kind.endsWith('group')) this.lastGroup = { id: subject.name, token };
    if (marks.length === 0 && subject?.kind !== 'name') return;
    const conditions = this.current.conditions.slice(-DEEPEST_NESTING);
    let { privateUntil } = this.current;
    // A section that is left open ends with its class.
    const lasts = (brace: Brace) => brace.scope.kind !== 'class' || token < brace.scope.declaration.span.end;
    const braces = this.current.braces.slice(-DEEPEST_NESTING).filter(lasts);

    if (subject?.kind === 'name') {
      // Sections do not nest: one ends where the next starts.
      if (braces.at(-1)?.awaitsBrace) braces.pop();
      const text = part.comment && commentAsProse(part.comment);
      braces.push({ token, scope, groups: [], isSection: true, title: subject.title, text, awaitsBrace: true });
    }
    for (const mark of marks) {
      const top = braces.at(-1);
      if (mark.kind === 'cond') conditions.push(mark.hides);
      else if (mark.kind === 'access') privateUntil = mark.hides ? this.endOfAccess(token, scope) : -1;
      else if (mark.kind === 'endcond') conditions.pop();
      else if (mark.kind === 'close') braces.pop();
      else if (top?.awaitsBrace && top.token === token) top.awaitsBrace = false;
      else braces.push({ token, scope, ...this.braceOf(part, token) });
    }
    this.changes.push({ token, line: part.place.line, conditions, privateUntil, braces });
  }

  /** As with `private:`, that is the next label of the class, or the end of the scope. */
  private endOfAccess(start: number, { declarations }: Entity): number {
    const { text } = this.unit.tokens;
    const brackets = bracketsOf(this.unit);
    const end = declarations.find(({ span }) => span.start < start && start < span.end)?.span.end ?? text.length;
    let at = start;
    while (at < end && !(isAccess(text[at] ?? '') && text[at + 1] === ':')) at = brackets.after(at);
    return at;
  }

  private braceOf({ subject, groups, comment }: CommentPart, token: number): Omit<Brace, 'token' | 'scope'> {
    const group = this.lastGroup?.token === token ? this.lastGroup.id : undefined;
    this.lastGroup = undefined;
    if (group) return { groups: [group], isSection: false };
    if (groups && !comment) return { groups, isSection: false };
    return { groups: [], isSection: true, shared: subject ? undefined : comment };
  }
}

export function isHidden({ conditions, privateUntil }: Region, token: number): boolean {
  return conditions.includes(true) || token < privateUntil;
}

export function innermostGroups(braces: Brace[]): string[] | undefined {
  return braces.findLast(({ groups }) => groups.length > 0)?.groups;
}
