import { grouped } from '../../../support/grouped.ts';
import type { Entity, Library } from '../../../sema/library.ts';
import { basesOf } from '../../../sema/lookup/types.ts';
import type { Shortlists } from './shortlists.ts';
import { COMMON_MEMBERS } from './standard.ts';
import type { Types } from './types.ts';
import type { Value } from './value.ts';
import { templateOf } from './value.ts';

/** With more classes than this to choose from, naming any of them would be a wild guess. */
const MOST_GUESSES = 3;
const MOST_ASSOCIATED = 24;
/** `boost::proto` and `boost::asio` are different libraries; `boost::proto::detail` is not. */
const LIBRARY_DEPTH = 2;

/** Finds the functions that a call may mean besides those that ordinary lookup finds. */
export class Candidates {
  private methods?: Map<string, Entity[]>;
  private readonly guesses = new Map<string, Entity[][]>();

  constructor(
    private readonly library: Library,
    private readonly types: Types,
    private readonly shortlists: Shortlists,
  ) {}

  /** Only an argument of its class brings a hidden friend into sight. */
  unqualified(name: string, visible: readonly Entity[], values: readonly Value[]): Entity[] {
    const ordinary = this.shortlists.of(visible, values).filter(({ friendOf }) => !friendOf);
    const more = this.byArguments(name, values);
    return more.length ? [...new Set([...ordinary, ...more])] : ordinary;
  }

  /** Argument-dependent lookup: in the namespaces of the arguments' classes, their bases and their template arguments. */
  private byArguments(name: string, values: readonly Value[]): Entity[] {
    const associated = values.filter((value) => value.kind !== 'opaque' && value.kind !== 'builtin');
    if (!associated.length) return [];
    for (const value of associated) {
      if (associated.length < MOST_ASSOCIATED)
        associated.push(...value.arguments.filter(({ kind }) => kind !== 'opaque'));
    }
    const classes = new Set<Entity>();
    const namespaces = new Set<Entity>();
    for (const value of associated) {
      if (!value.entity) continue;
      for (const { entity } of [value, ...this.types.ancestors(value)]) {
        if (!entity) continue;
        classes.add(templateOf(entity));
        if (entity.parent?.kind === 'class') classes.add(templateOf(entity.parent));
        namespaces.add(namespacesAround(entity).at(-1) ?? this.library.global);
      }
    }
    const visible = ({ kind, friendOf }: Entity): boolean =>
      kind === 'function' && (!friendOf || classes.has(templateOf(friendOf)));
    return [...namespaces].flatMap((namespace) =>
      this.shortlists.of(namespace.members?.get(name) ?? [], values).filter(visible),
    );
  }

  /**
   * For an object of unknown type: the member functions of that name, class by class, when few classes of the caller's
   * library have one. Classes derived from the caller's own come first, as CRTP means those.
   */
  byName(name: string, caller: Entity): Entity[][] {
    const library = namespacesAround(caller).slice(0, LIBRARY_DEPTH);
    const key = `${name} ${library.at(-1)?.symbol.id}`;
    let byClass = this.guesses.get(key);
    if (!byClass) {
      this.methods ??= grouped(this.library.entities.filter(isMethod), (entity) => entity.name);
      const near = this.methods.get(name)?.filter((method) => {
        const namespaces = namespacesAround(method);
        return library.every((namespace, depth) => (namespaces[depth] ?? namespace) === namespace);
      });
      byClass = [...grouped(near ?? [], (method) => method.symbol.qualifiedName).values()];
      this.guesses.set(key, byClass);
    }
    if (byClass.length > MOST_GUESSES * 4) return [];
    const own = caller.parent?.kind === 'class' ? caller.parent : undefined;
    const derived = byClass.filter(
      ([method]) => own && method?.parent && basesOf(this.library, method.parent).includes(own),
    );
    if (derived.length) return derived;
    return byClass.length > MOST_GUESSES || COMMON_MEMBERS.has(name)
      ? []
      : byClass.filter((methods) => !methods.includes(caller));
  }
}

function isMethod({ kind, parent, symbol }: Entity): boolean {
  return kind === 'function' && parent?.kind === 'class' && symbol.name !== parent.name;
}

/** From the outermost inward, without the global one. */
function namespacesAround(entity: Entity): Entity[] {
  const namespaces: Entity[] = [];
  for (let at = entity.parent; at?.parent; at = at.parent) if (at.kind === 'namespace') namespaces.push(at);
  return namespaces.reverse();
}
