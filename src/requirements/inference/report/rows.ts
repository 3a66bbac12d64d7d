import type { InferredRequirement, InferredRequirements } from '../../../model/requirements.ts';
import { inner, isOpen, namesType } from '../../../sema/types/terms.ts';
import { grouped } from '../../../support/grouped.ts';
import type { MemberStudy, StudiedParameter, Study } from '../study.ts';
import { ownerOf, type Claim, type Findings } from './claims.ts';
import { lineOf } from './gaps.ts';
import { neutralNaming, readerNaming } from './naming.ts';
import { spellType } from './spelling.ts';
import { expressionOf, isImpliedBy, resultOf } from './statements.ts';

const MOST_ROWS = 30;
const LONGEST_TEXT = 120;
/** A row about a larger term would be too long. */
const LARGEST_TOPIC = 24;

/** The rows of the template's own parameters. */
export function requirementsOf(study: Study, { claims: all, gaps }: Findings): InferredRequirements {
  const own = study.parameters.filter(({ of }) => of === study.entity);
  // A member template also lists an operation of its class's parameter in which its own is an operand.
  const ownerIn = ({ topic, firstIn }: Claim): StudiedParameter | undefined =>
    [topic, ...(firstIn || namesType(topic) ? [] : topic.parts.filter(isOpen))]
      .map((term) => ownerOf((firstIn ?? study).parameters, term))
      .find((owner) => owner?.of === study.entity);
  const claims = all.filter(ownerIn);
  const byType = grouped(claims, ({ need }) => inner(need.term));
  const isImplied = (claim: Claim): boolean =>
    byType.get(inner(claim.need.term))!.some((other) => other !== claim && implies(other, claim));
  const byTopic = grouped(claims, ({ topic }) => (topic.action === 'unpack' ? inner(topic) : topic));
  const lists = [...byTopic.values()].flatMap((ofTopic) => {
    const kept = ofTopic.filter((claim) => !isImplied(claim));
    return [...grouped(kept, (one) => `${one.need.condition?.id ?? ''} ${namesOf(study, one)?.join() ?? ''}`).values()];
  });
  const byOwner = grouped(lists, ([claim]) => ownerIn(claim!));
  const rows: InferredRequirement[] = [];
  for (const owner of own) {
    const owned = byOwner.get(owner) ?? [];
    const left = new Set(owned.toSorted(([one], [other]) => rankOf(one!) - rankOf(other!)).slice(MOST_ROWS));
    for (const list of owned) {
      const row = left.has(list) ? undefined : rowOf(study, owner, list);
      if (row) rows.push(row);
      else if (left.has(list))
        gaps.add(owner.term.mask, 'there are more needs than are listed', list[0]!.need.at, true);
      else gaps.add(owner.term.mask, 'a need is too long to show', list[0]!.need.at);
    }
  }
  return { rows, gaps: gaps.list() };
}

/** Where there is no room for all, what the template's own body does comes first, and then the simplest. */
const rankOf = ({ need, topic }: Claim): number => (need.via ? 100 : 0) + (need.condition ? 10 : 0) + topic.size;

function namesOf(study: Study, { members }: Claim): string[] | undefined {
  const nameOf = ({ entity: { name, parent }, borrowed }: MemberStudy): string =>
    borrowed || parent === study.entity ? name : `${parent?.name ?? ''}::${name}`;
  return members && [...new Set([...members].map(nameOf))];
}

/** Whether one claim says as much as another, wherever that other holds. */
function implies(stronger: Claim, weaker: Claim): boolean {
  const [one, other] = [stronger.need, weaker.need];
  if (one.term === other.term ? one.condition === other.condition : !isImpliedBy(other.term, one.term)) return false;
  if (one.condition && one.condition !== other.condition) return false;
  const { members } = stronger;
  return !members || (weaker.members !== undefined && [...weaker.members].every((member) => members.has(member)));
}

/** The claims are about one topic, under one condition, for the same members. */
function rowOf(study: Study, owner: StudiedParameter, claims: Claim[]): InferredRequirement | undefined {
  // What takes a copy takes a moved value too.
  const isCopying = ({ need, topic }: Claim): boolean => need.term === topic && !need.operands.some((one) => one.moved);
  const claim = claims.find(isCopying) ?? claims[0]!;
  const { need, topic } = claim;
  const naming = readerNaming(claim.firstIn ?? study);
  const expression = topic.size > LARGEST_TOPIC ? undefined : expressionOf(topic, naming, need);
  if (!expression || expression.length > LONGEST_TEXT) return undefined;
  const key = expressionOf(topic, neutralNaming(owner.term));
  // A nested type is named first, and needed for something later.
  const { at } = (namesType(topic) ? claims.find((one) => one.need.term !== topic)?.need : undefined) ?? need;
  const row: InferredRequirement = { parameter: owner.name, key, expression, ...lineOf(study, at) };
  const results = claims.flatMap((one) => resultOf(one.need.term, topic, readerNaming(one.firstIn ?? study)) ?? []);
  const telling = [...new Set(results)].filter((result) => result.length <= LONGEST_TEXT);
  if (telling.length > 1 && telling[0] === 'a type') telling.shift();
  if (telling.length) row.result = telling.join(', ');
  if (claims.some(({ onConst }) => onConst)) row.onConst = true;
  if (need.condition) row.condition = spellType(need.condition, naming);
  if (claim.members) row.onlyFor = namesOf(study, claim);
  const { via, unlessSpecialized } = need;
  if (via && via !== study.entity && via.parent !== study.entity) row.via = via.symbol.qualifiedName;
  if (unlessSpecialized && unlessSpecialized !== study.entity)
    row.unlessSpecialized = unlessSpecialized.symbol.qualifiedName;
  return row;
}
