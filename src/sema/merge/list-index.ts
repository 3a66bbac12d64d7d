import type { Entity } from '../library.ts';

/**
 * Finds the entities of a list by key, without going through the list each time: a name may have thousands of
 * overloads or specializations. A list may grow between two questions.
 */
export class ListIndex {
  private readonly indexes = new WeakMap<Entity[], { done: number; byKey: Map<string, Entity[]> }>();

  find(list: Entity[], key: string, keysOf: (entity: Entity) => Iterable<string>): Entity[] {
    let index = this.indexes.get(list);
    if (!index) this.indexes.set(list, (index = { done: 0, byKey: new Map() }));
    for (; index.done < list.length; index.done++) {
      const entity = list[index.done]!;
      for (const own of keysOf(entity)) {
        const same = index.byKey.get(own);
        if (same) same.push(entity);
        else index.byKey.set(own, [entity]);
      }
    }
    return index.byKey.get(key) ?? [];
  }
}
