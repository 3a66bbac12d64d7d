import type { Entity, Library } from '../../sema/library.ts';
import { ancestorsOf } from '../../sema/lookup/ancestors.ts';

/** A `using` or a namespace alias that tells a reader nothing that the pages of what it names do not. */
export function isIdleUsing(
  library: Library,
  { name, standsFor, symbol: { brings, comment }, parent }: Entity,
): boolean {
  if (!standsFor) return false;
  if (brings === 'namespace') return !comment && standsFor.every(({ hidden }) => hidden);
  if (parent?.kind !== 'class') return !comment || (brings !== 'enumerators' && standsFor.length > 0);
  if (comment || brings === 'enumerators') return false;
  if (brings === 'constructors') return standsFor.some(({ hidden }) => hidden);
  return standsFor.length > 0 || ancestorsOf(library, parent).some(({ entity }) => entity.members?.has(name));
}
