import type { InferredRequirement, InferredRequirements } from '../../../model/requirements.ts';
import { inner, isOpen, namesType, type Term } from '../../../sema/types/terms.ts';
import { grouped } from '../../../support/grouped.ts';
import type { Need } from '../core/frame.ts';
import type { MemberStudy, StudiedParameter, Study } from '../study.ts';
import { Gaps, lineOf } from './gaps.ts';
import { neutralNaming, readerNaming } from './naming.ts';
import { spellType, type Naming } from './spelling.ts';
import { expressionOf, isImpliedBy, resultOf, topicOf } from './statements.ts';

const MOST_ROWS = 30;
const LONGEST_TEXT = 120;
/** A row about a larger term would be too long. */
const LARGEST_TOPIC = 24;
const CARES_FOR_CONST = new Set(['method', 'call', 'subscript', 'prefix', 'binary', 'iterate']);

/** One need, gathered from all the places that have it. */
interface Claim {
  need: Need;
  topic: Term;
  owner: StudiedParameter;
  naming: Naming;
  onConst: boolean;
  /** Undefined when the template as a whole needs it. */
  members: string[] | undefined;
}

/** What a page says of the template's own parameters. */
export function requirementsOf(study: Study): InferredRequirements {
  const gaps = new Gaps(study);
  const claims = claimsOf(study, gaps);
  const byTopic = grouped(claims, ({ topic }) => (topic.action === 'unpack' ? inner(topic) : topic));
  const byType = grouped(claims, ({ need }) => inner(need.term));
  const isImplied = (claim: Claim): boolean =>
    byType.get(inner(claim.need.term))!.some((other) => other !== claim && implies(other, claim));
  const rows: InferredRequirement[] = [];
  const lists = [...byTopic.values()].flatMap((ofTopic) => {
    const kept = ofTopic.filter((claim) => !isImplied(claim));
    return [...grouped(kept, ({ need, members }) => `${need.condition?.id ?? ''} ${members?.join() ?? ''}`).values()];
  });
  const byOwner = grouped(lists, ([claim]) => claim!.owner);
  for (const owner of study.parameters) {
    for (const [index, list] of (byOwner.get(owner) ?? []).entries()) {
      const row = index < MOST_ROWS ? rowOf(study, list) : undefined;
      if (row) rows.push(row);
      else if (index < MOST_ROWS) gaps.add(owner.term.mask, 'a need is too long to show', list[0]!.need.at);
      else gaps.add(owner.term.mask, 'there are more needs than are listed', list[0]!.need.at, true);
    }
  }
  return { rows, gaps: gaps.list() };
}

function claimsOf(study: Study, gaps: Gaps): Claim[] {
  const claims = new Map<string, Claim>();
  const gather = (needs: Need[], member?: MemberStudy): void => {
    const naming = readerNaming(study, member?.parameters ?? study.parameters);
    const name = member && memberName(study, member);
    for (const need of needs) {
      const { term, condition } = need;
      // The row of the member that follows an arrow shows the arrow.
      if (need.unlisted || term.action === 'arrow' || study.granted.has(term)) continue;
      if (term.action === 'gap') {
        gaps.add(term.mask, term.name, need.at);
        continue;
      }
      const topic = topicOf(term);
      const owner = study.parameters[ownerIndex(topic)];
      if (owner?.of !== study.entity) continue;
      const identity = `${term.id} ${condition?.id ?? ''}`;
      let claim = claims.get(identity);
      if (!claim) claims.set(identity, (claim = { need, topic, owner, naming, onConst: false, members: member && [] }));
      else if (claim.need.unlessSpecialized && !need.unlessSpecialized) claim.need = need;
      if (name && !claim.members?.includes(name)) claim.members?.push(name);
      if (topic === term && need.operands[0]?.constant && isOpen(inner(term)) && CARES_FOR_CONST.has(term.action ?? ''))
        claim.onConst = true;
    }
  };
  gather(study.needs);
  for (const member of study.members)
    if (member.entity.declaration.access !== 'private' && (member.borrowed || !member.entity.hidden))
      gather(member.needs, member);
  return [...claims.values()];
}

function memberName(study: Study, { entity: { name, parent }, borrowed }: MemberStudy): string {
  return borrowed || parent === study.entity ? name : `${parent?.name ?? ''}::${name}`;
}

/** The parameter that must provide what is needed: that of the first operand that the user decides. */
function ownerIndex(term: Term): number {
  if (term.kind === 'parameter') return term.index;
  const parts = [...term.parts, ...(term.given ?? []), ...(term.outer ? [term.outer] : [])];
  const part = parts.find(isOpen) ?? parts.find(({ mask }) => mask !== 0);
  return part ? ownerIndex(part) : 31 - Math.clz32(term.mask & -term.mask);
}

/** Whether one claim says as much as another, wherever that other holds. */
function implies(stronger: Claim, weaker: Claim): boolean {
  const [one, other] = [stronger.need, weaker.need];
  if (one.condition && one.condition !== other.condition) return false;
  if (stronger.members && !weaker.members?.every((name) => stronger.members?.includes(name))) return false;
  return one.term === other.term || isImpliedBy(other.term, one.term);
}

/** The claims are about one topic, under one condition, for the same members. */
function rowOf(study: Study, claims: Claim[]): InferredRequirement | undefined {
  const { need, topic, owner, naming, members } = claims[0]!;
  const expression = topic.size > LARGEST_TOPIC ? undefined : expressionOf(topic, naming, need);
  if (!expression || expression.length > LONGEST_TEXT) return undefined;
  const key = expressionOf(topic, neutralNaming(owner.term));
  // A nested type is named first, and needed for something later.
  const { at } = (namesType(topic) ? claims.find((claim) => claim.need.term !== topic)?.need : undefined) ?? need;
  const row: InferredRequirement = { parameter: owner.name, key, expression, ...lineOf(study, at) };
  const results = claims.flatMap((claim) => resultOf(claim.need.term, topic, claim.naming) ?? []);
  const telling = [...new Set(results)].filter((result) => result.length <= LONGEST_TEXT);
  if (telling.length > 1 && telling[0] === 'a type') telling.shift();
  if (telling.length) row.result = telling.join(', ');
  if (claims.some(({ onConst }) => onConst)) row.onConst = true;
  if (need.condition) row.condition = spellType(need.condition, naming);
  if (members) row.onlyFor = members;
  const { via, unlessSpecialized } = need;
  if (via && via !== study.entity && via.parent !== study.entity) row.via = via.symbol.qualifiedName;
  if (unlessSpecialized && unlessSpecialized !== study.entity)
    row.unlessSpecialized = unlessSpecialized.symbol.qualifiedName;
  return row;
}
