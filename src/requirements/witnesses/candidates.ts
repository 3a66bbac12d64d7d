// Guesses what each parameter stands for. A wrong guess costs a trial, never a wrong answer.
import { bracketsOf } from '../../cpp/parser/brackets.ts';
import { plainText } from '../../model/code.ts';
import { entitiesNamedBy, lookUp, membersNamed } from '../../sema/lookup/index.ts';
import { defaultArgument } from '../../sema/lookup/types.ts';
import type { ProbeType } from '../archetypes/probe-program.ts';
import { keyOfChoices, type Content, type Shape } from './choice.ts';
import type { LibraryTypes } from './library-types.ts';
import { computes, isUsual, memberNameOf, resultOf } from './read-members.ts';
import { aliasFor, Speller } from './speller.ts';
import { wordsOf, type Parameter, type Subject } from './subject.ts';
import { isDeduced } from './use.ts';
import type { Setting } from './witness.ts';

/** What a parameter may be given, the likeliest first. */
export interface Candidates {
  shapes: Shape[];
  content: Content;
  /** For one that starts with its default: the probes that its role suggests. */
  probes: Shape[];
}

const ROLES = {
  allocator: /[Aa]lloc|^A$/,
  tuple: /[Tt]uple|product/,
  extents: /^(\w*_)?(shape|axes|strides|indices|dims|extents)$/,

  sentinel: /^S\d?$|^Sent|[Ss]entinel|^(last|end|e)\d?$/,
  output: /^O\d?$|^Out(put)?(It|_?[Ii]ter|$)|output_iterator|weakly_incrementable/,
  iterator: /[Ii]terator|[Ii]ter(\d|T|_t)?$|It\d?$|^It[A-Z]|^I\d?$|^(first|last|begin|end)\d?$|_it$/,
  range: /[Rr]ange|Rng|[Cc]ontainer|[Ss]equence|Seq$|[Cc]ollection/,
  predicate: /[Pp]red|[Cc]omp(are|arator)?(T|_t)?$|Cmp|[Ee]qual(s|ity|_?[Tt]o)?$|Less$|[Oo]rder(ing)?$|relation/,
  hasher: /[Hh]ash(er)?$/,
  callable:
    /[Ff]un(c|$)|^Fn?\d?$|Fn$|^fn?$|Op(eration|erator)?\d?$|[Cc]all(able|back)|Visitor|Generator|Proj|invoc|Deleter|Disposer/,
};

const IS_CHARACTER = /^Ch(ar(T|Type|_?t)?)?$/;

const written = (...texts: string[]): Shape[] => texts.map((text) => ({ kind: 'written', text }));
const standard = (text: string, header: string): Shape => ({ kind: 'written', text, headers: [header] });
const callables = (...results: string[]): Shape[] => results.map((result) => ({ kind: 'callable', result }));

