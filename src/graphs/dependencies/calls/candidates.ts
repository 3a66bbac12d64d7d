import type { Entity, Library } from '../../../sema/library.ts';
import { membersNamed } from '../../../sema/lookup/names.ts';
import { basesOf } from '../../../sema/lookup/types.ts';
import { associatedFunctions } from '../../../sema/overloads/argument-lookup.ts';
import { findMember } from '../../../sema/types/classes.ts';
import type { Context } from '../../../sema/types/context.ts';
import { classSpecializations, likeliestDefinition } from '../../../sema/types/specializations.ts';
import type { Term } from '../../../sema/types/terms.ts';
import type { Value } from '../../../sema/types/values.ts';
import { grouped } from '../../../support/grouped.ts';
import type { Shortlists } from './shortlists.ts';
import { COMMON_MEMBERS } from './standard.ts';

/** With more classes than this to choose from, naming any of them would be a wild guess. */
const MOST_GUESSES = 3;
/** `boost::proto` and `boost::asio` are different libraries; `boost::proto::detail` is not. */
const LIBRARY_DEPTH = 2;

/** What a name stands for, and the class in which it was found, if that is known. */
export interface Found {
  entities: readonly Entity[];
  owner?: Term;
  /** Another specialization might give other members. */
  doubtful?: boolean;
}

/** Finds the functions that a call may mean besides those that ordinary lookup finds. */
export class Candidates {
  private readonly library: Library;
  private methods?: Map<string, Entity[]>;
  private readonly guesses = new Map<string, Entity[][]>();

  constructor(
    private readonly context: Context,
    private readonly shortlists: Shortlists,
  ) {
    this.library = context.library;
  }

  /** Only an argument of its class brings a hidden friend into sight. */
  unqualified(name: string, visible: readonly Entity[], values: readonly Value[]): Entity[] {
    const ordinary = this.shortlists.of(visible, values).filter(({ friendOf }) => !friendOf);
    const more = associatedFunctions(this.context, name, values, (all) => this.shortlists.of(all, values));
    return more.length ? [...new Set([...ordinary, ...more])] : ordinary;
  }

  /** The members of a class of the library that have the name. */
  member(type: Term, name: string): Found | undefined {
    const { evaluator, terms } = this.context;
    const { entity } = type;
    return entity && evaluator.fact(terms.key(`.${name}`, undefined, type), () => this.findMember(type, entity, name));
  }

  private findMember(type: Term, template: Entity, name: string): Found | undefined {
    const { context, library } = this;
    const sure = findMember(context, type, name);
    const { entity = template } = likeliestDefinition(context, type) ?? {};
    // Lookup adds what `using` brings in, and gives a hidden base's members as the pages show them.
    const listed = membersNamed(library, entity, name);
    const [first] = sure?.entities ?? [];
    if (sure?.entities && first) {
      const isListed = listed.some(({ declaration }) => declaration === first.declaration);
      return { entities: isListed ? listed : sure.entities, owner: sure.owner };
    }
    // Where every specialization has the member, it has one name whichever applies.
    const forms = classSpecializations(template);
    const has = ({ members }: Entity): boolean => members?.has(name) ?? false;
    const entities = listed.length ? listed : forms.find(has)?.members?.get(name);
    const isShared = forms.length > 0 && forms.every(has) && (has(template) || !template.declaration.members);
    return entities && { entities, doubtful: !isShared };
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
