import type { Entity } from '../library.ts';
import { headOf } from '../lookup/types.ts';
import { Context } from './context.ts';
import { expand } from './packs.ts';
import { openClass } from './specializations.ts';
import { contextInside } from './templates.ts';
import { bare, type Term } from './terms.ts';
import { typeAt } from './types.ts';

/** `entities` is absent when the member can only be in `owner`, a base that cannot be looked into. */
export interface Member {
  owner: Term;
  entities?: Entity[];
}

const LONGEST_ANCESTRY = 12;

export function classContext<C extends Context>(context: C, type: Term): C {
  return contextInside(context, openClass(context, type)?.entity ?? context.scope, type);
}

export function readBases(inside: Context): { type: Term; at: number }[] {
  const { declaration } = inside.scope;
  const head = Object.assign(inside.fork(), { scope: headOf(inside.library, inside.scope), self: inside.self?.outer });
  return (declaration.bases ?? []).flatMap(({ type: span }) => {
    const read = (element: Context): { type: Term; at: number } => ({
      type: bare(typeAt(element, span)),
      at: span.start,
    });
    const { text } = inside.unit.tokens;
    return text[span.end - 1] === '...' || text[span.end] === '...' ? expand(head, read) : [read(head)];
  });
}

export function basesOfClass(context: Context, type: Term): Term[] {
  if (!openClass(context, type)?.entity.declaration.bases) return [];
  return (
    context.evaluator.fact(context.terms.key('bases', undefined, type), () =>
      readBases(classContext(context, type)).map((base) => base.type),
    ) ?? []
  );
}

/** The class and all that it derives from, nearest first. */
export function ancestryOf(context: Context, type: Term): Term[] {
  const line = [type];
  if (type.entity) for (const derived of line) addBases(context, derived, line);
  return line;
}

function addBases(context: Context, derived: Term, line: Term[]): void {
  if (line.length >= LONGEST_ANCESTRY) return;
  for (const base of basesOfClass(context, derived)) if (!line.includes(base)) line.push(base);
}

/** Pages show a hidden base's members as the class's own, but their names mean what they did in the base. */
export const isAdopted = ({ symbol }: Entity): boolean => symbol.givenBy !== undefined;

export function declaredIn(entity: Entity | undefined, name: string): Entity[] | undefined {
  const all = entity?.members?.get(name);
  const own = all?.some(isAdopted) ? all.filter((member) => !isAdopted(member)) : all;
  return own?.length ? own : undefined;
}

export function findMember(context: Context, type: Term, name: string): Member | undefined {
  const closed: Term[] = [];
  const line = [type];
  for (const owner of line) {
    const opened = openClass(context, owner);
    const entities = declaredIn(opened?.entity, name);
    if (entities) return { owner, entities };
    if (opened) addBases(context, owner, line);
    else if (owner !== type) closed.push(owner);
  }
  if (closed.length < 2) return closed[0] && { owner: closed[0] };
  return { owner: context.terms.unknown(type.mask) };
}

export const isStatic = ({ declaration }: Entity): boolean => declaration.specifiers.includes('static');

export function dataMembersOf(entity: Entity): Entity[] {
  return entity.children.filter((child) => child.kind === 'variable' && !isStatic(child));
}
