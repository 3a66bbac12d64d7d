import type { Entity } from '../../sema/library.ts';

/** One entity's direct call or mention of another, hidden or not. */
export interface Reference {
  target: Entity;
  /** The token of the first call or mention. */
  at: number;
  /** A template argument, or a type that could not be worked out, decides whether it is the target. */
  uncertain: boolean;
  /** Nothing but its name speaks for it. */
  guessed?: boolean;
  /** Other overloads of the target that fit the call too. */
  rivals?: Entity[];
  /** The mention makes the compiler instantiate the target, so that a template's mention of itself is recursion. */
  instantiates?: boolean;
}

/** Keeps one reference for each target: the first of the surest. */
export function addReference(references: Map<Entity, Reference>, reference: Reference): void {
  const known = references.get(reference.target);
  if (!known || sureness(reference) > sureness(known)) references.set(reference.target, reference);
}

function sureness({ uncertain, guessed, instantiates }: Reference): number {
  return (uncertain ? 0 : 4) + (guessed ? 0 : 2) + (instantiates ? 1 : 0);
}
