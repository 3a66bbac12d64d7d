import type { Declaration } from '../../cpp/syntax.ts';
import { templateOf, type Entity, type Library } from '../../sema/library.ts';
import { Context, Names } from '../../sema/types/context.ts';
import { Evaluator } from '../../sema/types/evaluator.ts';
import { Fit } from '../../sema/types/matching.ts';
import { contextOf } from '../../sema/types/scopes.ts';
import { bare } from '../../sema/types/terms.ts';
import { typeAt } from '../../sema/types/types.ts';
import { BodyWalker } from './calls/body-walker.ts';
import type { Resolvers } from './calls/call-recorder.ts';
import { Candidates } from './calls/candidates.ts';
import { Shortlists } from './calls/shortlists.ts';
import { declaredNames, Mentions } from './mentions.ts';
import { addReference, type Reference } from './reference.ts';

const STEPS_FOR_TYPE = 60;

export type Relation = 'calls' | 'uses';

/** What each entity calls and names directly. Nothing is read until it is asked for. */
export class References {
  private readonly resolvers: Resolvers;
  private readonly names: ReadonlySet<string>;
  /** By declaration, which a member shares with the copies that derived classes are given. */
  private readonly called = new Map<Declaration, Reference[]>();
  private readonly used = new Map<Entity, Reference[]>();

  /** Source files may each define `main` or a static function of one name. All count, unless `preferredFile` has one. */
  constructor(
    readonly library: Library,
    private readonly preferredFile?: number,
  ) {
    // A call is called certain only when no other specialization or overload can be meant.
    const context = new Context(new Evaluator(library, Fit.No, STEPS_FOR_TYPE), library.global, new Names());
    const shortlists = new Shortlists(context);
    this.resolvers = { context, shortlists, candidates: new Candidates(context, shortlists) };
    this.names = declaredNames(library);
  }

  calls(entity: Entity): Reference[] {
    const isObject = entity.kind === 'variable' && entity.parent?.kind === 'namespace';
    if (!isObject && entity.kind !== 'function') return [];
    let calls = this.called.get(entity.declaration);
    if (calls) return calls;
    const definitions = entity.declarations.filter((one) => (isObject ? one.value : one.body));
    const preferred = definitions.filter(({ at }) => this.library.unit.tokens.file[at] === this.preferredFile);
    const found = new Map<Entity, Reference>();
    for (const definition of preferred.length ? preferred : definitions) {
      for (const reference of new BodyWalker(this.resolvers, entity).walk(definition).values())
        addReference(found, reference);
    }
    // A function object calls what its call operators call.
    const operators = isObject ? this.callOperatorsOf(entity) : [];
    for (const reference of operators.flatMap((one) => this.calls(one))) {
      if (!operators.includes(reference.target)) addReference(found, reference);
    }
    this.called.set(entity.declaration, (calls = [...found.values()]));
    return calls;
  }

  /** A class uses what its members use. An entity lists itself only when it is recursive. */
  uses(entity: Entity): Reference[] {
    let references = this.used.get(entity);
    if (references) return references;
    const found = new Map<Entity, Reference>();
    const parts = entity.kind === 'namespace' || entity.kind === 'macro' ? [] : [entity];
    for (const part of parts) {
      if (part.kind === 'class' || part.kind === 'enum') for (const child of part.children) parts.push(child);
      for (const reference of new Mentions(this.library, this.names, part).found.values()) {
        const { target, instantiates } = reference;
        const own =
          target === templateOf(entity) ? !instantiates : isInside(target, entity) || isInside(entity, target);
        if (!own) addReference(found, reference);
      }
    }
    this.used.set(entity, (references = [...found.values()]));
    return references;
  }

  callOperatorsOf(object: Entity): readonly Entity[] {
    const { context, candidates } = this.resolvers;
    const type = bare(typeAt(contextOf(context, object), object.declaration.type));
    return candidates.member(type, 'operator()')?.entities ?? [];
  }
}

/** A member alias, constant or function is a part of its class, not a thing to build on. */
export function standsAlone({ kind, parent, declaration }: Entity): boolean {
  if (kind === 'namespace' || kind === 'macro' || kind === 'enumerator' || kind === 'guide') return false;
  return (
    parent?.kind === 'namespace' ||
    kind === 'class' ||
    kind === 'enum' ||
    (kind !== 'function' && !!declaration.template)
  );
}

function isInside(inner: Entity, outer: Entity): boolean {
  for (let at = inner.parent; at && at.kind !== 'namespace'; at = at.parent)
    if (templateOf(at) === templateOf(outer)) return true;
  return false;
}
