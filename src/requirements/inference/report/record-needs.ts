import { plainText } from '../../../model/code.ts';
import { constraintsOf } from '../../../model/constraints.ts';
import type { Signature } from '../../../model/declaration.ts';
import type { Need, Needs } from '../../../model/needs.ts';
import type { Entity } from '../../../sema/library.ts';
import type { MemberStudy, Study } from '../study.ts';
import type { Claim, Findings } from './claims.ts';
import { namedNeeds } from './named-needs.ts';

/** What a declaration's constraints state, and then what was read. */
export function withStated(signature: Signature, read: Need[] = []): Needs | undefined {
  const stated = [...constraintsOf(signature)].flatMap(([parameter, conditions]) =>
    parameter ? conditions.map((code): Need => ({ parameter, name: plainText(code), evidence: 'stated' })) : [],
  );
  return stated.length || read.length ? { list: [...stated, ...read] } : undefined;
}

/** What every use of the template needs, and the whole list of each member that needs more. */
export function needsRead(study: Study, { claims }: Findings): { own: Need[]; members: Map<Entity, Need[]> } {
  const common = claims.filter(({ members }) => !members);
  const extra = new Map<MemberStudy, Claim[]>();
  for (const claim of claims)
    for (const member of claim.members ?? [])
      (extra.get(member) ?? extra.set(member, [...common]).get(member))?.push(claim);
  const own = namedNeeds(study, study, common);
  const members = new Map<Entity, Need[]>();
  for (const [member, all] of extra) {
    const list = namedNeeds(study, member, all);
    // The class's page shows a copy of a hidden base's member.
    const shown = study.entity.members
      ?.get(member.entity.name)
      ?.find((one) => one.declaration === member.entity.declaration);
    if (JSON.stringify(list) !== JSON.stringify(own) && (shown ?? !member.entity.hidden))
      members.set(shown ?? member.entity, list);
  }
  return { own, members };
}
