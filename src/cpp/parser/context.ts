import type { Access } from '../../model/declaration.ts';
import type { Declaration, DeclarationKind, TemplateHead } from '../syntax.ts';
import type { RawComment, Span } from '../unit.ts';
import type { Cursor } from './cursor.ts';
import type { Name } from './names.ts';

/** The namespace or class whose members are being read. */
export interface Scope {
  members: Declaration[];
  access: Access;
  /** Present in a class; empty in an unnamed one. */
  className?: string;
  isGlobal?: true;
  exported?: boolean;
  /** Reads the members of a nested scope, from its `{` to its `}`. `namespace a::b` opens two levels at once. */
  parseBody(inner: Pick<Scope, 'members' | 'access' | 'className' | 'exported'>, levels?: number): void;
}

/** What stands before the part of a declaration that tells its kind. */
export interface Lead {
  start: number;
  heads: TemplateHead[];
  comments: RawComment[];
  specifiers: string[];
  attributes: Span[];
  explicitCondition?: Span;
  exported?: boolean;
}

/** A comment may also stand inside a declaration: after its template head, or among its specifiers. */
export function addComments(cursor: Cursor, lead: Lead): void {
  const comments = cursor.leadingComments(cursor.at);
  if (comments.length) lead.comments = [...lead.comments, ...comments];
}

/** Adds a declaration to the scope. The caller fills in the rest, and ends its span. */
export function declare(scope: Scope, lead: Lead, kind: DeclarationKind, name: string, at: number): Declaration {
  const declaration: Declaration = {
    kind,
    name,
    at,
    span: { start: lead.start, end: at + 1 },
    access: scope.access,
    comments: lead.comments,
    specifiers: lead.specifiers,
    template: lead.heads.at(-1),
  };
  if (lead.attributes.length) declaration.attributes = lead.attributes;
  if (lead.exported || scope.exported) declaration.exported = true;
  scope.members.push(declaration);
  return declaration;
}

/** Each `owner<T>::` before a name takes one template head; one that is left over is the declaration's own. */
export function declareNamed(scope: Scope, lead: Lead, kind: DeclarationKind, name: Name): Declaration {
  const declaration = declare(scope, lead, kind, name.last.name, name.at);
  if (name.last.arguments) declaration.templateArguments = name.last.arguments;
  if (!name.qualifier.length) return declaration;
  declaration.qualifier = name.qualifier;
  const owners = name.qualifier.filter((part) => part.arguments).length;
  if (owners && lead.heads.length) {
    const own = lead.heads.length > owners;
    declaration.outerTemplates = own ? lead.heads.slice(0, -1) : lead.heads;
    if (!own) declaration.template = undefined;
  }
  return declaration;
}

/** Ends a declaration at the cursor, and gives it the `///<` comments around its last token. */
export function finish(cursor: Cursor, declaration: Declaration): void {
  declaration.span.end = cursor.at;
  const trailing = cursor.trailingComments(cursor.peek(-1) === '}' ? cursor.at : cursor.at - 1, cursor.at);
  if (trailing.length) declaration.comments = [...declaration.comments, ...trailing];
}
