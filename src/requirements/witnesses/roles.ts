// What the names around a parameter say of its role.
import { membersNamed } from '../../sema/lookup/index.ts';
import { callables, standard, written, type Shape } from './choice.ts';
import { memberNameOf, resultOf } from './read-members.ts';
import { aliasFor, Speller } from './speller.ts';
import { wordsOf, type Parameter, type Subject } from './subject.ts';
import type { Setting } from './witness.ts';

const ROLES = {
  allocator: /[Aa]lloc|^A$/,
  tuple: /[Tt]uple|product/,
  extents: /^(\w*_)?(shape|axes|strides|indices|dims|extents)$/,
  generator: /URN?B?G|URBG|^RNG$|Engine$|[Rr]andom_?([Nn]umber_?|[Bb]it_?)?[Gg]en/,
  sentinel: /^S\d?$|^Sent|[Ss]entinel|^(last|end|e)\d?$/,
  output: /^O\d?$|^Out(put)?(It|_?[Ii]ter|$)|output_iterator|weakly_incrementable/,
  iterator: /[Ii]terator|[Ii]ter(\d|T|_t)?$|It\d?$|^It[A-Z]|^I\d?$|^(first|last|begin|end)\d?$|_it$/,
  range: /[Rr]ange|Rng|[Cc]ontainer|[Ss]equence|Seq$|[Cc]ollection/,
  predicate: /[Pp]red|[Cc]omp(are|arator)?(T|_t)?$|Cmp|[Ee]qual(s|ity|_?[Tt]o)?$|[Ll]ess$|[Oo]rder(ing)?$|relation/,
  hasher: /[Hh]ash(er)?$/,
  callable:
    /[Ff]un(c|$)|^Fn?\d?$|Fn$|^fn?$|Op(eration|erator)?\d?$|[Cc]all(able|back)|Visitor|Generator|Proj|invoc|Deleter|Disposer/,
};

const IS_CHARACTER = /^(Ch(ar(T|Type|_?t|_type)?)?|CT)$/;
const IS_BUILT_IN = /^(bool|int|long|unsigned|float|double|std::size_t)$/;

/** For roles that have no probe, and for the traits that ask for one form of type. */
const STANDARD_TYPES: [RegExp, ...Shape[]][] = [
  [/Map|Dict/, standard('std::map<int, @>', 'map'), standard('std::map<@, @>', 'map')],
  [/Set(T|Type)?$/, standard('std::set<@>', 'set')],
  [/^L\d?$|[Ll]ist|Types/, standard('std::tuple<@, @, @>', 'tuple')],
  [/Pair/, standard('std::pair<@, @>', 'utility')],
  [/Str(ing)?(T|Type)?$/, standard('std::string', 'string')],
  [/[Ss]tream|^[IO]S$/, standard('std::stringstream', 'sstream')],
  [/Duration/, standard('std::chrono::seconds', 'chrono'), standard('std::chrono::duration<@>', 'chrono')],
  [/Clock/, standard('std::chrono::steady_clock', 'chrono')],
  [/Period|Ratio/, standard('std::milli', 'ratio')],
  [/Exec(ution)?_?[Pp]olicy/, standard('std::execution::sequenced_policy', 'execution')],
  [/Mutex/, standard('std::mutex', 'mutex')],
  [/(weak|shared)_ptr|(Weak|Shared)Ptr/, standard('std::shared_ptr<@>', 'memory')],
  [
    /is_member_function_pointer|^P?[Mm]f$|Mem(ber)?_?F(u?n|unction)|Method/,
    ...written('void (@::*)(...)', 'bool (@::*)(...) const'),
  ],
  [/is_member(_object)?_pointer|^P[Mm]d?$|Mem(ber)?_?(Ptr|Pointer)/, ...written('int @::*')],
  [/Ptr|Pointer|is_pointer/, ...written('@*')],
  [/is_(unbounded_)?array/, ...written('@[]')],
  [/is_(bounded_)?array/, ...written('@[2]')],
  [/is_(\w+_)?reference/, ...written('@&')],
  [/is_const/, ...written('const @')],
];

export function isCharacter(subject: Subject, parameter: Parameter): boolean {
  const isOfText = (name: string): boolean => /^basic_(\w*stream|string(_view)?)$/.test(name);
  return IS_CHARACTER.test(parameter.label) || templatesAppliedTo(subject, parameter).some(isOfText);
}

