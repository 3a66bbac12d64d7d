// Some templates reject every class. What they need is then told by which built-in types they take, or by a trait.
import type { Need } from '../../model/needs.ts';
import { hasContent, isBuiltIn, type Choice, type Content } from '../witnesses/choice.ts';
import { attempt, type Accepted } from './attempt.ts';
import type { Trials } from './trials.ts';

const isOpen = ({ shape, content }: Choice): boolean =>
  hasContent(shape) && isBuiltIn(content) && (content !== 'char' || shape.kind === 'value');

async function kindAccepted(own: Content, accepts: (content: Content) => Promise<boolean>): Promise<string> {
  if (await accepts('trivial')) return 'TriviallyCopyable';
  if (own === 'char') return 'a character type such as char';
  const [integer, real, converting] = await Promise.all([accepts('int'), accepts('double'), accepts('converts')]);
  if (integer && converting) return `${real ? 'a number' : 'an integer'}, or a class that converts to one`;
  // Another argument may have fixed its size.
  if (integer && !real && (await accepts('float'))) return 'a number such as int or float';
  if (integer) return real ? 'a number such as int or double' : 'an integer type such as int';
  if (real) return (await accepts('long')) ? 'a number such as long or double' : 'a floating-point type such as double';
  return own === 'enum' ? 'an enumeration' : 'an unsigned integer type';
}

/** `witness` has a built-in type only where a probe was rejected in its place. */
export async function builtInNeeds(trials: Trials, { setting, witness }: Accepted): Promise<Need[]> {
  const { choices } = witness;
  const accepts = async (index: number, content: Content): Promise<boolean> => {
    if (choices[index]!.content === content) return true;
    // It may have to be of the same type as the others.
    const together = choices.map((choice) => (isOpen(choice) ? { ...choice, content } : choice));
    const tries = [choices.with(index, together[index]!), ...(choices.filter(isOpen).length > 1 ? [together] : [])];
    const tried = await Promise.all(tries.map((one) => attempt(trials, setting, one)));
    return tried.some(({ verdict }) => verdict.ok);
  };
  const needs = choices.map(async (choice, index): Promise<Need[]> => {
    const { label } = setting.subject.parameters[index]!;
    const name = isOpen(choice) && label && (await kindAccepted(choice.content, (content) => accepts(index, content)));
    if (!name) return [];
    return [{ parameter: label, ...(choice.shape.kind !== 'value' && { of: 'element' }), name, evidence: 'compiler' }];
  });
  return (await Promise.all(needs)).flat();
}

/** For each parameter that takes only what a trait of the library describes. */
export function traitNeeds({ setting, witness }: Accepted): Need[] {
  return witness.choices.flatMap(({ shape }, index): Need[] => {
    const { label: parameter } = setting.subject.parameters[index]!;
    const trait = shape.kind === 'written' && parameter && shape.trait;
    return trait ? [{ parameter, name: `described by ${trait}`, evidence: 'compiler' }] : [];
  });
}
