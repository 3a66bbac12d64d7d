import { plainText } from '../model/code.ts';
import type { ApiSymbol } from '../model/symbol.ts';
import type { ApiView } from './api-view.ts';
import { refines, usualName } from './standard-concepts.ts';
import { closerOf, split, type Words } from './words.ts';

/** A constraint in the normal form that C++ orders overloads by. With no terms, `all` always holds. */
export type Constraint = { all: Constraint[] } | { any: Constraint[] } | Atom;

/** `name<arguments…>`, or any other condition as a name without arguments. */
interface Atom {
  name: string;
  arguments: Words[];
}

const MOST_DEPTH = 64;
const MOST_STEPS = 20_000;

/** All that a declaration demands, wherever it says so: in its template head, a requires clause or an `auto`. */
export function constraintOf(view: ApiView, symbol: ApiSymbol): Constraint {
  const { templateParameters = [], parameters = [], requires, trailingRequires, value } = symbol.parts;
  const clauses = [requires, trailingRequires, symbol.kind === 'concept' ? value : undefined];
  const all = clauses.map((clause) => parse(view.words(symbol, clause)));
  for (const [index, { constraint, name }] of templateParameters.entries()) {
    const subject = view.positionsIn(symbol).get(name ?? '') ?? `$${index}`;
    if (constraint) all.push(applied(view.words(symbol, constraint), subject));
  }
  for (const [index, { type }] of parameters.entries()) {
    const { constraint } = placeholderOf(view.words(symbol, type));
    if (constraint.length > 0) all.push(applied(constraint, `auto%${index}`));
  }
  return { all };
}

/** The constraints as they are written, for a message. */
export function constraintText({ parts, kind }: ApiSymbol): string {
  const heads = (parts.templateParameters ?? []).filter(({ constraint }) => constraint);
  const autos = (parts.parameters ?? []).filter(({ type }) =>
    /[\w>] auto\b/.test(plainText(type).replace('const ', '')),
  );
  const clauses = [parts.requires, parts.trailingRequires, kind === 'concept' ? parts.value : undefined];
  return [...heads, ...autos]
    .map(({ type, name = '' }) => `${plainText(type)} ${name}`.trim())
    .concat(clauses.map(plainText).filter(Boolean))
    .join(', ');
}

/** Parts `const Concept auto&` into the concept and `const auto&`. */
export function placeholderOf(type: Words): { constraint: Words; type: Words } {
  const start = type[0] === 'const' ? 1 : 0;
  const end = type.includes('decltype') ? start : Math.max(type.indexOf('auto'), start);
  return { constraint: type.slice(start, end), type: [...type.slice(0, start), ...type.slice(end)] };
}

function applied([name = '', ...rest]: Words, subject: string): Atom {
  return { name: usualName(name), arguments: [[subject], ...split(rest.slice(1, -1), ',')] };
}

function parse(words: Words, depth = 0): Constraint {
  if (words.length === 0 || words.join('') === 'true') return { all: [] };
  if (depth > MOST_DEPTH) return atomOf(words);
  const [any, all] = [split(words, '||', 'or'), split(words, '&&', 'and')];
  if (any.length > 1) return { any: any.map((term) => parse(term, depth + 1)) };
  if (all.length > 1) return { all: all.map((term) => parse(term, depth + 1)) };
  if (words[0] === '(' && closerOf(words, 0) === words.length - 1) return parse(words.slice(1, -1), depth + 1);
  return words[0] === 'requires' && words.at(-1) === '}' ? requirementsOf(words, depth) : atomOf(words);
}

function atomOf(words: Words): Atom {
  const [name = ''] = words;
  const closer = words[1] === '<' ? closerOf(words, 1) : 0;
  const rest = words.slice(closer + 1).join('');
  if (closer < 2 || (rest !== '' && rest !== '::value')) return { name: words.join(' '), arguments: [] };
  return { name: usualName(rest ? `${name}_v` : name), arguments: split(words.slice(2, closer), ',') };
}

/** Each line of a requires-expression is a term, in which a local stands for its type. */
function requirementsOf(words: Words, depth: number): Constraint {
  const headEnd = words[1] === '(' ? closerOf(words, 1) : 0;
  const locals = new Map(split(words.slice(2, headEnd), ',').map((local) => [local.at(-1), local.slice(0, -1)]));
  const typed = (word: string, at: number, line: Words): Words => {
    const type = /^(\.|->|::)$/.test(line[at - 1] ?? '') ? undefined : locals.get(word);
    return type ? ['(', ...type.filter((part) => part !== '&' && part !== '&&'), ')'] : [word];
  };
  const lines = split(words.slice(headEnd + 2, -1), ';').map((line) => line.flatMap(typed));
  return {
    all: lines.flatMap((line) => {
      if (line[0] === 'requires') return [parse(line.slice(1), depth + 1)];
      const end = line[0] === '{' ? closerOf(line, 0) : 0;
      const expression = end > 0 ? line.slice(1, end) : line;
      const demands = end > 0 ? split(line.slice(end + 1), 'noexcept') : [];
      const subject = expression.join(' ');
      return [
        { name: subject, arguments: [] },
        ...(line[end + 1] === 'noexcept' ? [{ name: `noexcept ${subject}`, arguments: [] }] : []),
        ...demands.map((demand) => applied(demand.slice(1), subject)),
      ];
    }),
  };
}

/** Proves that one constraint implies another, with the concepts of `view`. What it cannot prove counts as false. */
export function implies(given: Constraint, wanted: Constraint, view: ApiView): boolean {
  let steps = 0;
  const prove = (from: Constraint, to: Constraint, depth: number): boolean => {
    if (++steps > MOST_STEPS || depth > MOST_DEPTH) return false;
    const next = depth + 1;
    if ('all' in to) return to.all.every((term) => prove(from, term, next));
    if ('any' in from) return from.any.every((term) => prove(term, to, next));
    if ('name' in from && 'name' in to && isAtLeast(from, to)) return true;
    if ('any' in to && to.any.some((term) => prove(from, term, next))) return true;
    const facts = 'all' in from ? from.all : definitionOf(from, view);
    if (facts.some((fact) => prove(fact, to, next))) return true;
    return 'name' in to && definitionOf(to, view).some((definition) => prove(from, definition, next));
  };
  const stated = new Set(termsOf(given).map((term) => JSON.stringify(term)));
  return termsOf(wanted).every((term) => stated.has(JSON.stringify(term)) || prove(given, term, 0));
}

const termsOf = (constraint: Constraint): Constraint[] =>
  'all' in constraint ? constraint.all.flatMap(termsOf) : [constraint];

function isAtLeast(one: Atom, other: Atom): boolean {
  return refines(one.name, other.name) && one.arguments.join(';') === other.arguments.join(';');
}

function definitionOf(atom: Atom, view: ApiView): Constraint[] {
  const concept = view.concepts.get(atom.name);
  if (!concept || concept.parts.templateParameters?.some(({ pack }) => pack)) return [];
  const argumentFor = (word: string) => (word.startsWith('$0.') ? atom.arguments[Number(word.slice(3))] : undefined);
  return [parse(view.words(concept, concept.parts.value).flatMap((word) => argumentFor(word) ?? [word]))];
}
