import type { Entity } from '../../../sema/library.ts';
import { use } from '../core/analysis.ts';
import type { Frame } from '../core/frame.ts';
import { expand } from '../core/packs.ts';
import { bare, Holds, inner, isOpen, isTracked, type Term } from '../core/terms.ts';
import { requireAssertion, requireHead } from '../values/constraints.ts';
import { followFunction } from '../values/functions.ts';
import { variableType } from '../values/variables.ts';
import { requireForm } from './forms.ts';
import { openClass } from './specializations.ts';
import { aliasTarget, frameInside } from './templates.ts';
import { typeAt } from './types.ts';

/** `entities` is absent when the member can only be in `owner`, a base that cannot be looked into. */
export interface Member {
  owner: Term;
  entities?: Entity[];
}

const LONGEST_ANCESTRY = 12;

function classFrame(frame: Frame, type: Term): Frame {
  return frameInside(frame, openClass(frame, type)?.entity ?? frame.scope, type);
}

function readBases(inside: Frame): { type: Term; at: number }[] {
  const { declaration, parent } = inside.scope;
  const head = Object.assign(inside.fork(), { scope: parent ?? inside.scope, self: inside.self?.outer });
  return (declaration.bases ?? []).flatMap(({ type: span }) => {
    const read = (element: Frame): { type: Term; at: number } => ({
      type: bare(typeAt(element, span)),
      at: span.start,
    });
    const { text } = inside.unit.tokens;
    return text[span.end - 1] === '...' || text[span.end] === '...' ? expand(head, read) : [read(head)];
  });
}

export function basesOfClass(frame: Frame, type: Term): Term[] {
  if (!openClass(frame, type)?.entity.declaration.bases) return [];
  return (
    frame.analysis.fact(frame.terms.key('bases', undefined, type), () =>
      readBases(classFrame(frame, type)).map((base) => base.type),
    ) ?? []
  );
}

/** The class and all that it derives from, nearest first. */
export function ancestryOf(frame: Frame, type: Term): Term[] {
  const line = [type];
  for (let index = 0; index < line.length && line.length < LONGEST_ANCESTRY; index++)
    for (const base of basesOfClass(frame, line[index]!)) if (!line.includes(base)) line.push(base);
  return line;
}

/** Pages show a hidden base's members as the class's own, but their names mean what they did in the base. */
export const isAdopted = ({ symbol }: Entity): boolean => symbol.givenBy !== undefined;

export function declaredIn(entity: Entity | undefined, name: string): Entity[] | undefined {
  const all = entity?.members?.get(name);
  const own = all?.some(isAdopted) ? all.filter((member) => !isAdopted(member)) : all;
  return own?.length ? own : undefined;
}

export function findMember(frame: Frame, type: Term, name: string): Member | undefined {
  const own = declaredIn(openClass(frame, type)?.entity, name);
  if (own) return { owner: type, entities: own };
  const closed: Term[] = [];
  for (const owner of ancestryOf(frame, type).slice(1)) {
    const opened = openClass(frame, owner);
    const entities = declaredIn(opened?.entity, name);
    if (entities) return { owner, entities };
    if (!opened) closed.push(owner);
  }
  if (closed.length < 2) return closed[0] && { owner: closed[0] };
  return { owner: frame.terms.unknown(type.mask) };
}

export const isStatic = ({ declaration }: Entity): boolean => declaration.specifiers.includes('static');

export function dataMembersOf(entity: Entity): Entity[] {
  return entity.children.filter((child) => child.kind === 'variable' && !isStatic(child));
}

/** Takes on what a class needs as soon as it is used: what its bases, aliases, data and assertions do. */
export function instantiate(frame: Frame, type: Term, at: number): void {
  if (!isTracked(type) || type.flags & Holds.Hole || !type.entity || type === frame.self) return;
  const opened = openClass(frame, type);
  if (!opened) return requireForm(frame, type, at);
  if (!frame.analysis.isNear)
    return void frame.gap(type.mask, `${type.entity.name} lies deeper than the analysis goes`, at);
  const summary = frame.analysis.summarize(
    frame.terms.key('class', undefined, type),
    () => classFrame(frame, type),
    readClass,
  );
  use(frame, summary, { entity: type.entity, mask: type.mask, at, unlessSpecialized: opened.unlessSpecialized });
}

function readClass(inside: Frame): true {
  const { scope: entity, self, analysis } = inside;
  requireHead(inside, entity.declaration, (self && openClass(inside, self)?.bound) ?? []);
  for (const { type, at } of readBases(inside)) {
    if (isOpen(type)) inside.needOfTypes('base', '', [type], at);
    else if (type.kind === 'outside' && !type.name.startsWith('std::'))
      inside.gap(type.mask, `the base ${type.name} is outside the library`, at);
    else instantiate(inside, type, at);
  }
  for (const member of entity.children) {
    const { at, template } = member.declaration;
    if (template) continue;
    if (member.kind === 'alias') aliasTarget(inside, member, self, undefined, at);
    else if (member.kind === 'enumerator') variableType(inside, member, self, at);
    else if (member.kind === 'enum') for (const value of member.children) variableType(inside, value, self, at);
    else if (member.kind === 'variable') {
      const type = variableType(inside, member, self, at);
      if (!isStatic(member))
        instantiate(inside, type.kind === 'const' || type.kind === 'array' ? inner(type) : type, at);
    }
  }
  for (const { kind, value, at } of entity.statements ?? []) {
    if (kind !== 'static-assert' || !value) continue;
    const whole = analysis.expressionAt(value);
    const end = whole.kind === 'comma' ? whole.at : value.end;
    requireAssertion(inside, whole.kind === 'comma' ? whole.items[0]! : whole, { start: value.start, end }, at);
  }
  return true;
}

/** A concept-checking class holds its expressions in `constraints()`, or in its destructor and those of its bases. */
export function checkConcept(frame: Frame, model: Term, at: number): void {
  // The wrapper through which a class asserts its own usage says nothing more.
  if (frame.self && model.parts.includes(frame.self)) return;
  if (model.kind === 'outside') frame.gap(model.mask, `the concept ${model.name} is outside the library`, at);
  instantiate(frame, model, at);
  for (const owner of ancestryOf(frame, model)) {
    const entity = openClass(frame, owner)?.entity;
    const checks = declaredIn(entity, 'constraints') ?? entity?.children.filter(({ name }) => name.startsWith('~'));
    for (const check of checks ?? []) followFunction(frame, check, owner, [], at);
  }
}
