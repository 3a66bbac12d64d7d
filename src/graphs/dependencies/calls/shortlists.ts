import { templateOf, type Entity } from '../../../sema/library.ts';
import { ancestryOf } from '../../../sema/types/classes.ts';
import type { Context } from '../../../sema/types/context.ts';
import { contextOf } from '../../../sema/types/scopes.ts';
import { bare, pointed } from '../../../sema/types/terms.ts';
import { typeAt } from '../../../sema/types/types.ts';
import type { Value } from '../../../sema/types/values.ts';
import { grouped } from '../../../support/grouped.ts';

/** Up to this many overloads are all tried. */
const FEW = 48;

/** Narrows a long list of overloads by an index, so that a call costs the same however many there are. */
export class Shortlists {
  /** By the last class among the parameters, as the first is often a stream that all share; else by their number. */
  private readonly indexes = new WeakMap<readonly Entity[], Map<Entity | number, Entity[]>>();

  constructor(private readonly context: Context) {}

  /** Those that name an argument's class, those that name no class, and the first few. Conversions may be missed. */
  of(overloads: readonly Entity[], values: readonly Value[]): readonly Entity[] {
    if (overloads.length <= FEW) return overloads;
    let index = this.indexes.get(overloads);
    if (!index) this.indexes.set(overloads, (index = grouped(overloads, (one) => this.keyOf(one))));
    const known = values.flatMap(({ type }) => ancestryOf(this.context, pointed(type)));
    const keys = [
      ...known.flatMap(({ entity }) => (entity ? templateOf(entity) : [])),
      values.length,
      values.length + 1,
    ];
    const listed = keys.flatMap((key) => index.get(key)?.slice(0, FEW) ?? []);
    return [...new Set([...listed, ...overloads.slice(0, FEW / 4)])];
  }

  private keyOf(overload: Entity): Entity | number {
    const { parameters = [] } = overload.declaration;
    const inside = contextOf(this.context, overload);
    for (const { type } of parameters.toReversed()) {
      const { entity } = pointed(bare(typeAt(inside, type)));
      if (entity) return templateOf(entity);
    }
    return parameters.length;
  }
}