export function candidatesFor(setting: Setting, types: LibraryTypes, parameter: Parameter): Candidates {
  const { subject } = setting;
  const isOwn = parameter.of.kind === 'function';
  const deduced = isOwn && isDeduced(subject, parameter);
  const usual: Shape[] = parameter.default ? [{ kind: 'default' }] : [];
  const empty: Shape[] = parameter.pack ? [{ kind: 'empty' }] : [];
  // What a call does not tell is worked out from the others.
  if (parameter.default && (!parameter.label || (isOwn && !deduced && subject.parameters[0] !== parameter)))
    return { shapes: usual, content: 'plain', probes: [] };
  if (parameter.kind !== 'type') {
    const others = parameter.kind === 'value' ? constantsFor(subject, parameter) : [standard('std::vector', 'vector')];
    return { shapes: [...usual, ...others, ...empty], content: 'plain', probes: [] };
  }
  const read = setting.read.find(({ name }) => name === parameter.name);
  const byRole = shapesByRole(subject, parameter, read);
  // The search comes to built-in types by itself, and then tells which of them will do.
  const isAlias = read?.declaration && !/= (int|double);$/.test(read.declaration);
  const hasOwnMembers = read && (isAlias || read.members.some((member) => !isUsual(member, read.name)));
  const values: Shape[] = [{ kind: 'value' }, ...(hasOwnMembers ? [{ kind: 'read' } as const] : [])];
  const isForwarded = parameter.pack && deduced && subject.parameters.indexOf(parameter) > 0;
  if (parameter.pack && !isOwn && /Opt(ion)?s|Policies/.test(parameter.label))
    return { shapes: [...empty, ...types.optionsOf(parameter.of)], content: 'plain', probes: [] };
  // A member often takes another object of its own class.
  const owner = isOwn ? subject.owners.at(-1) : undefined;
  const itself = owner && deduced ? written(aliasFor(owner)) : [];
  const isLikeOwner = parameter.label
    .split(/(?=[A-Z])/)
    .some((word) => word.length > 3 && owner?.symbol.qualifiedName.includes(word.toLowerCase()));
  const named = types.namedLike(parameter);
  const derived = isOwn ? [] : types.derivedFrom(parameter.of);
  const own = [...named, ...types.fromExamples, ...(/^D$|Derived/.test(parameter.label) ? derived : [])];
  // `Traits0` or `OtherTraits` is like the class's `Traits`.
  const likeness = parameter.label.replace(/^Other|(\d|Other)$/g, '');
  const twin = isOwn
    ? subject.parameters.find(({ of, label, kind }) => of !== parameter.of && label === likeness && kind === 'type')
    : undefined;
  const implied: Shape[] =
    deduced && !parameter.default && isTrailingArgument(subject, parameter) ? [{ kind: 'implied' }] : [];
  const shapes: Shape[] = [
    ...usual,
    ...implied,
    ...(twin && !byRole.length ? written(twin.name) : []),
    ...byRole,
    ...(isLikeOwner ? itself : []),
    ...(isForwarded ? [{ kind: 'arguments' } as const] : []),
    ...(byRole.length && byRole[0]!.kind !== 'callable' ? [] : values),
    ...(byRole[0]?.kind === 'callable' ? written('@ (*)(@)') : []),
    ...empty,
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
  const isFirst = subject.parameters[0] === parameter;
  const probes =
    !parameter.default && !implied.length
      ? []
      : byRole.length
        ? byRole
        : isFirst || (deduced && !implied.length)
          ? values
          : [];
  return { shapes: [...distinct.values()], content: contentFor(setting, parameter, byRole[0]), probes };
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
      if (place > 0 && (known ? defaultArgument(known, place) : /Traits|Alloc|^A$/.test(spellings[0]!))) trailing++;
    }
  }
  return mentions > 0 && trailing === mentions;
}

/** The parameter's own name, the concepts that it must model, and what the function calls such an argument. */
function cluesTo({ library, entity }: Subject, { label, spellings, concept, placeholder, of }: Parameter): string[] {
  const stated = [of.declaration.template?.requires, of.declaration.trailingRequires].flatMap((span) => {
    const words = wordsOf(library, span);
    return words.filter((_, at) => words[at + 1] === '<' && spellings.includes(words[at + 2]!));
  });
  const constraint = wordsOf(library, concept);
  const variables = (entity.declaration.parameters ?? []).flatMap(({ type, name }) => {
    const words = wordsOf(library, type).filter((word) => !/^(const|&&?|\.\.\.)$/.test(word));
    return name && (placeholder?.type === type || (words.length === 1 && spellings.includes(words[0]!))) ? name : [];
  });
  return [
    ...constraint.slice(0, constraint.includes('<') ? constraint.indexOf('<') : undefined),
    ...stated,
    label,
    ...variables,
  ];
}

function shapesByRole(subject: Subject, parameter: Parameter, read: ProbeType | undefined): Shape[] {
  const clues = cluesTo(subject, parameter);
  const is = (role: keyof typeof ROLES): boolean => clues.some((clue) => ROLES[role].test(clue));
  const has = (name: string): boolean => !!read?.members.some(({ code }) => memberNameOf(code) === name);
  const before = subject.parameters[subject.parameters.indexOf(parameter) - 1];
  const isEnd = is('sentinel') && !clues.some((clue) => /^(first|begin)/.test(clue));
  if (isEnd && before?.kind === 'type' && cluesTo(subject, before).some((clue) => ROLES.iterator.test(clue)))
    return written(before.name);
  if (
    is('allocator') &&
    (parameter.label !== 'A' || parameter.default || subject.parameters[0] !== parameter) &&
    !has('operator()')
  )
    return [...allocatorsFor(subject, parameter), ...written('void')];
  if (!parameter.default && /^Options$/.test(parameter.label)) return written('void');
  if (is('tuple')) return [standard('std::tuple<@>', 'tuple'), standard('std::tuple<@, @, @>', 'tuple')];
  if (is('extents')) return [standard('std::vector<std::size_t>', 'vector'), { kind: 'range' }];
  if (is('output')) return [{ kind: 'output' }, { kind: 'iterator' }];
  if (is('iterator') || (has('operator*') && has('operator++')))
    return [{ kind: 'iterator' }, ...written('@*'), { kind: 'output' }];
  if (is('predicate')) return callables('bool', 'int');
  if (is('hasher')) return callables('std::size_t');
  if (has('begin') || (is('range') && !has('operator()')))
    return [{ kind: 'range' }, standard('std::vector<@>', 'vector'), standard('std::string', 'string')];
  if (!has('operator()') && !is('callable')) return [];
  const result = resultOf(read, 'operator()') ?? '';
  const builtIn = /^(bool|int|long|unsigned|float|double|std::size_t)$/.test(result) ? [result] : [];
  // What a fold gives, its operation gives.
  const returned = wordsOf(subject.library, subject.entity.declaration.type).join();
  const folded = subject.parameters.flatMap(({ label, name }) =>
    label === returned && /^[TUVR]$|Value/.test(label) ? name : [],
  );
  const ofClass = subject.parameters.flatMap(({ of, kind, name, default: fallback }) =>
    of !== parameter.of && kind === 'type' && !fallback ? name : [],
  );
  return [...callables(...folded, ...builtIn, 'opaque', ...ofClass.slice(1, 2), 'shared', 'bool', 'double', 'void')];
}

