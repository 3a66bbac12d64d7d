// A concept tells by itself which arguments are worth a try, at far less cost than the template that it constrains.
import type { Candidates } from '../witnesses/candidates.ts';
import { hasContent, type Choice, type Content } from '../witnesses/choice.ts';
import { conceptAssertion } from '../witnesses/constraints.ts';
import { withOnly, witnessOf, type Setting } from '../witnesses/witness.ts';
import type { Trials } from './trials.ts';

const OTHER_CONTENTS: Content[] = ['number', 'int', 'double'];

/** The candidates that each parameter's concept admits, and the first of each. Those before `from` stay as they are. */
export async function admittedByConcepts(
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
      const inside = conceptAssertion(parameter, speller);
      return (await trials.run({ ...withOnly(section, new Set(abilities)), inside }, { headers })).ok;
    };
    const { shapes, content } = all[index]!;
    if (index < from || !parameter.concept || /^(default|empty)$/.test(choices[index]!.shape.kind)) continue;
    const own = content === 'shared' || content === 'value_type' ? 'plain' : content;
    const options = shapes.flatMap((shape) => {
      const more = hasContent(shape) && (shape.kind === 'value' || shape === shapes[0]) ? OTHER_CONTENTS : [];
      return shape.kind === 'empty' ? [] : [own, ...more].map((one): Choice => ({ shape, content: one }));
    });
    const answers = await Promise.all(options.map(isAdmitted));
    const admitted = options.filter((_, place) => answers[place]);
    const [first] = admitted;
    if (!first && !parameter.pack) continue;
    candidates[index] = {
      ...all[index]!,
      shapes: shapes.filter((shape) => shape.kind === 'empty' || admitted.some((one) => one.shape === shape)),
    };
    if (first?.shape !== choices[index]!.shape || first.content !== own)
      choices = choices.with(index, first ?? { shape: { kind: 'empty' }, content });
  }
  return { candidates, choices };
}
