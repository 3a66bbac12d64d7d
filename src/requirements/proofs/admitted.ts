// A constraint tells by itself which arguments are worth a try, at far less cost than the template that it constrains.
import type { Candidates } from '../witnesses/candidates.ts';
import { hasContent, type Choice, type Content } from '../witnesses/choice.ts';
import { conceptAssertion, conditionAssertions } from '../witnesses/constraints.ts';
import { Speller } from '../witnesses/speller.ts';
import type { Parameter, Subject } from '../witnesses/subject.ts';
import { withOnly, witnessOf, type Setting } from '../witnesses/witness.ts';
import type { Trials } from './trials.ts';

const OTHER_CONTENTS: Content[] = ['number', 'int', 'double'];

const assertionsOn = (subject: Subject, parameter: Parameter, speller: Speller): string[] => [
  ...conceptAssertion(parameter, speller),
  ...conditionAssertions(subject, parameter, speller),
];

/** The candidates that each parameter's constraints admit, and the first of each. Those before `from` stay as they are. */
export async function admittedByConstraints(
  trials: Trials,
  setting: Setting,
  all: readonly Candidates[],
  start: readonly Choice[],
  from: number,
): Promise<{ candidates: Candidates[]; choices: readonly Choice[] }> {
  const { subject } = setting;
  const candidates = [...all];
  let choices = start;
  for (const [index, parameter] of subject.parameters.entries()) {
    const isAdmitted = async (choice: Choice): Promise<boolean> => {
      const { section, abilities, headers, speller } = witnessOf(setting, choices.with(index, choice));
      const inside = assertionsOn(subject, parameter, speller);
      return (await trials.run({ ...withOnly(section, new Set(abilities)), inside }, { headers })).ok;
    };
    const { shapes, content } = all[index]!;
    if (index < from || /^(default|empty|implied)$/.test(choices[index]!.shape.kind)) continue;
    if (!assertionsOn(subject, parameter, new Speller(subject)).length) continue;
    // A condition that holds has no part in the failure.
    if (!parameter.concept && (await isAdmitted(choices[index]!))) continue;
    const own = content === 'shared' || content === 'value_type' ? 'plain' : content;
    const options = shapes.flatMap((shape) => {
      const more = hasContent(shape) && (shape.kind === 'value' || shape === shapes[0]) ? OTHER_CONTENTS : [];
      return shape.kind === 'empty' ? [] : [own, ...more].map((one): Choice => ({ shape, content: one }));
    });
    const answers = await Promise.all(options.map(isAdmitted));
    const admitted = options.filter((_, place) => answers[place]);
    const [first] = admitted;
    if (!first && !(parameter.pack && parameter.concept)) continue;
    // Only a concept narrows the shapes: a repair may yet give a probe the member that a condition asks for.
    if (parameter.concept)
      candidates[index] = {
        ...all[index]!,
        shapes: shapes.filter((shape) => shape.kind === 'empty' || admitted.some((one) => one.shape === shape)),
      };
    if (first?.shape !== choices[index]!.shape || first.content !== own)
      choices = choices.with(index, first ?? { shape: { kind: 'empty' }, content });
  }
  return { candidates, choices };
}
