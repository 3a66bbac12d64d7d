// Finds the needs that a template's constraints leave out. Compilers never compare the two.
import { plainText } from '../../model/code.ts';
import type { Need } from '../../model/needs.ts';
import type { Entity } from '../../sema/library.ts';
import type { Ability } from '../archetypes/probe-program.ts';
import { constraintAssertions } from '../witnesses/constraints.ts';
import type { Subject } from '../witnesses/subject.ts';
import { withOnly, type Witness } from '../witnesses/witness.ts';
import { without } from './minimize.ts';
import { needsFor } from './named-needs.ts';
import type { Proof } from './prover.ts';

const templatesOf = ({ owners, entity }: Subject): Entity[] => [...new Set([...owners, entity])];

/** Whether a constraint promises something of it. One that only rules types out, to tell overloads apart, does not. */
function isConstrained(subject: Subject, label: string): boolean {
  if (subject.parameters.some((parameter) => parameter.label === label && parameter.concept)) return true;
  return templatesOf(subject)
    .flatMap(({ symbol: { parts } }) => [parts.requires, parts.trailingRequires])
    .flatMap((code) => plainText(code).split(/&&(?=[\s(!]+[\w!(])|\band\b/))
    .some((part) => !/^[\s(]*(!|not\b)/.test(part) && !!part.match(/\w+/g)?.includes(label));
}

/** Declarations that compile when the constraints admit the probes, whatever the body makes of them. */
function admission(subject: Subject, { speller, expression, choices }: Witness): string[] {
  const { entity } = subject;
  const lines = constraintAssertions(subject, templatesOf(subject), speller, choices);
  // SFINAE shows only in a call.
  return entity.symbol.asWritten ? [...lines, `using admitted = decltype(${expression});`] : lines;
}

/** Each need for which a type was found that the constraints admit and the body rejects. */
export async function unstatedNeeds({ subject, passes, trials }: Proof): Promise<Need[]> {
  const found = passes.flatMap(({ witness, minimum, ofClass }) => {
    const { section, abilities, headers, speller } = witness;
    // A constraint that asks for one of the library's types leaves the elements to that type.
    const isOfFixedType = ({ need }: Ability): boolean => witness.fixed.some((one) => one.parameter === need.parameter);
    const isOpen = (ability: Ability): boolean =>
      !ofClass.includes(ability) && !isOfFixedType(ability) && isConstrained(subject, ability.need.parameter);
    return minimum.needed.filter(isOpen).map(async (ability) => {
      const inside = admission(subject, witness);
      const lacking = withOnly(section, without(abilities, [ability]));
      const types = [...new Map([...lacking.types, ...speller.helpers].map((type) => [type.name, type])).values()];
      if (!inside.length || !(await trials.run({ ...lacking, types, inside }, { headers })).ok) return [];
      return (await trials.run(lacking, { headers })).ok ? [] : needsFor(ability, minimum, witness).slice(0, 1);
    });
  });
  return (await Promise.all(found)).flat();
}
