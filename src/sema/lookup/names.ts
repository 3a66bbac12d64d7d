import type { Declaration } from '../../cpp/syntax.ts';
import type { Span } from '../../cpp/unit.ts';
import { templateOf, type Entity, type Library } from '../library.ts';
import { perEntity } from './memo.ts';
import { enclosingScope, templateParameterNamed } from './template-parameters.ts';
import { basesOf, classNamedBy } from './types.ts';
import { leadingName } from './written-name.ts';

const NOTHING: Entity[] = [];

interface ScopeIndex {
  /** How many of the scope's statements are indexed. */
  seen: number;
  named: Map<string, Declaration[]>;
  directives: Declaration[];
  /** Those that have been resolved so far. */
  used: Set<Entity>;
  found: Map<string, Entity[]>;
}

const newIndex = (): ScopeIndex => ({ seen: 0, named: new Map(), directives: [], used: new Set(), found: new Map() });
const storedIndex = perEntity(newIndex(), newIndex);

function indexOf(library: Library, scope: Entity): ScopeIndex {
  const index = storedIndex(library, scope);
  for (const statements = scope.statements ?? []; index.seen < statements.length; index.seen++) {
    const statement = statements[index.seen];
    if (statement?.kind === 'using-directive') index.directives.push(statement);
    else if (statement?.name) index.named.set(statement.name, [...(index.named.get(statement.name) ?? []), statement]);
    index.found.clear();
  }
  return index;
}

export function pathOf({ qualifier, name }: Declaration): string[] {
  return [...(qualifier ?? []).map((part) => part.name), name];
}

/** The namespaces and enumerations whose names `using namespace` and `using enum` bring into the scope. */
export function usedBy(library: Library, scope: Entity): ReadonlySet<Entity> {
  const index = indexOf(library, scope);
  for (const directive of index.directives.splice(0)) {
    const [target] = lookUp(library, scope, pathOf(directive));
    if (target && target !== scope) index.used.add(target);
    index.found.clear();
  }
  return index.used;
}

/** What the scope itself declares under the name, or brings in by a `using` declaration or a namespace alias. */
function declaredIn(library: Library, scope: Entity, name: string): Entity[] {
  const own = scope.members?.get(name) ?? NOTHING;
  if (!scope.statements) return own;
  const index = indexOf(library, scope);
  const statements = index.named.get(name);
  if (!statements) return own;
  const key = `using ${name} ${own.length}`;
  const known = index.found.get(key);
  if (known) return known;
  index.found.set(key, own);
  const found = new Set(own);
  for (const statement of statements) for (const entity of targetsOf(library, scope, statement)) found.add(entity);
  const list = [...found];
  index.found.set(key, list);
  return list;
}

/** What a `using` declaration or a namespace alias stands for. An inline namespace stands for the one around it. */
export function targetsOf(library: Library, scope: Entity, statement: Declaration): Entity[] {
  if (statement.kind === 'namespace') return [scope];
  if (statement.kind === 'using-declaration') return lookUp(library, scope, pathOf(statement));
  return statement.value ? entitiesNamedBy(library, scope, statement.value) : NOTHING;
}

/** Qualified lookup: the scope's own members, else those of its bases or of the namespaces that it uses. */
export function membersNamed(library: Library, scope: Entity, name: string): Entity[] {
  const own = declaredIn(library, scope, name);
  if (own.length || !(scope.statements || scope.declaration.bases)) return own;
  const further = [...usedBy(library, scope), ...(scope.kind === 'class' ? basesOf(library, scope) : [])];
  const { found } = indexOf(library, scope);
  const known = found.get(name);
  if (known) return known;
  found.set(name, NOTHING);
  let list = NOTHING;
  for (const other of further) {
    const more = other.kind === 'class' && other.name === name ? [other] : membersNamed(library, other, name);
    if (more.length) list = list.length ? [...new Set([...list, ...more])] : more;
  }
  found.set(name, list);
  return list;
}

/** Unqualified lookup, from the scope outwards. */
export function lookUpFirst(library: Library, scope: Entity, name: string, qualifies = false): Entity[] {
  let fromTemplateBase = NOTHING;
  for (let at: Entity | undefined = scope; at; at = enclosingScope(at)) {
    if (
      at.kind === 'namespace' &&
      at !== scope &&
      library.isMerged &&
      (scope.kind !== 'alias' || scope.name !== name)
    ) {
      const outer = lookUpFromNamespace(library, at, name, qualifies);
      return outer.length ? outer : fromTemplateBase;
    }
    if (at.kind === 'class' && at.name === name) return [templateOf(at)];
    if (!at.members && !at.statements && !at.declaration.bases) continue;
    let found = membersNamed(library, at, name);
    if (qualifies && found.length) found = found.filter(canQualify);
    // `using size = size<T>;` means the one further out.
    if (!found.length || (found[0] === scope && scope.kind === 'alias')) continue;
    // C++ does not look into a base that depends on a parameter, but comments do.
    const dependent = at.kind === 'class' && at.declaration.template && !declaredIn(library, at, name).length;
    if (!dependent) return found;
    if (!fromTemplateBase.length) fromTemplateBase = found;
  }
  return fromTemplateBase;
}

const answersIn = perEntity<Map<string, Entity[]>[]>([], () => [
  new Map<string, Entity[]>(),
  new Map<string, Entity[]>(),
]);

/** All that a namespace holds asks it for the same few names. */
function lookUpFromNamespace(library: Library, scope: Entity, name: string, qualifies: boolean): Entity[] {
  const answers = answersIn(library, scope)[Number(qualifies)];
  let found = answers?.get(name);
  if (!found) answers?.set(name, (found = lookUpFirst(library, scope, name, qualifies)));
  return found ?? NOTHING;
}

/** A variable has members when its type has no name, and comments write `sprite::pos::x` for them. */
function canQualify({ kind, members }: Entity): boolean {
  return !!members || kind === 'namespace' || kind === 'class' || kind === 'enum' || kind === 'alias';
}

/** The namespace, class or enumeration that a name before `::` stands for. */
export function scopeAmong(library: Library, found: Entity[]): Entity | undefined {
  const entity = found.find(canQualify);
  return entity?.kind === 'alias' ? aliasTarget(library, entity) : entity;
}

const aliasTarget = perEntity<Entity | undefined>(undefined, (library, alias) => {
  const target = alias.declaration.value ?? alias.declaration.type;
  return target && classNamedBy(library, alias, target);
});

/** Looks up `a::b::c` from a scope. A leading empty name is `::`. */
export function lookUp(library: Library, scope: Entity, path: string[]): Entity[] {
  const [first = ''] = path;
  if (first && templateParameterNamed(scope, first)) return NOTHING;
  let found = first ? lookUpFirst(library, scope, first, path.length > 1) : [library.global];
  for (let index = 1; index < path.length; index++) {
    const owner = scopeAmong(library, found);
    if (!owner) return NOTHING;
    found = membersNamed(library, owner, path[index] ?? '');
  }
  return found;
}

/** What the leading qualified name of a span names. */
export function entitiesNamedBy(library: Library, scope: Entity, span: Span): Entity[] {
  const path = leadingName(library.unit, span).parts.map((part) => part.name);
  return path.length ? lookUp(library, scope, path) : NOTHING;
}
