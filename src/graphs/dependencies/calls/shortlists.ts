import { grouped } from '../../../support/grouped.ts';
import type { Entity } from '../../../sema/library.ts';
import type { Types } from './types.ts';
import type { Value } from './value.ts';
import { templateOf } from './value.ts';

/** Up to this many overloads are all tried. */
const FEW = 48;

/** Narrows a long list of overloads by an index, so that a call costs the same however many there are. */
export class Shortlists {
  /** By the last class among the parameters, as the first is often a stream that all share; else by their number. */
  private readonly indexes = new WeakMap<readonly Entity[], Map<Entity | number, Entity[]>>();

  constructor(private readonly types: Types) {}

  /** Those that name an argument's class, those that name no class, and the first few. Conversions may be missed. */
  of(overloads: readonly Entity[], values: readonly Value[]): readonly Entity[] {
    if (overloads.length <= FEW) return overloads;
    let index = this.indexes.get(overloads);
    if (!index) this.indexes.set(overloads, (index = grouped(overloads, (one) => this.keyOf(one))));
    const known = values.flatMap((value) => (value.entity ? [value, ...this.types.ancestors(value)] : []));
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
    for (const { type } of parameters.toReversed()) {
      const { entity } = this.types.written(type, overload);
      if (entity) return templateOf(entity);
    }
    return parameters.length;
  }
}
