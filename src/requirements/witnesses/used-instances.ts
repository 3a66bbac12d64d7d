// The arguments that a library's comments, guides, tests and examples give its class templates.
import { startOfProgram } from '../../cpp/inputs/project-usage.ts';
import type { Entity, Library } from '../../sema/library.ts';
import { parametersOf } from '../../sema/types/templates.ts';
import { grouped } from '../../support/grouped.ts';
import { splitArguments } from '../../support/split-arguments.ts';
import type { Written } from './choice.ts';
import { headersOf, isNameable } from './subject.ts';

export interface UsedInstance {
  type: Entity;
  /** With `@` for each number, string and type of the user's own. */
  arguments: Written[];
  count: number;
}

/** No other character of those files reaches a program. */
const OPENING = /(?<![\w:])((?:\w{1,60}::){0,6}\w{1,60})<(?=([\w\s:,<>()*&]{1,200}))/g;
const NAME = /(?:\b(?:struct|class|typename) )?(?:::)?(\w+(?:::\w+)*)(?=( ?<)?)/g;
const VALUE_TYPE = /^(int|long|float|double|unsigned|(std::)?(string|size_t|u?int\d+_t))$/;
const LITERAL = /^(\d{1,3}|true|false|const|void|bool|char)$/;
const STANDARD: [RegExp, string?][] = [
  [/^(array|deque|list|map|ratio|set|tuple|unordered_map|unordered_set|vector)$/],
  [/^(less|greater|equal_to|hash|plus|function)$/, 'functional'],
  [/^(allocator|shared_ptr|unique_ptr)$/, 'memory'],
  [/^pair$/, 'utility'],
];

const isArgument = (entity: Entity): boolean => isNameable(entity) || (entity.kind === 'enumerator' && !entity.hidden);

/** The commonest first. */
export function usedInstances(library: Library): UsedInstance[] {
  const { comments, documents, programPaths } = library.unit;
  const byName = grouped(library.entities.filter(isArgument), ({ name }) => name);
  const entityNamed = (written: string): Entity | undefined => {
    const namesakes = byName.get(written.split('::').at(-1)!);
    const exact = namesakes?.find(({ symbol }) => `::${symbol.qualifiedName}`.endsWith(`::${written}`));
    // Tests often have a short alias for the namespace.
    return exact ?? (written.startsWith('std::') ? undefined : namesakes?.[0]);
  };
  const texts = [...[...comments, ...documents].map(({ text }) => text), ...programPaths.map(startOfProgram)];
  const uses = texts.flatMap((text) =>
    [...text.matchAll(OPENING)].flatMap(([, name, rest]) => {
      const type = entityNamed(name!);
      const list = type?.declaration.template && upToCloser(rest!);
      const given = list ? splitArguments(list).map((one) => portable(one, library, entityNamed)) : [];
      return type && given.every((one) => one !== undefined) && fits(type, given) ? { type, arguments: given } : [];
    }),
  );
  return [...grouped(uses, (use) => [use.type.symbol.id, ...use.arguments.map(({ text }) => text)].join()).values()]
    .map((alike) => ({ ...alike[0]!, count: alike.length }))
    .sort((one, other) => other.count - one.count);
}

/** Undefined where the brackets do not pair, as in a comparison. */
function upToCloser(rest: string): string | undefined {
  const closers = ['>'];
  for (const { 0: bracket, index } of rest.matchAll(/[<>()]/g)) {
    if (bracket === '<' || bracket === '(') closers.push(bracket === '<' ? '>' : ')');
    else if (closers.pop() !== bracket) return undefined;
    if (!closers.length) return rest.slice(0, index).replace(/\s+/g, ' ');
  }
  return undefined;
}

/** A name that was not found has become `@`, which no constant and no template can be. */
function fits(type: Entity, given: Written[]): boolean {
  const parameters = parametersOf(type);
  const isFitting = ({ text }: Written, place: number): boolean => {
    const parameter = parameters[place] ?? (parameters.at(-1)?.pack ? parameters.at(-1) : undefined);
    return parameter?.kind === 'type' || (!!parameter && !text.includes('@'));
  };
  return given.length > 0 && given.every(isFitting);
}

/** The argument as a program outside those files can write it. */
function portable(
  written: string,
  library: Library,
  entityNamed: (written: string) => Entity | undefined,
): Written | undefined {
  const headers: string[] = [];
  let isKnown = true;
  const text = written.replace(NAME, (_, name: string, opens: string | undefined) => {
    if (LITERAL.test(name)) return name;
    if (VALUE_TYPE.test(name)) return '@';
    const entity = entityNamed(name);
    const inStd = /^std::(.*)/.exec(name)?.[1];
    const [known, header = inStd] = STANDARD.find(([pattern]) => pattern.test(inStd ?? '')) ?? [];
    if (entity) headers.push(...headersOf(library, [entity]));
    else if (known) headers.push(header!);
    else if (opens || name.includes('::') || /^\d/.test(name)) isKnown = false;
    return entity ? `::${entity.symbol.qualifiedName}` : known ? name : '@';
  });
  // `unsigned long`, and the name of a parameter in a function's type.
  return isKnown ? { kind: 'written', text: text.replace(/(?<=@ ?[&*]{0,2}) ?@/g, ''), headers } : undefined;
}
