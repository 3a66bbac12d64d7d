// A template may take only some given types. What it needs is then told by examples.
import { SUCH_AS, type Need } from '../../model/needs.ts';
import { replaced, standard, written, type Shape } from '../witnesses/choice.ts';
import { attempt } from './attempt.ts';
import type { Found } from './prover.ts';

const REFUSES = /static.assert|constraint|enable_if/;
const USUAL = [...written('double', 'long', 'bool'), standard('std::string', 'string')];
const MOST_TRIED = 8;
const MOST_NAMED = 3;

/** A class that takes its own type tells nothing of what else it takes. */
const isExample = (shape: Shape): boolean =>
  shape.kind === 'read' || (shape.kind === 'written' && !/@|\bthe_|^void$/.test(shape.text));

/**
 * For each parameter from `from` on whose constraint or assertion refuses a class with every usual ability. Any other
 * error may only mean that the search has missed a member.
 */
export async function admittedTypes({ trials, setting, witness, candidates }: Found, from: number): Promise<Need[]> {
  const { choices } = witness;
  const needs = setting.subject.parameters.map(async ({ kind, label }, index): Promise<Need[]> => {
    const { shape } = choices[index]!;
    if (index < from || kind !== 'type' || !label || !/^(read|written|default)$/.test(shape.kind)) return [];
    const tryWith = (other: Shape) =>
      attempt(trials, setting, replaced(choices, index, { shape: other, content: 'plain' }));
    const [error] = (await tryWith({ kind: 'value' })).verdict.errors;
    if (!error || ![error, ...error.related].some(({ text }) => REFUSES.test(text))) return [];
    const others = [...USUAL, ...candidates[index]!.ownTypes.filter(isExample)].slice(0, MOST_TRIED);
    const accepted = (await Promise.all(others.map(tryWith))).filter(({ verdict }) => verdict.ok);
    const names = [...(isExample(shape) ? [witness] : []), ...accepted.map((one) => one.witness)].flatMap(({ fixed }) =>
      fixed.flatMap(({ parameter, argument }) => (parameter === label ? argument : [])),
    );
    const name = SUCH_AS + [...new Set(names)].slice(0, MOST_NAMED).join(' or ');
    return names.length ? [{ parameter: label, name, evidence: 'compiler' }] : [];
  });
  return (await Promise.all(needs)).flat();
}
