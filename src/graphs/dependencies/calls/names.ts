import type { Name } from '../../../cpp/expressions/index.ts';
import type { Entity } from '../../../sema/library.ts';
import { lookUpFirst, membersNamed } from '../../../sema/lookup/names.ts';
import { enclosingScope, templateParameterNamed } from '../../../sema/lookup/template-parameters.ts';
import type { CallRecorder, CallSite, Resolvers } from './call-recorder.ts';
import { Locals } from './locals.ts';
import { outsideCallResult } from './standard.ts';
import type { Context, Found } from './types.ts';
import { isType } from './types.ts';
import type { Value } from './value.ts';
import { NO_BINDINGS, UNKNOWN, isDependent, opaque, withConstness } from './value.ts';

/** What the names in one body mean, as values and as things to call. */
export class BodyNames {
  readonly locals = new Locals();
  readonly context: Context;
  /** `*this`, in a member. */
  readonly self: Value;

  constructor(
    private readonly resolvers: Resolvers,
    private readonly scope: Entity,
    private readonly calls: CallRecorder,
  ) {
    const { types, overloads } = resolvers;
    this.context = { scope, bindings: NO_BINDINGS, localType: (name) => this.localType(name) };
    this.self =
      scope.parent?.kind === 'class' ? withConstness(types.self(scope.parent), overloads.isConst(scope)) : UNKNOWN;
  }

  valueOf(name: Name): Value {
    const local = isPlain(name) ? this.locals.get(lastOf(name)) : undefined;
    if (local && 'variable' in local) return local.variable;
    const found = this.find(name);
    const [entity] = found.entities;
    if (entity?.kind === 'enumerator' && entity.parent?.kind === 'enum')
      return this.resolvers.types.self(entity.parent);
    if (entity?.kind !== 'variable' || found.doubtful) return opaque(found.owner?.dependent ?? false);
    const value = this.calls.typeOfVariable(entity, found.owner);
    return this.self.constant && entity.parent?.kind === 'class' && !value.pointers
      ? withConstness(value, true)
      : value;
  }

  call(name: Name, given: CallSite): Value {
    const { calls } = this;
    const { types } = this.resolvers;
    const last = lastOf(name);
    const local = isPlain(name) ? this.locals.get(last) : undefined;
    if (local && 'variable' in local) return calls.object(local.variable, given);
    const found = this.find(name);
    const [first] = found.entities;
    const namesType = first ? found.entities.every(isType) : isPlain(name) && templateParameterNamed(this.scope, last);
    if (namesType || (local && 'type' in local))
      return calls.construct(types.named(name, name.steps.length, this.context), given);

    const site = { ...given, explicit: types.argumentsOf(name.steps.at(-1), this.context) };
    if (first?.kind === 'variable') {
      const isMember = first.parent?.kind === 'class';
      return isMember
        ? calls.object(calls.typeOfVariable(first, found.owner), site)
        : calls.functionObject(first, site);
    }
    if (isPlain(name) && first?.parent?.kind !== 'class') return calls.unqualified(last, found.entities, site);
    if (first) return calls.among(found, site, isPlain(name) ? this.self : undefined);
    const { owner = UNKNOWN } = found;
    if (owner.kind === 'opaque' || owner.entity?.kind === 'class') return calls.member(owner, last, site);
    const dependent = owner.dependent || site.open || [...site.values, ...site.explicit].some(isDependent);
    return outsideCallResult(last, site.explicit, site.values) ?? opaque(dependent);
  }

  find(name: Name): Found {
    const { types } = this.resolvers;
    const last = lastOf(name);
    if (!isPlain(name)) {
      const owner = types.named(name, name.steps.length - 1, this.context);
      return types.member(owner, last) ?? { entities: [], owner };
    }
    const local = this.locals.get(last);
    if (local) return { entities: 'using' in local ? local.using : [] };
    if (templateParameterNamed(this.scope, last)) return { entities: [], owner: opaque(true) };
    const used = this.locals.namespaces.flatMap((namespace) => membersNamed(types.library, namespace, last));
    const entities = lookUpFirst(types.library, this.scope, last);
    const [first] = entities;
    if (first?.parent?.kind !== 'class' || isType(first))
      return { entities: used.length ? [...entities, ...used] : entities };
    for (let around = enclosingScope(this.scope); around?.kind === 'class'; around = enclosingScope(around)) {
      const found = types.member(types.self(around), last);
      if (found) return found;
    }
    return { entities };
  }

  private localType(name: string): Value | undefined {
    const { types } = this.resolvers;
    const local = this.locals.get(name);
    if (local && 'type' in local) return local.type;
    const used = this.locals.namespaces.flatMap((namespace) => membersNamed(types.library, namespace, name));
    const entity = (local && 'using' in local ? local.using : used).find(isType);
    return entity && types.applied(entity, entity.declaration.template ? [opaque(true)] : [], undefined);
  }
}

export function isPlain({ steps, global, root }: Name): boolean {
  return steps.length === 1 && !global && !root;
}

export function lastOf({ steps }: Name): string {
  return steps.at(-1)?.name ?? '';
}