export function standardTypesFor(subject: Subject, parameter: Parameter): Shape[] {
  const clues = [parameter.label, ...templatesAppliedTo(subject, parameter)];
  return STANDARD_TYPES.flatMap(([pattern, ...shapes]) => (clues.some((clue) => pattern.test(clue)) ? shapes : []));
}

/** The traits and concepts that a declaration asks about the parameter, also inside `enable_if`. */
function templatesAppliedTo({ library }: Subject, { spellings, of }: Parameter): string[] {
  const { span, body, members, at, templateArguments } = of.declaration;
  const end = members ? (templateArguments?.at(-1)?.end ?? at) : (body?.start ?? span.end);
  const words = wordsOf(library, { start: span.start, end });
  return words.filter((_, place) => words[place + 1] === '<' && spellings.includes(words[place + 2]!));
}

/** The parameter's own name, its default, the concepts that it must model, and what the function calls such an argument. */
function cluesTo({ library, entity }: Subject, parameter: Parameter): string[] {
  const { label, spellings, concept, placeholder, of } = parameter;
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
    label.replace(/^_+|_+$/g, ''),
    ...variables,
    ...wordsOf(library, parameter.default)
      .filter((word) => /^(hash|equal_to|less|allocator)$/.test(word))
      .slice(0, 1),
  ];
}

export function shapesByRole({ subject, read: all }: Setting, parameter: Parameter): Shape[] {
  const read = all.find(({ name }) => name === parameter.name);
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
  if (is('generator') || (has('operator()') && has('min') && has('max')))
    return [{ kind: 'generator' }, standard('std::mt19937', 'random')];
  if (/^(Sig(nature)?|Prototype)s?_?$/.test(parameter.label)) return written('void(@)', '@()');
  if (/^(Char)?Tr(aits)?$/i.test(parameter.label) && before && isCharacter(subject, before))
    return [standard(`std::char_traits<${before.name}>`, 'string')];
  if (is('tuple')) return [standard('std::tuple<@>', 'tuple'), standard('std::tuple<@, @, @>', 'tuple')];
  if (is('extents')) return [standard('std::vector<std::size_t>', 'vector'), { kind: 'range' }];
  if (is('output')) return [{ kind: 'output' }, { kind: 'iterator' }];
  if (is('iterator') || (has('operator*') && has('operator++')))
    return [{ kind: 'iterator' }, ...written('@*'), { kind: 'output' }];
  if (is('predicate')) return callables('bool', 'int');
  if (is('hasher')) return callables('std::size_t');
  if (has('begin') || has('cbegin') || (is('range') && !has('operator()')))
    return [{ kind: 'range' }, standard('std::vector<@>', 'vector'), standard('std::string', 'string')];
  if (!has('operator()') && !is('callable')) return [];
  const result = resultOf(read, 'operator()') ?? '';
  const conversions = all
    .find(({ name, origin }) => origin && name === result)
    ?.members.map(({ code }) => memberNameOf(code));
  const known = [result, ...(conversions ?? []).map((name) => name.replace('operator ', ''))].filter(
    (type) => IS_BUILT_IN.test(type) || subject.parameters.some((one) => one.name === type && one !== parameter),
  );
  // What a fold gives, its operation gives.
  const returned = wordsOf(subject.library, subject.entity.declaration.type).join();
  const folded = subject.parameters.flatMap(({ label, name }) =>
    label === returned && /^[TUVR]$|Value/.test(label) ? name : [],
  );
  const ofClass = subject.parameters.flatMap(({ of, kind, name, default: fallback }) =>
    of !== parameter.of && kind === 'type' && !fallback ? name : [],
  );
  // As `and_then` has it, whose result is another object of the class.
  const itself = parameter.of.kind === 'function' ? subject.owners.slice(-1).map(aliasFor) : [];
  return callables(
    ...folded,
    ...known,
    'opaque',
    ...ofClass.slice(1, 2),
    'shared',
    ...itself,
    'bool',
    'double',
    'void',
  );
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
    ...(hasValueType && before.length && parameter.default
      ? [`::${of.symbol.qualifiedName}<${before.join(', ')}>::value_type`]
      : []),
    'shared',
  ];
  const [likeliest, ...others] = allocated.map((type) => ({ kind: 'allocator', of: type }) as const);
  return [likeliest!, ...others, { ...likeliest!, isOld: true }];
}
