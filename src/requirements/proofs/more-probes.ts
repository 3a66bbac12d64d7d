// Puts probes back where the search for a witness has fixed more than it had to.
import type { Candidates } from '../witnesses/candidates.ts';
import {
  callables,
  hasContent,
  isBuiltIn,
  isFixed,
  keyOfChoices,
  replaced,
  type Choice,
  type Content,
  type Shape,
} from '../witnesses/choice.ts';
import { attempt, type Accepted } from './attempt.ts';
import type { Search } from './guess.ts';

const MOST_AROUND_ELEMENTS = 3;

const NUMBER = /^\s*((std)?::)?(u?int\w+_t|size_t|(\s*(unsigned|signed|char|short|int|long|float|double))+)$/;

export async function withMoreProbes(
  { trials, candidates, settled, starts }: Search,
  found: Accepted,
): Promise<Accepted> {
  let best = found;
  const builtIn = found.witness.choices.filter(
    ({ shape, content }) => hasContent(shape) && isBuiltIn(content) && content !== 'char',
  );
  if (builtIn.length > 1) {
    // They may have to be of one type, so that no single one can be a probe.
    const together = found.witness.choices.map((choice): Choice =>
      builtIn.includes(choice) ? { ...choice, content: choice === builtIn[0] ? 'number' : 'shared' } : choice,
    );
    const tried = await attempt(trials, found.setting, together);
    if (tried.verdict.ok) best = tried;
  }
  for (const [index, { kind, name, label }] of found.setting.subject.parameters.entries()) {
    const { choices } = best.witness;
    const changes = kind === 'type' ? freerThan(choices[index]!, candidates[index]!, index >= settled) : [];
    const { shape } = choices[index]!;
    const given = best.witness.fixed.find(({ parameter }) => parameter === label)?.argument;
    const isOfClass = index < settled && shape === starts[0]![index]!.shape;
    const isWhole = given && /^(written|read)$/.test(shape.kind) && !hasContent(shape) && !NUMBER.test(given);
    if (kind === 'type' && isWhole && !isOfClass) changes.push(...aroundElements(candidates[index]!));
    // As a value, the number that a repair made of it tells which built-in types will do.
    if (choices[index]!.shape.kind === 'read' && best.setting.read.some((one) => one.name === name && one.isGuessed))
      changes.push(...(['double', 'int'] as const).map((content): Choice => ({ shape: { kind: 'value' }, content })));
    if (givesCondition(choices[index]!, best)) changes.push({ shape: { kind: 'callable', result: 'bool' } });
    const freer = changes.flatMap((change) =>
      [choices, apartFrom(choices, index)].map((one) => replaced(one, index, change)),
    );
    const distinct = new Map(freer.map((one) => [keyOfChoices(one), one]));
    const tried = await Promise.all([...distinct.values()].map((one) => attempt(trials, best.setting, one)));
    best = tried.find(({ verdict }) => verdict.ok) ?? best;
  }
  return best;
}

/** A comparator that gives an element compiles too, and would make it a need that elements convert to `bool`. */
const givesCondition = ({ shape }: Choice, { verdict }: Accepted): boolean =>
  shape.kind === 'callable' &&
  !/^(bool|opaque|void)$/.test(shape.result) &&
  verdict.used.some(({ member }) => member.code.includes('operator bool'));

/** Those that share the built-in type of this one get it by themselves: they may be the ones that need it. */
function apartFrom(choices: readonly Choice[], index: number): readonly Choice[] {
  const { content } = choices[index]!;
  if (!isBuiltIn(content) || index !== choices.findIndex(({ shape }) => hasContent(shape))) return choices;
  return choices.map((choice) => (/^(shared|value_type)$/.test(choice.content) ? { ...choice, content } : choice));
}

/** What would tell more of a parameter than this choice, the best first. One of its class keeps its shape. */
function freerThan(choice: Choice, candidates: Candidates, isOwn: boolean): Partial<Choice>[] {
  const {
    shapes: [likeliest],
    content,
  } = candidates;
  const { shape } = choice;
  const probe = isBuiltIn(content) ? 'plain' : content;
  if (shape.kind === 'value' && choice.content === 'shared') return isOwn ? [{ content: 'plain' }] : [];
  // The elements of a text are characters as a matter of course.
  const isText = choice.content === 'char' && content === 'char' && hasContent(shape) && shape.kind !== 'value';
  if (!isFixed(choice) || isText) return [];
  const contents: Content[] =
    !hasContent(shape) || !isBuiltIn(choice.content) ? [] : [probe, content === 'char' ? content : 'number'];
  // It may be an enumeration only for the sake of those that share its type.
  if (hasContent(shape) && choice.content === 'enum') contents.push('int');
  const isNumber = isOwn && shape.kind === 'written' && NUMBER.test(shape.text);
  const numbers: Content[] = isNumber ? ['number', 'int', 'unsigned', 'double'] : [];
  return [
    ...(isOwn && likeliest !== shape
      ? [{ shape: likeliest, content: likeliest?.kind === 'value' ? probe : content }]
      : []),
    ...(shape.kind === 'empty' && isOwn ? callables('void').map((one) => ({ shape: one })) : []),
    ...contents.map((one) => ({ content: one })),
    ...numbers.map((one): Choice => ({ shape: { kind: 'value' }, content: one })),
  ];
}

/** `list<@>` tells what `list<>` or `list<char>` does not. */
function aroundElements({ shapes, ownTypes }: Candidates): Choice[] {
  const first = (some: Shape[]): Shape[] =>
    some.filter((shape) => shape.kind === 'written' && /<.*@/.test(shape.text)).slice(0, MOST_AROUND_ELEMENTS);
  const standard = shapes.filter((shape) => shape.kind === 'written' && shape.text.startsWith('std::'));
  const all = [
    ...first([...new Map(ownTypes.map((shape) => [JSON.stringify(shape), shape])).values()]),
    ...first(standard).slice(0, 1),
  ];
  return (['plain', 'number', 'int'] as const).flatMap((content) => all.map((shape) => ({ shape, content })));
}
