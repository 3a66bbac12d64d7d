// Other arguments to try in place of those that the compiler rejected.
import {
  hasContent,
  isBuiltIn,
  keyOfChoices,
  ofOneType,
  replaced,
  type Choice,
  type Content,
  type Shape,
} from '../witnesses/choice.ts';
import { blames, lineAt, type Complaint } from './complaint.ts';
import type { Change, Guess, Options } from './guess.ts';
import { libraryChanges } from './library-guesses.ts';

/** What a complaint says of the role of the parameter that it names. */
const SIGNS: [RegExp, Shape['kind']][] = [
  [/iterator_traits|'operator\*'|indirection requires|type argument of unary/, 'iterator'],
  [/\b(c?begin|const_iterator|range_\w*iterator)\b/, 'range'],
  [/(template|type|member) named '\w+' in '.*_of</, 'allocator'],
  [/no match for call to|does not provide a call operator|invoke/, 'callable'],
];

export function argumentChanges(options: Options, guess: Guess, complaint: Complaint): Change[] {
  return [
    ...otherContents(options, guess, complaint),
    ...libraryChanges(options, guess, complaint),
    ...operandsAlike(options, guess, complaint),
    ...sizesOfInt(guess, complaint),
    ...convertibleArguments(options, guess),
    ...transparentFunctions(options, guess),
    ...options.candidates.flatMap((_, index) => otherArguments(options, guess, complaint, index)),
  ];
}

/** A pack of settings, with one more that the complaint speaks of: `mutable_<true>` for `is_mutable`. */
function withOptionNamed(current: Shape, shapes: readonly Shape[], complaint: string): Shape[] {
  const given = current.kind === 'given' ? current.texts : current.kind === 'written' ? [current.text] : [];
  const words = complaint.split(/[\W_]+/);
  return shapes.flatMap((shape) => {
    if (shape.kind !== 'written' || given.includes(shape.text)) return [];
    const name = /([a-z]+)_?<\w+>$/.exec(shape.text)?.[1];
    return name && words.includes(name) ? { kind: 'given', texts: [...given, shape.text] } : [];
  });
}

/** The same shapes, with other values or elements in many of them at once. */
function otherContents({ candidates, settled }: Options, { choices }: Guess, { error, said }: Complaint): Change[] {
  const changed = (from: number, cost: number, to: Content, unless = /^$/): Change => ({
    choices: choices.map((choice, index) =>
      index < from || unless.test(choice.content) ? choice : { ...choice, content: to },
    ),
    cost,
  });
  const own = Math.max(settled, 1);
  const computes = /operator|operand|conver|cast|initializ/.test(error?.text ?? '');
  const wantsUnsigned = /unsigned|is_signed/.test(said.replace(/\b(long|short) unsigned int\b/g, ''));
  // Its class took a probe for a character, and it may not.
  const asNamed = choices.map((choice, index): Choice =>
    candidates[index]!.content === 'char' ? { ...choice, content: 'char' } : choice,
  );
  return [
    changed(own, 1, 'shared'),
    ...(settled ? [changed(own, 1.4, 'value_type')] : []),
    changed(0, computes ? 0.9 : 2, 'number', /^(?!plain)/),
    ...(computes && !settled ? [{ choices: ofOneType(choices, 'number'), cost: 0.95 }] : []),
    ...(['int', 'double', 'char'] as const).flatMap((builtIn, index) => [
      ...(settled ? [changed(settled, 1.6 + index, builtIn)] : []),
      changed(0, 2.1 + index / 2, builtIn, /^(shared|value_type|char)$/),
    ]),
    changed(0, !/assert/.test(said) ? 3.3 : wantsUnsigned ? 0.8 : 2.3, 'unsigned', /^(shared|value_type)$/),
    ...(/trivial|\bpod\b|\bunion\b/i.test(said) ? [changed(0, 0.8, 'trivial', /^(shared|value_type)$/)] : []),
    { choices: asNamed, cost: 0.6 },
    ...(/enum|underlying_type/i.test(said) ? [changed(settled, 1, 'enum', /^shared$/)] : []),
  ];
}

/** The two parameters that an operator does not take together, as one type. */
function operandsAlike({ settled }: Options, { choices, setting }: Guess, { error, named }: Complaint): Change[] {
  const { parameters } = setting.subject;
  const [first, second, ...more] = parameters.filter(({ name }) => named.has(name));
  const index = second ? parameters.indexOf(second) : -1;
  if (index < settled || more.length || !/no match for 'operator|invalid operands/.test(error!.text)) return [];
  return [
    { choices: replaced(choices, index, { shape: { kind: 'written', text: first!.name } }), cost: 1.2, isRepair: true },
  ];
}

/** A constant that must be the size of a type. */
function sizesOfInt({ choices, setting: { subject } }: Guess, { error }: Complaint): Change[] {
  const line = error && /assert/.test(error.text) ? lineAt(subject.library.unit, error) : '';
  if (!line.includes('sizeof')) return [];
  const sized = choices.map((choice, index): Choice => {
    const { kind, label } = subject.parameters[index]!;
    if (!line.match(/\w+/g)?.includes(label)) return choice;
    return kind === 'value' ? { ...choice, shape: { kind: 'written', text: '4' } } : { ...choice, content: 'int' };
  });
  return [{ choices: sized, cost: 0.5 }];
}

/** A converting constructor takes its class with other arguments: each is like the class's own, and converts to it. */
function convertibleArguments({ settled }: Options, { choices, setting }: Guess): Change[] {
  const { entity, owners, parameters } = setting.subject;
  const owner = owners.at(-1);
  if (entity.kind !== 'function' || entity.name !== owner?.name) return [];
  const first = parameters.findIndex(({ of }) => of === owner);
  const differingAt = (place: number): Choice[] =>
    choices.map((choice, index): Choice => {
      const twin = first + index - settled;
      if (index < settled || twin >= settled || parameters[twin]?.kind !== parameters[index]!.kind) return choice;
      const { shape, content } = choices[twin]!;
      const { name, kind } = parameters[twin];
      if (kind !== 'type' || index !== place) return { shape: { kind: 'written', text: name }, content };
      if (hasContent(shape) && isBuiltIn(content)) return { shape, content: content === 'double' ? 'float' : 'long' };
      return { shape: { kind: 'heir', of: name }, content };
    });
  return parameters.slice(settled).map((_, own) => ({ choices: differingAt(settled + own), cost: 1.3 + own }));
}

/** A lookup by another type of key is there only when the class's comparator and hasher say that they take one. */
function transparentFunctions({ candidates, settled }: Options, { choices, setting }: Guess): Change[] {
  const probed = choices.map((choice, index) => {
    const [probe] = index < settled && choice.shape.kind === 'default' ? candidates[index]!.probes : [];
    return probe?.shape.kind === 'callable' ? probe : choice;
  });
  return [{ choices: probed, cost: /transparent/i.test(setting.subject.entity.symbol.signature) ? 0.3 : 2.5 }];
}

const keyOf = (shape: Shape): string => keyOfChoices([{ shape, content: 'plain' }]);

/** Another argument for one parameter. */
function otherArguments(
  { candidates, settled }: Options,
  { choices, setting }: Guess,
  complaint: Complaint,
  index: number,
): Change[] {
  const { error, said } = complaint;
  const { shapes } = candidates[index]!;
  const current = choices[index]!;
  const { name, pack } = setting.subject.parameters[index]!;
  const isBlamed = blames(complaint, name);
  const penalty = (isBlamed ? 0 : 1.5) + (index < settled ? 1.5 : 0);
  const alone = (change: Partial<Choice>, cost: number): Change => ({
    choices: replaced(choices, index, change),
    cost,
  });
  const reshaped = shapes
    .filter((shape) => keyOf(shape) !== keyOf(current.shape))
    .flatMap((shape, rank) => {
      const isSigned = SIGNS.some(([sign, kind]) => kind === shape.kind && sign.test(error?.text ?? ''));
      const cost = penalty + (isSigned ? 0.8 : 1 + rank * 0.4);
      // Parameters that were guessed alike are mostly wrong alike.
      const isAlike = (choice: Choice, other: number): boolean =>
        other >= settled &&
        choice.shape.kind === current.shape.kind &&
        candidates[other]!.shapes.some((one) => keyOf(one) === keyOf(shape));
      const together = choices.map((choice, other) => (isAlike(choice, other) ? { ...choice, shape } : choice));
      return [alone({ shape }, cost), ...(index >= settled ? [{ choices: together, cost: cost - 0.1 }] : [])];
    });
  const contents: Content[] = /^(shared|value_type)$/.test(current.content)
    ? ['shared', 'plain', 'int']
    : current.content === 'unsigned'
      ? ['plain', 'int']
      : ['int'];
  return [
    ...withOptionNamed(current.shape, pack ? shapes : [], said).map((shape) => alone({ shape }, 0.5)),
    ...reshaped,
    ...contents.map((content) => alone({ content }, penalty + (content === 'int' ? 1.9 : 1.2))),
    ...(isBlamed && /is_enum|underlying_type/.test(said) ? [alone({ content: 'enum' }, 0.4)] : []),
  ];
}