/** What it allocates is told by its default, else by the class as it is with that default. */
function allocatorsFor(subject: Subject, parameter: Parameter): Shape[] {
  const { of } = parameter;
  const fallback = new Speller(subject).spell(parameter.default, of);
  const before = subject.parameters
    .filter((one, index) => one.of === of && !one.default && !one.pack && index < subject.parameters.indexOf(parameter))
    .map(({ name }) => name);
  const hasValueType = of.kind === 'class' && membersNamed(subject.library, of, 'value_type').length > 0;
  const allocated = [
    ...(fallback.includes('<') ? [`${fallback}::value_type`] : []),
    ...(hasValueType && before.length && before.length < subject.parameters.length
      ? [`::${of.symbol.qualifiedName}<${before.join(', ')}>::value_type`]
      : []),
    'shared',
  ];
  return allocated.map((type) => ({ kind: 'allocator', of: type }));
}

function constantsFor({ library }: Subject, { syntax, of }: Parameter): Shape[] {
  const words = wordsOf(library, syntax?.type);
  if (words.includes('bool')) return written('true', 'false');
  const [type] = syntax ? entitiesNamedBy(library, of, syntax.type) : [];
  if (type?.kind === 'enum' && type.parent?.kind === 'namespace')
    return written(...type.children.slice(0, 3).map(({ name }) => `::${type.symbol.qualifiedName}::${name}`));
  if (type?.kind === 'class') return written('"a"', '2');
  return words.includes('*') || syntax?.suffix ? written('nullptr') : written('2', '0', '1', '64');
}

/** No class passes such a test. */
function isIntegral({ entity }: Subject, { label }: Parameter): boolean {
  const { requires, trailingRequires } = entity.symbol.parts;
  const stated = plainText(requires) + plainText(trailingRequires);
  return /^\w+$/.test(label) && new RegExp(`(?<!(!|negation<)[\\w:]*)\\b(is_)?integral(_v)?<${label}>`).test(stated);
}

function contentFor({ subject, read }: Setting, parameter: Parameter, role: Shape | undefined): Content {
  const { library, owners, parameters } = subject;
  if (parameters[0] !== parameter && isIntegral(subject, parameter)) return 'int';
  if (/^Enum|^Entity$/.test(parameter.label) && !role) return 'enum';
  const isText =
    (role?.kind === 'range' || role?.kind === 'iterator') && parameters.some(({ label }) => IS_CHARACTER.test(label));
  if (isText || IS_CHARACTER.test(parameter.label)) return 'char';
  const reached = new Set([parameter.name]);
  for (const { name, origin } of read) if (origin?.parameter === parameter.label) reached.add(name);
  const own = read.filter(({ name }) => reached.has(name));
  const isValue = ({ members }: ProbeType): boolean =>
    !members.some(({ code }) => /operator\*\(\)| begin\(/.test(code));
  const owner = owners.at(-1);
  if (parameter.of.kind === 'function' && parameters[0] !== parameter) {
    const hasValueType = owner && membersNamed(library, owner, 'value_type').length > 0;
    if (hasValueType && role) return 'value_type';
    const speaksOf = (types: readonly ProbeType[], names: (word: string) => boolean): boolean =>
      types.some(({ members, declaration }) =>
        [declaration ?? '', ...members.flatMap(({ code }) => (code.includes('operator()') ? [] : code))].some((code) =>
          code.match(/\w+/g)?.some(names),
        ),
      );
    const others = read.filter(({ name }) => !reached.has(name));
    const isTied =
      speaksOf(own, (word) => others.some(({ name }) => name === word)) ||
      speaksOf(others, (word) => reached.has(word));
    if (isTied) return 'shared';
  }
  return own.filter(isValue).some(({ members }) => members.some(computes)) ? 'number' : 'plain';
}
