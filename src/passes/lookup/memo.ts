import type { Entity, Library } from '../library.ts';

const tables = new WeakMap<Library, Map<object, Map<Entity, unknown>>>();

/** Remembers an answer for each entity. While it is being found, a question that comes round again gets `pending`. */
export function perEntity<T>(
  pending: T,
  find: (library: Library, entity: Entity) => T,
): (library: Library, entity: Entity) => T {
  return (library, entity) => {
    let ofLibrary = tables.get(library);
    if (!ofLibrary) tables.set(library, (ofLibrary = new Map<object, Map<Entity, unknown>>()));
    let answers = ofLibrary.get(find) as Map<Entity, T> | undefined;
    if (!answers) ofLibrary.set(find, (answers = new Map<Entity, T>()));
    const known = answers.get(entity);
    if (known !== undefined || answers.has(entity)) return known as T;
    answers.set(entity, pending);
    const answer = find(library, entity);
    answers.set(entity, answer);
    return answer;
  };
}

/** Answers that were found while declarations were still being added may be incomplete. */
export function forgetLookups(library: Library): void {
  tables.delete(library);
}
