// Mends a program, and the types that reading made up for it, by what the compiler says against them.
import type { CompilerError } from '../../compiler/diagnostics.ts';
import type { TranslationUnit } from '../../cpp/unit.ts';
import type { Library } from '../../sema/library.ts';
import type { ProbeMember, ProbeType } from '../archetypes/probe-program.ts';
import { statedBases } from '../witnesses/constraints.ts';
import type { LibraryTypes } from '../witnesses/library-types.ts';
import { memberNameOf } from '../witnesses/read-members.ts';
import { aliasFor, aliasOf } from '../witnesses/speller.ts';
import { headersOf, wordsOf } from '../witnesses/subject.ts';
import type { Setting, Witness } from '../witnesses/witness.ts';
import { withoutTrialNames } from './batch.ts';
import { lineAt, undeclaredIn } from './complaint.ts';
import { headersBehind } from './headers.ts';
import { tidy } from './named-needs.ts';
import { placeOfError } from './reasons.ts';

const OWNER = String.raw`'[^']*?(?<owner>\w+)'(?: \{aka '[^']*?(?<real>\w+)'\}| \(aka '[^']*?(?<alias>\w+)'\))?`;
/** As g++ and Clang say that a member is missing. */
const MISSING = [
  String.raw`no (?<kind>type|member) named '(?<name>\w+)' in ${OWNER}`,
  String.raw`'(?<name>\w+)' has not been declared in ${OWNER}`,
  String.raw`${OWNER} has no (?<kind>member) named '(?<name>\w+|operator\(\))'`,
  String.raw`'(?<name>\w+)' is not a (?<kind>member) of ${OWNER}`,
  String.raw`no match for (?<name>call) to '\((?:const )?trial_\d+::(?<owner>\w+)\)`,
  String.raw`type ${OWNER} does not provide a (?<name>call) operator`,
].map((pattern) => new RegExp(pattern));

