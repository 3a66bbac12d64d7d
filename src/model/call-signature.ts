import { joinCode } from './code.ts';
import type { Signature } from './declaration.ts';

/** A call of an object that is a template itself, `window<3>(range)`, gives the object's parameters first. */
export function asCalled({ templateParameters: given = [], requires }: Signature, call: Signature): Signature {
  const deduced = call.templateParameters ?? [];
  const areIncluded = given.every(({ name }, at) => at < deduced.length && name === deduced[at]?.name);
  if (areIncluded) return call;
  const clauses = [requires, call.requires].filter((clause) => clause !== undefined);
  const grouped = clauses.map((clause) => (clauses.length > 1 ? joinCode(['(', clause, ')']) : clause));
  const head = { templateParameters: [...given, ...deduced] };
  return { ...call, ...head, ...(clauses.length > 0 && { requires: joinCode(grouped, ' && ') }) };
}
