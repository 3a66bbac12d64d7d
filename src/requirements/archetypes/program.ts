import type { ProbeProgram, ProbeMember, ProbeSection, ProbeType } from './probe-program.ts';

export const MINIMAL = [
  '// Keeps the compiler from giving a type constructors and assignments of its own accord.',
  'struct minimal {',
  '  explicit minimal() = delete;',
  '  minimal(const minimal&) = delete;',
  '  void operator=(const minimal&) = delete;',
  '};',
];
/** A line that starts so is a specialization, which must stand outside the namespace. Each `@` in it names that. */
export const GLOBAL = 'template <> ';
export const MAKE = 'template <class T> T make();';
const WIDEST_ALIGNMENT = 56;
const STANDARD_HEADERS: [RegExp, string][] = [
  [/std::(size|ptrdiff|nullptr)_t/, 'cstddef'],
  [/std::\w+_iterator(_tag|<)/, 'iterator'],
  [/std::\w+_ordering/, 'compare'],
  [/std::(basic_)?[io]stream\b/, 'iosfwd'],
  [/std::numeric_limits</, 'limits'],
  [/std::(enable_if<|is_\w+<|add_pointer<|decay<|true_type)/, 'type_traits'],
  [/std::initializer_list</, 'initializer_list'],
  [/std::hash</, 'functional'],
  [/std::string\b/, 'string'],
];

const namespaceFor = ({ sections }: ProbeProgram, index: number): string =>
  sections.length === 1 ? 'archetype' : `overload_${index + 1}`;

function bodyOf(program: ProbeProgram): string {
  const sections = program.sections.flatMap((section, index) => {
    const title = program.sections.length > 1 ? [`// ${section.title.replace(/\s+/g, ' ')}`] : [];
    return [...title, ...sectionLines(section, namespaceFor(program, index)), ''];
  });
  return sections.join('\n');
}

export function includedBy(program: ProbeProgram, body = bodyOf(program)): string[] {
  const standard = STANDARD_HEADERS.flatMap(([pattern, header]) => (pattern.test(body) ? header : []));
  return [...new Set([...standard, ...program.headers])];
}

export function programText(program: ProbeProgram): string {
  const body = bodyOf(program);
  return [
    `// The smallest types that ${program.name} accepts. Compile with -fsyntax-only or -c.`,
    ...includedBy(program, body).map((header) => `#include <${header}>`),
    '',
    ...(body.includes(' minimal') ? [...MINIMAL, ''] : []),
    ...(/make[<;]/.test(body) ? [MAKE, ''] : []),
    body,
    'int main() {}',
    '',
  ].join('\n');
}

export function sectionLines(section: ProbeSection, namespace: string): string[] {
  const { inside, instantiation, home } = section;
  const { ordered, forward } = typesInUse(section);
  const within = (blocks: string[][]): string[] => [
    `namespace ${namespace} {`,
    '',
    ...blocks.flatMap((block) => (block.length ? [...block, ''] : [])),
    `}  // namespace ${namespace}`,
  ];
  // An alias may instantiate a template with a type, which is too late to specialize something for it.
  const early = ordered.findLastIndex(({ members }) => members.some(isGlobal)) + 1;
  const opening = [
    [...usingDirectives(home), ...(section.hasOwnMake && home ? ['using ::make;'] : [])],
    forward.map(({ name, head = '' }) => `${head}struct ${name};`),
    ...ordered.slice(0, early).map(typeLines),
  ];
  const rest = [...ordered.slice(early).map(typeLines), inside];
  const global = ordered
    .flatMap(({ members }) => members.filter(isGlobal))
    .map((member) => neededLine({ ...member, code: member.code.replaceAll('@', `${namespace}::`) }, 0));
  const lines = global.length
    ? [...within(opening), '', ...global, ...(rest.flat().length ? ['', ...within(rest)] : [])]
    : within([...opening, ...rest]);
  if (!instantiation) return lines;
  const own = new Set(ordered.map(({ name }) => name));
  const type = instantiation.names.replace(/(?<![\w:])\w+/g, (word) =>
    own.has(word) ? `${namespace}::${word}` : word,
  );
  // The arguments of a specialization may name anything.
  const outside = usingDirectives(
    /(?<![\w:])[a-z_]\w*/i.test(type.replaceAll(`${namespace}::`, '::')) ? home : undefined,
  );
  return [...lines, '', ...outside, `${instantiation.template} ${type};`];
}

function usingDirectives(namespace: string | undefined): string[] {
  const steps = namespace?.split('::') ?? [];
  return steps.map((_, index) => `using namespace ::${steps.slice(0, index + 1).join('::')};`);
}

const isGlobal = ({ code }: ProbeMember): boolean => code.startsWith(GLOBAL);

const neededLine = ({ code, place }: ProbeMember, width: number): string =>
  `${code.padEnd(width)}  // needed at ${place.file}:${place.line}`;

function typeLines({ name, head: template = '', declaration, bases, members: all }: ProbeType): string[] {
  if (declaration) return [declaration];
  const inherited = [
    ...all.flatMap(({ isBase, code }) => (isBase ? code : [])),
    ...(bases.length ? bases : ['minimal']),
  ];
  const head = `${template}struct ${name} : ${inherited.join(', ')} {`;
  const members = all.filter((member) => !isGlobal(member) && !member.isBase && !member.follows);
  const after = all.flatMap((member) => (member.follows ? neededLine(member, 0) : []));
  if (!members.length) return [`${head}};`, ...after];
  const width = Math.max(...members.map(({ code }) => (code.length > WIDEST_ALIGNMENT ? 0 : code.length)));
  return [head, ...members.map((member) => `  ${neededLine(member, width)}`), '};', ...after];
}

export const linesInUse = (section: ProbeSection): ProbeMember[] =>
  typesInUse(section).ordered.flatMap(({ members }) => members);

/** The types that the program reaches, each after those that it names; `forward` are those named before that. */
export function typesInUse({ types, inside, instantiation }: ProbeSection): {
  ordered: ProbeType[];
  forward: ProbeType[];
} {
  const byName = new Map(types.map((type) => [type.name, type]));
  const namedIn = (texts: string[]): ProbeType[] =>
    (texts.join(' ').match(/(?<![\w:])\w+/g) ?? []).flatMap((word) => byName.get(word) ?? []);
  const ordered = new Set<ProbeType>();
  const begun = new Set<ProbeType>();
  const forward = new Set<ProbeType>();
  const visit = (type: ProbeType): void => {
    if (begun.has(type)) return;
    begun.add(type);
    const text = [type.declaration ?? '', ...type.bases, ...type.members.map(({ code }) => code)];
    for (const other of namedIn(text)) {
      visit(other);
      if (other !== type && !ordered.has(other) && !other.declaration) forward.add(other);
    }
    ordered.add(type);
  };
  namedIn([...inside, instantiation?.names ?? '']).forEach(visit);
  return { ordered: [...ordered], forward: [...forward] };
}
