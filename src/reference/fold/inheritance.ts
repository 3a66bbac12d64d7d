import type { Access } from '../../model/declaration.ts';
import type { InheritedMembers } from '../../model/folding.ts';
import type { Entity, Library, OpenLibrary } from '../../sema/library.ts';
import { classBehind } from '../../sema/lookup/aliases.ts';
import { ancestorsOf, type Ancestor } from '../../sema/lookup/ancestors.ts';
import { inheritsConstructors } from '../../sema/lookup/inherited-constructors.ts';
import { forgetLookups } from '../../sema/lookup/memo.ts';
import type { Has } from '../../sema/annotations.ts';
import { classNamedBy } from '../../sema/lookup/types.ts';
import { grouped } from '../../support/grouped.ts';
import type { ListedLibrary } from '../hide/index.ts';
import { adoptFriend, adoptMember, type Inheritance } from './adopt.ts';

/** Beyond this many copies of its members, a hidden class with several aliases is machinery. */
const MOST_MEMBERS_FOR_ALIASES = 200;

const isAllHidden = ({ entity, through }: Ancestor): boolean => entity.hidden && through.every(({ hidden }) => hidden);

/** A hidden class has no page, so its members and friends become those of each class that derives from it. */
export function adoptFromHiddenBases({
  library,
}: { library: ListedLibrary & OpenLibrary } & Has<'copiedComments'>): Has<'adoptedMembers'> {
  const heirs = library.entities
    .filter((entity) => !entity.hidden && entity.declaration.bases)
    .map((owner) => ({ owner, ancestors: ancestorsOf(library, owner).filter(isAllHidden) }));
  const friends = friendsFor(library, heirs);
  const adoptions = [...heirs, ...aliasesOfHiddenClasses(library)].map(({ owner, ancestors }) => ({
    owner,
    given: inheritedFrom(ancestors, owner).filter(({ access }) => owner.kind === 'class' || access === 'public'),
  }));
  for (const { owner, given } of adoptions) for (const inheritance of given) adoptMember(library, owner, inheritance);
  for (const { owner, ancestor, friend } of friends) adoptFriend(library, owner, ancestor, friend);
  forgetLookups(library);
  return { hasAdoptedMembers: true };
}

interface Heir {
  owner: Entity;
  ancestors: Ancestor[];
}

/** A base that several classes share may have friends for each of them: those that name only the others stay out. */
function friendsFor(library: Library, heirs: Heir[]) {
  const hiddenFriends = library.entities.filter(({ friendOf, markedInternal }) => friendOf?.hidden && !markedInternal);
  const friendsOf = grouped(hiddenFriends, ({ friendOf }) => friendOf);
  const pairs = heirs.flatMap(({ owner, ancestors }) => ancestors.map((ancestor) => ({ owner, ancestor })));
  return [...grouped(pairs, ({ ancestor }) => ancestor.entity)].flatMap(([base, sharing]) => {
    const owners = new Set(sharing.map(({ owner }) => owner.primary ?? owner));
    return (friendsOf.get(base) ?? []).flatMap((friend) => {
      const taken = (friend.declaration.parameters ?? []).flatMap(
        ({ type }) => classNamedBy(library, friend, type) ?? [],
      );
      const meant = taken.map((one) => one.primary ?? one).filter((one) => owners.has(one));
      const served = sharing.filter(({ owner }) => !meant.length || meant.includes(owner.primary ?? owner));
      return served.map((pair) => ({ ...pair, friend }));
    });
  });
}

/** A described alias is all that users see of the hidden class behind it, so it takes its members as an heir would. */
function aliasesOfHiddenClasses(library: Library): Heir[] {
  const aliases = library.entities.flatMap((owner) => {
    const isDescribed =
      owner.kind === 'alias' && !owner.hidden && owner.parent?.kind === 'namespace' && owner.symbol.comment;
    const use = isDescribed ? classBehind(library, owner) : undefined;
    const makesObjects =
      use?.entity.hidden &&
      use.entity.children.some(
        ({ kind, declaration }) => /^(function|variable)$/.test(kind) && !declaration.specifiers.includes('static'),
      );
    return use && makesObjects ? { owner, use } : [];
  });
  return [...grouped(aliases, ({ use }) => use.entity)]
    .flatMap(([{ children }, sharing]) =>
      (sharing.length - 1) * children.length <= MOST_MEMBERS_FOR_ALIASES ? sharing : [],
    )
    .map(({ owner, use }) => {
      const bases = ancestorsOf(library, use).map((base) => ({ ...base, through: [use.entity, ...base.through] }));
      return { owner, ancestors: [{ ...use, access: 'public' as const, through: [] }, ...bases.filter(isAllHidden)] };
    });
}

/** Finds the listed classes from which a class or an alias has more members. */
export function listInheritedMembers({ library }: { library: Library } & Has<'arityFamilies'>): void {
  for (const owner of library.entities) {
    const named =
      owner.kind === 'alias' && !owner.hidden && owner.parent?.kind === 'namespace'
        ? classBehind(library, owner)?.entity
        : undefined;
    if (named && !named.hidden) owner.symbol.aliasOf = named.symbol.id;
    if (owner.hidden || !owner.declaration.bases || owner.symbol.foldedInto) continue;
    const lists = new Map<Entity, InheritedMembers>();
    for (const { ancestor, member } of inheritedFrom(ancestorsOf(library, owner), owner)) {
      if (member.hidden || member.symbol.foldedInto || member.name === ancestor.entity.name) continue;
      const list = lists.get(ancestor.entity) ?? { from: ancestor.entity.symbol.id, members: [] };
      list.members.push(member.symbol.id);
      lists.set(ancestor.entity, list);
    }
    if (lists.size) owner.symbol.inherited = [...lists.values()];
  }
}

/** The members that users reach through the class: those that no nearer one hides, and those that `using` names. */
function inheritedFrom(ancestors: Ancestor[], owner: Entity): Inheritance[] {
  const found: Inheritance[] = [];
  const usingNamed = (scope: Entity, name: string): Access | undefined =>
    scope.statements?.find((one) => one.kind === 'using-declaration' && one.name === name)?.access;
  const hides = (scope: Entity, name: string): boolean => !!scope.members?.has(name) && !usingNamed(scope, name);
  const passesConstructors = (scope: Entity): boolean => scope.kind === 'alias' || inheritsConstructors(scope);
  for (const ancestor of ancestors) {
    const { entity, through } = ancestor;
    const nearer = [owner, ...through];
    for (const [name, members] of entity.members ?? []) {
      if (name === entity.name ? !nearer.every(passesConstructors) : name.startsWith('~')) continue;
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
