import type { Term } from '../../../sema/types/terms.ts';
import type { Value } from '../../../sema/types/values.ts';
import { followBoth, sidesOf } from '../core/conditions.ts';
import type { Frame } from '../core/frame.ts';

/** The name of an outside type whose parts are a condition and two classes of the library. */
export const CHOICE = 'std::conditional_t';

/** Does something with each class, under the condition that chooses it. */
export function followChoice(frame: Frame, choice: Term, follow: (frame: Frame, type: Term) => Value): Value {
  const [condition = choice, one = choice, other = choice] = choice.parts;
  const take = (branch: Frame, holds: boolean): Value => follow(branch, holds ? one : other);
  const sides = sidesOf(frame, condition);
  if (typeof sides === 'boolean') return take(frame, sides);
  const [first, second = first] = followBoth(frame, sides, take);
  return first && first.type === second?.type ? first : frame.unknown(choice.mask);
}
