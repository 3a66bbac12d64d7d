// Guesses what each parameter stands for. A wrong guess costs a trial, never a wrong answer.
import { bracketsOf } from '../../cpp/parser/brackets.ts';
import { plainText } from '../../model/code.ts';
import { lookUp } from '../../sema/lookup/index.ts';
import { defaultArgument } from '../../sema/lookup/types.ts';
import { callables, keyOfChoices, standard, written, type Choice, type Content, type Shape } from './choice.ts';
import { contentFor } from './contents.ts';
import type { LibraryTypes } from './library-types.ts';
import { constantsFor, templatesFor } from './non-types.ts';
import { isUsual } from './read-members.ts';
import { shapesByRole, standardTypesFor } from './roles.ts';
import { aliasFor } from './speller.ts';
import { requiredInStd } from './standard-templates.ts';
import { wordsOf, type Parameter, type Subject } from './subject.ts';
import { isDeduced } from './use.ts';
import type { Setting } from './witness.ts';

/** What a parameter may be given, the likeliest first. */
export interface Candidates {
  shapes: Shape[];
  /** Those of them that the library itself suggests. */
  ownTypes: Shape[];
  /** The one that its name stands for: `extents<@>` for `Extents`. */
  namesake?: Shape;
  content: Content;
  /** For one that starts with its default: what to try in its place. */
  probes: Choice[];
}

const IS_INTEGER = /^(unsigned|(unsigned )?(int|long|long long|short)|(\w+ :: )?(size|ptrdiff|u?int\w+)_t)$/;
const MOST_PROBES = 3;
const NO_MORE: Omit<Candidates, 'shapes'> = { ownTypes: [], content: 'plain', probes: [] };

