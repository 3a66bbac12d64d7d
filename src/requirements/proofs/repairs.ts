import { resolve } from 'node:path';
import type { ProbeMember, ProbeSection, ProbeType } from '../archetypes/probe-program.ts';
import { typesInUse } from '../archetypes/program.ts';
import type { TranslationUnit } from '../../cpp/unit.ts';
import type { CompilerError } from '../../compiler/diagnostics.ts';

/** Lines that may be missing where the analysis lost track. Each comes with what shows that a type has it. */
type Offer = (type: ProbeType) => [code: string, present: string | RegExp][];

const has = ({ members }: ProbeType, present: string | RegExp): boolean =>
  members.some(({ code }) => (typeof present === 'string' ? code.includes(present) : present.test(code)));

const valueSemantics: Offer = ({ name }) => [
  [`${name}();`, new RegExp(`^${name}\\(\\)`)],
  [`${name}(const ${name}&);`, `${name}(const ${name}&)`],
  [`${name}& operator=(const ${name}&);`, `operator=(const ${name}&)`],
];

const iteration: Offer = (type) => {
  const { name, members } = type;
  const element = members.map(({ code }) => /^(?:const )?(.+?)&? operator\*\(\)/.exec(code)?.[1]).find(Boolean);
  if (!element) return [];
  return [
    [`using value_type = ${element};`, 'using value_type'],
    ['using difference_type = std::ptrdiff_t;', 'using difference_type'],
    [`using pointer = ${element}*;`, 'using pointer'],
    [`using reference = ${element}&;`, 'using reference'],
    ['using iterator_category = std::forward_iterator_tag;', 'using iterator_category'],
    [`${name}& operator++();`, 'operator++()'],
    [`${name} operator++(int);`, 'operator++(int)'],
    [`bool operator==(const ${name}&) const;`, `operator==(const ${name}&)`],
    [`bool operator!=(const ${name}&) const;`, `operator!=(const ${name}&)`],
  ];
};

const arithmetic: Offer = ({ name }) => [
  [`${name}(int);`, `${name}(int)`],
  ...['==', '!=', '<', '>', '<=', '>='].map((sign): [string, string] => [
    `bool operator${sign}(const ${name}&) const;`,
    `operator${sign}(`,
  ]),
  ...['+', '-', '*', '/'].flatMap((sign): [string, string][] => [
    [`${name} operator${sign}(const ${name}&) const;`, `operator${sign}(const`],
    [`${name}& operator${sign}=(const ${name}&);`, `operator${sign}=(`],
  ]),
];

const USUAL = [valueSemantics, iteration, arithmetic];
export const USUAL_LEVELS = USUAL.length;

/** Undefined when there is nothing to add. What is added needlessly is dropped again. */
function withMembers(section: ProbeSection, offer: Offer): ProbeSection | undefined {
  const inUse = typesInUse(section).ordered;
  const types = section.types.map((type) => {
    if (type.declaration || !inUse.includes(type)) return type;
    const missing = new Set(offer(type).flatMap(([code, present]) => (has(type, present) ? [] : code)));
    const added = [...missing].map((code): ProbeMember => ({ code, place: section.place, doubtful: true }));
    return added.length ? { ...type, members: [...type.members, ...added] } : type;
  });
  return types.some((type, index) => type !== section.types[index]) ? { ...section, types } : undefined;
}

export const withUsualMembers = (section: ProbeSection, level: number): ProbeSection | undefined =>
  withMembers(section, USUAL[level]!);

/** Leaves each parameter that has a default to that default. Undefined when none has. */
export function withDefaults(section: ProbeSection): ProbeSection | undefined {
  if (!typesInUse(section).ordered.some(({ fallback }) => fallback)) return undefined;
  const types = section.types.map(({ fallback, ...type }) =>
    fallback ? { ...type, declaration: `using ${type.name} = ${fallback};`, bases: [], members: [] } : type,
  );
  return { ...section, types, usesHome: true };
}

const OWNER = String.raw`'[^']*?(?:archetype::)?(?<owner>\w+)'(?: \{aka '[^']*?(?<real>\w+)'\}| \(aka '[^']*?(?<alias>\w+)'\))?`;
/** As g++ and Clang say that a member is missing. */
const MISSING = [
  String.raw`no (?<kind>type|member) named '(?<name>\w+)' in ${OWNER}`,
  String.raw`'(?<name>\w+)' has not been declared in ${OWNER}`,
  String.raw`${OWNER} has no (?<kind>member) named '(?<name>\w+)'`,
  String.raw`'(?<name>\w+)' is not a (?<kind>member) of ${OWNER}`,
].map((pattern) => new RegExp(pattern));

export function withMissingMembers(
  section: ProbeSection,
  errors: CompilerError[],
  unit: TranslationUnit,
): ProbeSection | undefined {
  const missing = errors.flatMap((error) => {
    const text = error.text.replace(/[‘’]/g, "'");
    const { kind, name, owner, real, alias } = MISSING.map((pattern) => pattern.exec(text)?.groups).find(Boolean) ?? {};
    return name
      ? {
          owner: real ?? alias ?? owner,
          name,
          code: kind === 'type' ? `using ${name} = int;` : memberFor(name, lineAt(unit, error)),
        }
      : [];
  });
  return withMembers(section, (type) =>
    missing.filter(({ owner }) => owner === type.name).map(({ name, code }) => [code, new RegExp(` ${name}\\b`)]),
  );
}

/** Only the line that uses a member tells whether it is called. */
function memberFor(name: string, line: string): string {
  if (!new RegExp(`\\b${name}\\s*\\)?\\s*\\(`).test(line)) return `static constexpr int ${name} = 1;`;
  const takesNothing = new RegExp(`\\b${name}\\s*\\(\\s*\\)`).test(line);
  const [head, parameters] = takesNothing ? ['', ''] : ['template <class... Any> ', 'const Any&...'];
  return line.includes(`::${name}`)
    ? `${head}static int ${name}(${parameters});`
    : `${head}int ${name}(${parameters}) const;`;
}

function lineAt({ files }: TranslationUnit, { file, line }: CompilerError): string {
  return files.find(({ path }) => resolve(path) === resolve(file))?.text.split('\n')[line - 1] ?? '';
}
