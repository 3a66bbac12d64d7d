import type { Access } from '../../model/declaration.ts';
import type { Entity, OpenLibrary } from '../../sema/library.ts';
import type { Ancestor } from '../../sema/lookup/ancestors.ts';
import { classNamedBy } from '../../sema/lookup/types.ts';
import { makeVisible } from '../../sema/merge/entities.ts';
import { shortHash } from '../../sema/merge/keys.ts';
import type { ListedLibrary } from '../hide/index.ts';
import { describe } from '../signatures/index.ts';

type Adopting = ListedLibrary & OpenLibrary;

export interface Inheritance {
  ancestor: Ancestor;
  member: Entity;
  access: Access;
}

/** Makes a member of a hidden class one of `owner`. */
export function adoptMember(library: Adopting, owner: Entity, { ancestor, member, access }: Inheritance): void {
  const name = member.name === ancestor.entity.name ? owner.name : member.name;
  const copy = addCopy(library, member, ancestor, { holder: owner, scope: owner, name });
  if (!copy) return;
  copy.symbol.access = access === 'public' ? undefined : access;
  makeVisible(owner, copy);
  // Which specialization of the base applies is for a compiler to say, and so is this value.
  const varies = [ancestor.entity, ...ancestor.through].some((one) => one.primary ?? one.specializations);
  if (varies && copy.symbol.parts.value && member.kind !== 'function') {
    copy.symbol.parts = { ...copy.symbol.parts, value: [{ text: 'unspecified', role: 'unspecified' }] };
    delete copy.symbol.asWritten;
  }
  for (const child of member.children) {
    if (child.symbol.access === 'private' || child.markedInternal || child.primary) continue;
    adoptMember(library, copy, { ancestor, member: child, access: child.symbol.access ?? 'public' });
  }
}

/** Makes a friend of a hidden base one of `owner`, with which argument-dependent lookup finds it. */
export function adoptFriend(library: Adopting, owner: Entity, ancestor: Ancestor, friend: Entity): void {
  if (ancestor.access !== 'public' && basesTakenBy(library, friend, ancestor).includes(true)) return;
  let scope = owner;
  while (scope.kind !== 'namespace' && scope.parent) scope = scope.parent;
  const copy = addCopy(library, friend, ancestor, { holder: owner, scope, name: friend.name });
  if (copy) copy.symbol.relatedTo = [owner.symbol.id];
}

/** For each parameter, whether it is the hidden class itself. */
function basesTakenBy(library: Adopting, taker: Entity, { entity }: Ancestor): boolean[] {
  return (taker.declaration.parameters ?? []).map(({ type }) => classNamedBy(library, taker, type) === entity);
}

/** The copy keeps the original's parent, in which its names are looked up; its symbol is in `scope`. */
function addCopy(
  library: Adopting,
  original: Entity,
  ancestor: Ancestor,
  { holder, scope, name }: { holder: Entity; scope: Entity; name: string },
): Entity | undefined {
  const id = `${holder.symbol.id}::${name}@${shortHash(original.symbol.id)}`;
  if (library.entityById.has(id)) return undefined;
  const copy: Entity = {
    ...original,
    name,
    hidden: false,
    children: [],
    members: undefined,
    specializations: undefined,
  };
  copy.symbol = {
    ...original.symbol,
    ...describe(library, original, ancestor.bindings, holder),
    id,
    name,
    qualifiedName: scope.parent ? `${scope.symbol.qualifiedName}::${name}` : name,
    parent: scope.symbol.id || undefined,
    givenBy: ancestor.entity.symbol.qualifiedName,
  };
  // Where the hidden class is asked for, users pass the one that they know.
  const takesBase = basesTakenBy(library, original, ancestor);
  const passed = { text: holder.name, id: holder.symbol.id };
  const { parameters = [] } = copy.symbol.parts;
  for (const parameter of parameters.filter((_, at) => takesBase[at] && !holder.symbol.givenBy))
    parameter.type = parameter.type.map((part) =>
      typeof part === 'object' && part.role === 'unspecified' ? passed : part,
    );
  library.entities.push(copy);
  library.entityById.set(id, copy);
  return copy;
}
