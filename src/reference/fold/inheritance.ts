import type { Access } from '../../model/declaration.ts';
import type { InheritedMembers } from '../../model/folding.ts';
import type { Entity, Library, OpenLibrary } from '../../sema/library.ts';
import type { Ancestor } from '../../sema/lookup/ancestors.ts';
import { ancestorsOf } from '../../sema/lookup/ancestors.ts';
import { forgetLookups } from '../../sema/lookup/memo.ts';
import { makeVisible } from '../../sema/merge/entities.ts';
import { shortHash } from '../../sema/merge/keys.ts';
import { describe } from '../signatures/index.ts';
import type { Has } from '../../sema/annotations.ts';
import type { ListedLibrary } from '../hide/index.ts';

interface Inheritance {
  ancestor: Ancestor;
  member: Entity;
  access: Access;
}

/** A hidden base has no page, so its members become those of each public class that derives from it. */
export function adoptFromHiddenBases({
  library,
}: { library: ListedLibrary & OpenLibrary } & Has<'copiedComments'>): Has<'adoptedMembers'> {
  const adoptions = library.entities
    .filter((entity) => !entity.hidden && entity.declaration.bases)
    .map((owner) => ({
      owner,
      given: inheritedBy(library, owner).filter(({ ancestor }) =>
        [ancestor.entity, ...ancestor.through].every((one) => one.hidden),
      ),
    }));
  for (const { owner, given } of adoptions) for (const inheritance of given) adopt(library, owner, inheritance);
  forgetLookups(library);
  return { hasAdoptedMembers: true };
}

export function listInheritedMembers({ library }: { library: Library } & Has<'arityFamilies'>): void {
  for (const owner of library.entities) {
    if (owner.hidden || !owner.declaration.bases || owner.symbol.foldedInto) continue;
    const lists = new Map<Entity, InheritedMembers>();
    for (const { ancestor, member } of inheritedBy(library, owner)) {
      if (member.hidden || member.symbol.foldedInto || member.name === ancestor.entity.name) continue;
      const list = lists.get(ancestor.entity) ?? { from: ancestor.entity.symbol.id, members: [] };
      list.members.push(member.symbol.id);
      lists.set(ancestor.entity, list);
    }
    if (lists.size) owner.symbol.inherited = [...lists.values()];
  }
}

/** The members that users reach through the class: those that no nearer one hides, and those that `using` names. */
function inheritedBy(library: Library, owner: Entity): Inheritance[] {
  const found: Inheritance[] = [];
  const usingNamed = (scope: Entity, name: string): Access | undefined =>
    scope.statements?.find((one) => one.kind === 'using-declaration' && one.name === name)?.access;
  const hides = (scope: Entity, name: string): boolean => !!scope.members?.has(name) && !usingNamed(scope, name);
  const inheritsConstructors = (scope: Entity): boolean =>
    scope.statements?.some(({ name, qualifier }) => name === qualifier?.at(-1)?.name) ?? false;
  for (const ancestor of ancestorsOf(library, owner)) {
    const { entity, through } = ancestor;
    const nearer = [owner, ...through];
    for (const [name, members] of entity.members ?? []) {
      if (name === entity.name ? !nearer.every(inheritsConstructors) : name.startsWith('~')) continue;
      const named = usingNamed(owner, name);
      if ((name === 'operator=' && !named) || nearer.some((scope) => hides(scope, name))) continue;
      for (const member of members) {
        const own = member.symbol.access ?? 'public';
        const access = own === 'private' ? own : (named ?? (ancestor.access === 'public' ? own : ancestor.access));
        const inEnum = member.parent?.kind === 'enum';
        if (access !== 'private' && !member.markedInternal && !inEnum) found.push({ ancestor, member, access });
      }
    }
  }
  return found;
}

/** The copy keeps the original's scope, in which its names are looked up. */
function adopt(library: ListedLibrary & OpenLibrary, owner: Entity, { ancestor, member, access }: Inheritance): void {
  const name = member.name === ancestor.entity.name ? owner.name : member.name;
  const id = `${owner.symbol.id}::${name}@${shortHash(member.symbol.id)}`;
  if (library.entityById.has(id)) return;
  const described = describe(library, member, ancestor.bindings);
  // Which specialization of the base applies is for a compiler to say, and so is this value.
  const varies = [ancestor.entity, ...ancestor.through].some((one) => one.primary ?? one.specializations);
  if (varies && described.parts.value && member.kind !== 'function') {
    described.parts = { ...described.parts, value: [{ text: 'unspecified', role: 'unspecified' }] };
    delete described.asWritten;
  }
  const copy: Entity = { ...member, name, hidden: false, children: [], members: undefined, specializations: undefined };
  copy.symbol = {
    ...member.symbol,
    ...described,
    id,
    name,
    qualifiedName: `${owner.symbol.qualifiedName}::${name}`,
    parent: owner.symbol.id,
    access: access === 'public' ? undefined : access,
    givenBy: ancestor.entity.symbol.qualifiedName,
  };
  library.entities.push(copy);
  library.entityById.set(id, copy);
  makeVisible(owner, copy);
  for (const child of member.children) {
    if (child.symbol.access === 'private' || child.markedInternal || child.primary) continue;
    adopt(library, copy, { ancestor, member: child, access: child.symbol.access ?? 'public' });
  }
}