export function candidatesFor(setting: Setting, types: LibraryTypes, parameter: Parameter): Candidates {
  const { subject } = setting;
  const isOwn = parameter.of.kind === 'function';
  const deduced = isOwn && isDeduced(subject, parameter);
  const usual: Shape[] = parameter.default ? [{ kind: 'default' }] : [];
  const empty: Shape[] = parameter.pack ? [{ kind: 'empty' }] : [];
  // What a call does not tell is worked out from the others.
  if (parameter.default && (!parameter.label || (isOwn && !deduced && subject.parameters[0] !== parameter)))
    return { shapes: usual, ...NO_MORE };
  if (parameter.kind !== 'type') {
    const others = parameter.kind === 'value' ? constantsFor(subject, parameter) : templatesFor(setting, parameter);
    return { shapes: [...usual, ...others, ...empty], ...NO_MORE };
  }
  const read = setting.read.find(({ name }) => name === parameter.name);
  const byRole = shapesByRole(setting, parameter);
  // The search comes to built-in types by itself, and then tells which of them will do.
  const isAlias = read?.declaration && !/= (int|unsigned|double);$/.test(read.declaration);
  const hasOwnMembers = read && (isAlias || read.members.some((member) => !isUsual(member, read.name)));
  // Reading fills the pattern of a specialization with `int`, where a probe tells more.
  const pattern = /= (.*[<(]int\b.*);$/.exec(read?.declaration ?? '')?.[1]?.replace(/(?<!\w )\bint\b/g, '@');
  const values: Shape[] = [
    { kind: 'value' },
    ...(pattern ? written(pattern) : []),
    ...(hasOwnMembers ? [{ kind: 'read' } as const] : []),
  ];
  const isForwarded = parameter.pack && deduced && subject.parameters.indexOf(parameter) > 0;
  if (parameter.pack && !isOwn && /Opt(ion)?s|Policies/.test(parameter.label))
    return { shapes: [...empty, ...types.optionsOf(parameter.of)], ...NO_MORE };
  // A member often takes another object of its own class.
  const owner = isOwn ? subject.owners.at(-1) : undefined;
  const itself = owner && deduced ? written(aliasFor(owner)) : [];
  const isLikeOwner = parameter.label
    .split(/(?=[A-Z])/)
    .some((word) => word.length > 3 && owner?.symbol.qualifiedName.includes(word.toLowerCase()));
  const namesakes = types.namedLike(parameter);
  const named = [...types.defaultElsewhere(parameter), ...namesakes];
  const isHeir = !isOwn && /^D$|Derived|Self/.test(parameter.label);
  const derived = isHeir ? types.derivedFrom(parameter.of) : isOwn ? types.derivedFor(parameter) : [];
  const specialized = types.specializedFor(parameter);
  const suggested = [
    ...(byRole[0]?.kind === 'iterator' ? types.iterators : []),
    ...named,
    ...specialized.filter(
      ({ text }) => text.toLowerCase().includes(parameter.label.toLowerCase()) && parameter.label.length > 3,
    ),
    ...types.given.passedAs(parameter.label),
    ...types.fromExamples,
    ...derived,
    ...specialized,
  ];
  const sizes = statedSizes(parameter);
  const own = suggested.map((shape) => ({ ...shape, text: withSizes(shape.text, sizes) }));
  // `Traits0` or `OtherTraits` is like the class's `Traits`.
  const likeness = parameter.label.replace(/^Other|(\d|Other)$/g, '');
  const ofClass = subject.parameters.filter(({ of, kind }) => isOwn && of !== parameter.of && kind === 'type');
  const twin = ofClass.find(({ label }) => label === likeness);
  // A signal is called with the arguments that its class lists.
  const listed = ofClass.flatMap(({ pack, name }) => (pack && parameter.pack ? written(name) : []));
  const implied: Shape[] =
    deduced && !parameter.default && isTrailingArgument(subject, parameter) ? [{ kind: 'implied' }] : [];
  // A setting's nested mixin is specialized for the classes that have the setting among theirs.
  const around =
    parameter.pack && parameter.of.primary ? subject.owners[subject.owners.indexOf(parameter.of) - 1] : undefined;
  const host = around ? written(aliasFor(around)) : [];
  const shapes: Shape[] = [
    ...usual,
    ...implied,
    ...byRole.slice(0, 1),
    ...(twin ? written(twin.name) : []),
    ...byRole,
    ...(isLikeOwner ? itself : []),
    ...(owner && byRole[0]?.kind === 'iterator' ? written(`${aliasFor(owner)}::iterator`) : []),
    ...(isForwarded ? [{ kind: 'arguments' } as const] : []),
    ...listed,
    ...host,
    ...(byRole.length && byRole[0]!.kind !== 'callable' ? [] : values),
    ...(byRole[0]?.kind === 'callable' ? written('@ (*)(@)') : []),
    ...empty,
    ...standardTypesFor(subject, parameter),
    ...itself,
    ...own,
    { kind: 'range' },
    ...callables('shared'),
    { kind: 'iterator' },
    standard('std::tuple<@>', 'tuple'),
    ...written('@*'),
    ...values,
  ];
  const distinct = new Map(shapes.map((shape) => [keyOfChoices([{ shape, content: 'plain' }]), shape]));
  const content = contentFor(setting, parameter, byRole[0]);
  const isChosen = subject.parameters[0] === parameter || (deduced && !implied.length);
  // A policy is worth a probe where reading knows what to give it.
  const asValue = hasOwnMembers || (isChosen && !byRole.length) ? values : [];
  const inPlace = parameter.default || implied.length ? [...byRole.slice(0, MOST_PROBES), ...asValue] : [];
  const probes = numbersFor(subject, parameter) ?? inPlace.map((shape) => ({ shape, content }));
  return { shapes: [...distinct.values()], ownTypes: own, namesake: namesakes[0], content, probes };
}

/** 4, for a parameter whose constraint reads `traits<V>::size >= 4`. */
function statedSizes({ of, label }: Parameter): string[] {
  const { requires, trailingRequires } = of.symbol.parts;
  const conditions = `${plainText(requires)} && ${plainText(trailingRequires)}`.split('&&');
  return conditions.flatMap((condition) => {
    const [, subject = '', size] = /^(.*)[=>]= ?([1-9]\d?)\W*$/.exec(condition) ?? [];
    return size && subject.match(/\w+/g)?.includes(label) ? size : [];
  });
}

/** `vec<T, 4>` in place of `vec<T, 2>`. */
function withSizes(type: string, sizes: readonly string[]): string {
  let next = 0;
  return type.replace(/(?<=[<,] ?)\d+(?=[,>])/g, (size) => sizes[next++] ?? sizes.at(-1) ?? size);
}

/** In place of a default that is a number: probes, and then a built-in type, which tells that no class will do. */
function numbersFor({ library }: Subject, parameter: Parameter): Choice[] | undefined {
  const fallback = wordsOf(library, parameter.default).join(' ');
  const builtIn: Content[] = IS_INTEGER.test(fallback)
    ? ['int', 'unsigned']
    : /^(float|(long )?double)$/.test(fallback)
      ? ['double']
      : fallback === 'char'
        ? ['char']
        : [];
  const contents: Content[] = ['plain', ...(fallback === 'char' ? [] : ['number' as const]), ...builtIn];
  return builtIn.length ? contents.map((content) => ({ shape: { kind: 'value' }, content })) : undefined;
}

/** Whether it is only ever the argument of a parameter that has a default, or that belongs to another library. */
function isTrailingArgument({ library, entity }: Subject, { spellings, pack }: Parameter): boolean {
  const { text } = library.unit.tokens;
  const brackets = bracketsOf(library.unit);
  let [mentions, trailing] = [0, 0];
  for (const { type } of pack ? [] : (entity.declaration.parameters ?? [])) {
    for (let at = type.start; at < type.end; at++) {
      if (spellings.includes(text[at]!)) mentions++;
      if (text[at] !== '<') continue;
      const place = brackets
        .split(brackets.inside(at))
        .findIndex(({ start, end }) => end - start === 1 && spellings.includes(text[start]!));
      const [known] = place > 0 ? lookUp(library, entity, [text[at - 1]!]) : [];
      const isOptional = known
        ? defaultArgument(known, place)
        : place >= requiredInStd(text[at - 1]!) || /Traits|Alloc|^A$/.test(spellings[0]!);
      if (place > 0 && isOptional) trailing++;
    }
  }
  return mentions > 0 && trailing === mentions;
}