const INCOMPLETE =
  /(?:incomplete type|undefined template) (?:'[^']*' [{(]aka )?'(?:const )?(?:struct |class )?([\w:]+)([^']*)/;

const NO_OPERATOR = /^no match for 'operator(<<|>>)'|^invalid operands to binary expression/;

/** As they say that a probe does not convert to another type. */
const NOT_CONVERTED =
  /(?:cannot convert|conversion (?:for argument \d+ )?from|convert '.*' from|static_cast'? from(?: type)?) '(?:const )?(?:trial_\d+::)?(\w+)'(?: [{(]aka '[^']*'[})])? to (?:non-scalar type |type )?'([^']+)'(?: [{(]aka '([^']+)')?/;

/** As they say that a class was cast to one that is not derived from it. */
const UNRELATED = /invalid 'static_cast'|distinct pointer types|not related by inheritance|of unrelated type/;
/** Each library means its own thing by these. */
const COMMON_NESTED = /^(type|(const_)?(iterator|reference|pointer)|(value|size|difference|result|key|element)_type)$/;

const GIVES_INT = /(?<=^|> |static |friend )int (?=\w+\()/;
const ANYTHING: ProbeType = {
  ...aliasOf('anything', ''),
  declaration: 'struct anything { template <class Any> operator Any() const; };',
  origin: { parameter: '', path: 'result' },
};

export function missingMember({ text }: CompilerError): { kind?: string; name?: string; probe?: string } | undefined {
  const { kind, name, owner, real, alias } = MISSING.map((pattern) => pattern.exec(text)?.groups).find(Boolean) ?? {};
  return name
    ? { kind, name: name === 'call' && !kind ? 'operator()' : name, probe: real ?? alias ?? owner }
    : undefined;
}

/** The types of reading with those members added; undefined when there is nothing to add. */
export function withMissingMembers(
  read: readonly ProbeType[],
  { section, labels }: Witness,
  errors: readonly CompilerError[],
  unit: TranslationUnit,
): ProbeType[] | undefined {
  const types = new Map(read.map((type) => [type.name, type]));
  let isChanged = false;
  for (const error of errors) {
    const { kind, name, probe = '' } = missingMember(error) ?? {};
    const label = labels.get(probe);
    const type = types.get(probe) ?? { name: probe, bases: [], members: [] };
    if (!name || !label || type.members.some(({ code }) => memberNameOf(code) === name)) continue;
    const nested = /^(is|has)_/.test(name) ? 'std::true_type' : 'int';
    const code = kind === 'type' ? `using ${name} = ${nested};` : memberFor(name, lineAt(unit, error));
    const shown = `${label}::${name}${code.includes('()') ? '()' : code.includes('(') ? '(…)' : ''}`;
    const place = placeOfError(unit, error) ?? section.place;
    const member = { code, place, doubtful: true, expression: kind === 'type' ? `typename ${shown}` : shown };
    types.set(probe, { ...type, declaration: undefined, members: [...type.members, member] });
    isChanged = true;
  }
  return isChanged ? [...types.values()] : undefined;
}

/** The types of reading, with the free function that the library calls with a probe and does not declare. */
export function withFreeFunction(
  read: readonly ProbeType[],
  { section, labels }: Witness,
  error: CompilerError | undefined,
  unit: TranslationUnit,
): ProbeType[] | undefined {
  const name = error && undeclaredIn(error);
  if (!error || !name || !new RegExp(`\\b${name}\\s*\\(`).test(lineAt(unit, error))) return undefined;
  const context = [error.within, ...error.related.map(({ text }) => text)].join();
  const probe = /\btrial_\d+::(\w+)/.exec(context)?.[1] ?? '';
  const code = `template <class... Any> friend int ${name}(const Any&...);`;
  const place = placeOfError(unit, error) ?? section.place;
  return labels.has(probe) ? withMember(read, probe, { code, place, expression: `${name}(…)` }) : undefined;
}

export function withMember(read: readonly ProbeType[], probe: string, member: ProbeMember): ProbeType[] | undefined {
  const { members } = typeNamed(read, probe);
  if (members.some(({ code }) => code === member.code)) return undefined;
  return withClass(read, probe, { members: [...members, { ...member, doubtful: true }] });
}

/** Reading has no type for a probe of which it found nothing. */
const typeNamed = (read: readonly ProbeType[], probe: string): ProbeType =>
  read.find(({ name }) => name === probe) ?? { name: probe, bases: [], members: [] };

/** The types of reading, with that one changed and made a class of its own. */
function withClass(read: readonly ProbeType[], probe: string, change: Partial<ProbeType>): ProbeType[] {
  const type = typeNamed(read, probe);
  return [...read.filter((other) => other !== type), { ...type, declaration: undefined, ...change }];
}

export const anyCall = (name: string, result = 'int'): string =>
  `template <class... Any> ${result} ${name}(const Any&...) const;`;

/** Only the line that uses a member tells whether it is called. */
function memberFor(name: string, line: string): string {
  if (name === 'operator()') return anyCall(name);
  if (!new RegExp(`\\b${name}\\s*\\)?\\s*\\(`).test(line)) return `static constexpr int ${name} = 1;`;
  const takesNothing = new RegExp(`\\b${name}\\s*\\(\\s*\\)`).test(line);
  const [head, parameters] = takesNothing ? ['', ''] : ['template <class... Any> ', 'const Any&...'];
  return line.includes(`::${name}`)
    ? `${head}static int ${name}(${parameters});`
    : `${head}int ${name}(${parameters}) const;`;
}

/** The types of reading, with a result that converts to anything where a repair has guessed `int`. */
export function withOpenResults(read: readonly ProbeType[], error: CompilerError | undefined): ProbeType[] | undefined {
  const isGuess = ({ doubtful, code }: ProbeMember): boolean => !!doubtful && GIVES_INT.test(code);
  const blamesInt = error && [error, ...error.related].some(({ text }) => /['(]int['&),]/.test(text));
  if (!blamesInt || !read.some(({ members }) => members.some(isGuess))) return undefined;
  const opened = (member: ProbeMember): ProbeMember =>
    isGuess(member) ? { ...member, code: member.code.replace(GIVES_INT, `${ANYTHING.name} `) } : member;
  return [...read.map((type) => ({ ...type, members: type.members.map(opened) })), ANYTHING];
}

/** The types of reading, with the conversion that the compiler misses first. */
export function withConversions(
  read: readonly ProbeType[],
  { section, labels }: Witness,
  error: CompilerError | undefined,
): ProbeType[] | undefined {
  for (const { text } of error ? [error, ...error.related] : []) {
    const [, probe = '', written = '', real = written] = NOT_CONVERTED.exec(text) ?? [];
    const target = withoutTrialNames(real).replace(/^const (?=[^*]*$)|\s*&+$|\b(__cxx11|__1)::/g, '');
    if (!labels.has(probe) || target === probe || /[{(]/.test(target)) continue;
    const expression = `convertible to ${labels.get(target) ?? tidy(target, labels)}`;
    return withMember(read, probe, { code: `operator ${target}() const;`, place: section.place, expression });
  }
  return undefined;
}

/**
 * Reading gives each nested type and each result a class of its own, where the code takes them all for numbers or
 * pointers. When the compiler blames one, these are the ways to make them so.
 */
export function withPlainHelpers(read: readonly ProbeType[], blamed: ReadonlySet<string>): ProbeType[][] {
  const isPlain = ({ origin, declaration, members }: ProbeType): boolean =>
    !!origin &&
    !declaration &&
    members.every(({ code }) => !/^using |^\w[^(]* (?!operator)\w+\(/.test(code.replace(/^(friend|explicit) .*/, '')));
  if (!read.some((type) => blamed.has(type.name) && isPlain(type))) return [];
  const typeFor = (name: string, number: string): string =>
    /ptr$|pointer$|iterator$/i.test(name) ? `${number}*` : /size|index|count/i.test(name) ? 'std::size_t' : number;
  return ['double', 'int'].map((number) =>
    read.map((type) =>
      isPlain(type) ? { ...type, ...aliasOf(type.name, typeFor(type.name, number)), isGuessed: true } : type,
    ),
  );
}

/** The types of reading, with the parameter that its class casts itself to derived from that class. */
export function withBase({ subject, read }: Setting, error: CompilerError | undefined): ProbeType[] | undefined {
  if (!error || !UNRELATED.test(error.text)) return undefined;
  const casts = [...error.text.matchAll(/'(?:const )?trial_\d+::(\w+) ?[&*]?'/g)].map(([, name]) => name);
  const parameter = subject.parameters.find(({ name, of }) => of.kind === 'class' && casts.includes(name));
  if (!parameter || typeNamed(read, parameter.name).bases.length) return undefined;
  return withClass(read, parameter.name, { bases: [aliasFor(parameter.of)] });
}

/** The types of reading, with the bases that `is_base_of` or `derived_from` asks of the parameters. */
export function withStatedBases({ subject, read }: Setting): ProbeType[] | undefined {
  let mended: ProbeType[] | undefined;
  for (const parameter of subject.parameters) {
    const [base] = typeNamed(read, parameter.name).bases.length ? [] : statedBases(subject, parameter);
    if (base) mended = withClass(mended ?? read, parameter.name, { bases: [base] });
  }
  return mended;
}

/** An intrusive container finds its links in a base of its elements, or fails to cast the one to the other. */
export function withHooks({ subject, read }: Setting, error: CompilerError | undefined, types: LibraryTypes) {
  const [first] = subject.parameters;
  const isMissed = error && (UNRELATED.test(error.text) || /hook|node|link/i.test(error.text));
  if (!first || !isMissed || typeNamed(read, first.name).bases.length) return undefined;
  const behind = headersBehind(subject.library.unit.files, headersOf(subject.library, [subject.entity]));
  const bases = types.hooksIn(new Set(behind.keys()));
  // What reading took for its members may be those of the hook.
  return bases.length ? withClass(read, first.name, { bases, members: [] }) : undefined;
}

/**
 * No made-up type will do for a nested tag or list, such as `category`. These are the settings in which each is what a
 * class of the library has by that name.
 */
export function withLentTypes(setting: Setting, { labels }: Witness, library: LibraryTypes): Setting[] {
  return [0, 1].flatMap((rank) => {
    const types = new Map(setting.read.map((type) => [type.name, type]));
    const headers = new Set(setting.headers);
    let isChanged = false;
    for (const type of setting.read) {
      const label = labels.get(type.name);
      const members = type.members.map((member) => {
        const [, name = '', target = ''] = /^using (\w+) = (\w+);$/.exec(member.code) ?? [];
        const isOpen = label && name && !COMMON_NESTED.test(name) && !types.get(target)?.isGuessed;
        const lent = isOpen ? library.nestedNamed(name)[rank] : undefined;
        if (!lent) return member;
        const helper = types.get(target)?.origin ? target : `${type.name}_${name}`;
        const origin = { parameter: label!, path: `typename ${label}::${name}` };
        types.set(helper, { ...aliasOf(helper, lent.text), origin, isGuessed: true });
        for (const header of lent.headers ?? []) headers.add(header);
        isChanged = true;
        return { ...member, code: `using ${name} = ${helper};` };
      });
      if (types.get(type.name) === type) types.set(type.name, { ...type, members });
    }
    return isChanged ? { ...setting, read: [...types.values()], headers: [...headers] } : [];
  });
}

/** The headers that define the library's classes and the streams which the compiler finds incomplete. */
export function definingHeaders(library: Library, errors: readonly CompilerError[]): string[] {
  const sizesIn = (text: string): string => text.match(/\b\d+\b/g)?.join() ?? '';
  const sizes = new Map(
    errors.flatMap(({ text }) => {
      const [, name, given = ''] = INCOMPLETE.exec(text) ?? [];
      return name ? [[name, sizesIn(given)]] : [];
    }),
  );
  const defined = (sizes.size ? library.entities : []).filter(({ symbol, declaration, primary }) => {
    if (!sizes.has(symbol.qualifiedName) || !declaration.members) return false;
    // A template such as `matrix` may be defined only for each of its sizes.
    const own = sizesIn(declaration.templateArguments?.flatMap((span) => wordsOf(library, span)).join(' ') ?? '');
    return !primary || (own !== '' && own === sizes.get(symbol.qualifiedName));
  });
  // A stream that is only declared has no operators either.
  const unmatched = errors.flatMap(({ text }) => (NO_OPERATOR.test(text) && text.match(/std::basic_\w+/g)) || []);
  const streams = [...sizes.keys(), ...unmatched].flatMap(
    (name) => /^std::basic_([io]{1,2}stream)$/.exec(name)?.[1] ?? [],
  );
  return [...headersOf(library, defined), ...streams];
}
