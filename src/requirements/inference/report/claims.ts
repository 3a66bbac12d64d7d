import { inner, isOpen, type Term } from '../../../sema/types/terms.ts';
import type { Need } from '../core/frame.ts';
import type { MemberStudy, StudiedParameter, Study } from '../study.ts';
import { copiesOwnClass } from '../values/construction.ts';
import { Gaps } from './gaps.ts';
import { Operations } from './operations.ts';
import { topicOf } from './statements.ts';

const CARES_FOR_CONST = new Set(['method', 'call', 'subscript', 'prefix', 'binary', 'iterate']);

/** One operation, gathered from all the places that need it. */
export interface Claim {
  need: Need;
  topic: Term;
  /** The member in whose words it is spelled. */
  firstIn: MemberStudy | undefined;
  onConst: boolean;
  /** Undefined when every use of the template needs it. */
  members: Set<MemberStudy> | undefined;
}

export interface Findings {
  claims: Claim[];
  gaps: Gaps;
}

export function findingsOf(study: Study): Findings {
  const gaps = new Gaps(study);
  const { members } = study;
  const needed = new Set<Term>();
  for (const { needs } of [study, ...members]) for (const { term } of needs) needed.add(term);
  const operations = new Operations(study.frame.terms, needed, study.parameters);
  const claims = new Map<string | number, Claim>();
  const gather = (found: Need, member?: MemberStudy): void => {
    // The row of the member that follows an arrow shows the arrow.
    if (found.unlisted || found.term.action === 'arrow' || study.granted.has(found.term)) return;
    if (found.term.action === 'gap') return gaps.add(found.term.mask, found.term.name, found.at);
    const term = operations.needed(found);
    const topic = topicOf(term);
    const { condition, operands } = found;
    const moves = topic === term && term.action !== 'move-assign' && operands.some(({ moved }) => moved);
    const identity = condition || moves ? `${term.id} ${condition?.id ?? ''} ${moves}` : term.id;
    let claim = claims.get(identity);
    if (!claim) {
      const ownName = ownNameIn(term);
      if (ownName) return gaps.add(term.mask, `what ${ownName} gives is not known`, found.at);
      if (!saysSomething(term, topic)) return;
      claim = { need: { ...found, term }, topic, firstIn: member, onConst: false, members: member && new Set() };
      claims.set(identity, claim);
    } else if (claim.need.unlessSpecialized && !found.unlessSpecialized) claim.need = { ...found, term };
    if (member) claim.members?.add(member);
    if (topic === term && operands[0]?.constant && isOpen(inner(term)) && CARES_FOR_CONST.has(term.action ?? ''))
      claim.onConst = true;
  };
  for (const need of study.needs) gather(need);
  for (const member of members) for (const need of member.needs) gather(need, member);
  const constructors = constructorsOf(study);
  for (const claim of constructors.length ? claims.values() : [])
    if (constructors.every((one) => one && claim.members?.has(one))) claim.members = undefined;
  return { claims: [...claims.values()], gaps };
}

/** The ways to make a first object, of which every use takes one. One that was not read is undefined. */
function constructorsOf({ entity, frame, members }: Study): (MemberStudy | undefined)[] {
  if (entity.kind !== 'class' || entity.statements?.some(({ kind }) => kind === 'using-declaration')) return [];
  return entity.children
    .filter((child) => child.kind === 'function' && child.name === entity.name && !copiesOwnClass(frame, child))
    .filter(({ declaration: { value } }) => frame.unit.tokens.text[value?.start ?? -1] !== 'delete')
    .map((child) => members.find((member) => member.entity === child))
    .map((member) => (member?.entity.declaration.template ? undefined : member));
}

/** A trait that is hidden, or whose header was not read, is nothing that a user could provide. */
function ownNameIn(term: Term): string | undefined {
  const { kind, name, entity } = inner(term);
  if (term.action === 'trait' && (entity?.hidden ?? (kind === 'outside' && !name.startsWith('std::'))))
    return `${entity?.name ?? name}<…>::${term.name}`;
  if (term.kind === 'operation') for (const part of term.parts) if (ownNameIn(part)) return ownNameIn(part);
  return undefined;
}

function saysSomething(term: Term, topic: Term): boolean {
  // A result that is made into its own type is only a step in a formula.
  if (!topic.mask || (term.action === 'construct' && term.parts.length === 2 && term.parts[0] === term.parts[1]))
    return false;
  const isUnknown = ({ kind }: Term): boolean => kind === 'unknown';
  // That something is called is worth knowing, whatever with.
  return !term.parts.some(isUnknown) || /^(call|method|static-method|free)$/.test(term.action ?? '');
}

/** The parameter that must provide what is needed: that of the first operand that the user decides. */
export function ownerOf(parameters: StudiedParameter[], term: Term): StudiedParameter | undefined {
  if (term.kind === 'parameter') return parameters[term.index];
  const parts = [...term.parts, ...(term.given ?? []), ...(term.outer ? [term.outer] : [])];
  const part = parts.find(isOpen) ?? parts.find(({ mask }) => mask !== 0);
  return part ? ownerOf(parameters, part) : parameters[31 - Math.clz32(term.mask & -term.mask)];
}
