import type { Entity, Library } from '../library.ts';

let questions = 0;

/** Remembers an answer for each entity. While it is being found, a question that comes round again gets `pending`. */
export function perEntity<T>(
  pending: T,
  find: (library: Library, entity: Entity) => T,
): (library: Library, entity: Entity) => T {
  const question = questions++;
  return (library, entity) => {
    const answers = (library.answers[question] ??= new Map()) as Map<Entity, T>;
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
  library.answers.length = 0;
}
