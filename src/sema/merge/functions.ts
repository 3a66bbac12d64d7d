import type { Declaration } from '../../cpp/syntax.ts';
import type { Entity, OpenLibrary } from '../library.ts';
import { throughAliases } from './aliases.ts';
import { aroundName } from './decay.ts';
import { addEntity, makeVisible } from './entities.ts';
import { Speller } from './keys.ts';
import { ListIndex } from './list-index.ts';
import { MOST_COMPARED, mostAlike } from './owners.ts';

/** Tells overloads from redeclarations. */
export class Functions {
  private readonly exact = new Map<string, Entity>();
  /** Free functions that have no body yet, by their loose spelling. */
  private readonly undefinedYet = new Map<string, Entity>();
  /** Friend declarations without a body, which most likely name a function that is declared later. */
  private readonly befriended: { owner: Entity; declaration: Declaration }[] = [];
  private readonly byWordTaken = new ListIndex();

  constructor(private readonly library: OpenLibrary) {}

  add(scope: Entity, declaration: Declaration): void {
    const key = new Speller(this.library.unit, declaration).identity();
    const known = this.exact.get(this.fullKey(scope, declaration, key)) ?? this.declaredBefore(scope, declaration);
    if (known) known.declarations.push(declaration);
    else this.create(scope, declaration, key);
  }

  /** A definition with a qualified name. One that specializes a member template is an entry of its own. */
  define(owner: Entity, declaration: Declaration): void {
    const { template, outerTemplates, templateArguments, name } = declaration;
    const specializes = templateArguments ?? (template ?? outerTemplates?.at(-1))?.parameters.length === 0;
    const known = mostAlike(this.library, owner.members?.get(name) ?? [], declaration);
    if (known && !specializes) known.declarations.push(declaration);
    else if (!specializes || template)
      this.add(owner, { ...declaration, access: known?.declaration.access ?? 'public' });
  }

  addFriend(owner: Entity, declaration: Declaration): void {
    if (declaration.qualifier || declaration.templateArguments) return;
    if (declaration.body || declaration.value) this.createFriend(owner, declaration);
    else this.befriended.push({ owner, declaration });
  }

  settleFriends(): void {
    for (const { owner, declaration } of this.befriended) {
      const scope = namespaceAround(owner);
      const key = new Speller(this.library.unit, declaration).identity();
      const known = this.exact.get(this.fullKey(scope, declaration, key)) ?? this.befriendedBy(owner, declaration);
      if (known) known.declarations.push(declaration);
      else this.createFriend(owner, declaration);
    }
  }

  /** A free function of the same shape that takes the class, or the only one of its name. */
  private befriendedBy(owner: Entity, declaration: Declaration): Entity | undefined {
    const { text } = this.library.unit.tokens;
    const named = namespaceAround(owner).members?.get(declaration.name) ?? [];
    const mark = ({ template }: Declaration): string => (template ? 'template ' : '');
    const keysOf = ({ friendOf, declaration: own }: Entity): Set<string> => {
      const words = (own.parameters ?? []).flatMap(({ type }) => text.slice(type.start, type.end));
      return new Set(friendOf ? [] : ['', ...words].map((word) => mark(own) + word));
    };
    const taking = (word: string): Entity[] => this.byWordTaken.find(named, mark(declaration) + word, keysOf);
    const likely = declaration.name.startsWith('operator') || taking('').length > 1 ? taking(owner.name) : taking('');
    return mostAlike(this.library, likely, declaration);
  }

  private createFriend(owner: Entity, declaration: Declaration): void {
    const scope = namespaceAround(owner);
    const key = new Speller(this.library.unit, declaration).identity();
    const where = ` in ${owner.symbol.id}`;
    const known =
      this.exact.get(this.fullKey(scope, declaration, key + where)) ??
      (declaration.body && this.declaredBefore(scope, declaration));
    if (known) known.declarations.push(declaration);
    else {
      const entity = this.create(scope, { ...declaration, access: 'public' }, key, where);
      entity.friendOf = owner;
      entity.symbol.relatedTo = [owner.symbol.id];
    }
  }

  private create(scope: Entity, declaration: Declaration, key: string, where = ''): Entity {
    const isGuide = declaration.kind === 'guide';
    const hasDeclarator = declaration.parameters?.some((one) => aroundName(this.library.unit, one)[1]);
    const idKey = hasDeclarator ? new Speller(this.library.unit, declaration).overload() : key;
    const entity = addEntity(this.library, scope, isGuide ? 'guide' : 'function', declaration, idKey + where);
    this.exact.set(this.fullKey(scope, declaration, key + where), entity);
    if (!isGuide) makeVisible(scope, entity);
    if (scope.kind === 'namespace' && !declaration.body)
      this.undefinedYet.set(this.looseKey(scope, declaration), entity);
    return entity;
  }

  private declaredBefore(scope: Entity, declaration: Declaration): Entity | undefined {
    if (scope.kind !== 'namespace' || !declaration.body || !scope.members?.has(declaration.name)) return undefined;
    const key = this.looseKey(scope, declaration);
    const known = this.undefinedYet.get(key) ?? this.declaredWithAliases(scope, declaration);
    this.undefinedYet.delete(key);
    return known?.declarations.some(({ body }) => body) ? undefined : known;
  }

  private declaredWithAliases(scope: Entity, definition: Declaration): Entity | undefined {
    const candidates = (scope.members?.get(definition.name) ?? [])
      .slice(-MOST_COMPARED)
      .filter(
        ({ declaration, declarations }) =>
          declarations.length === 1 &&
          !declaration.body &&
          !declaration.value &&
          declaration.parameters?.length === definition.parameters?.length &&
          declaration.template?.parameters.length === definition.template?.parameters.length,
      );
    if (!candidates.length) return undefined;
    const spell = (declaration: Declaration): string => throughAliases(this.library, scope, declaration).overload();
    const wanted = spell(definition);
    return candidates.find(({ declaration }) => spell(declaration) === wanted);
  }

  private looseKey(scope: Entity, declaration: Declaration): string {
    return this.fullKey(scope, declaration, new Speller(this.library.unit, declaration, true).overload());
  }

  private fullKey(scope: Entity, { name, kind }: Declaration, key: string): string {
    return `${scope.symbol.id} ${kind} ${name} ${key}`;
  }
}

function namespaceAround(entity: Entity): Entity {
  let scope = entity;
  while (scope.parent && scope.kind !== 'namespace') scope = scope.parent;
  return scope;
}
