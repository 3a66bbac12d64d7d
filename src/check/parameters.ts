import { plainText } from '../model/code.ts';
import type { Comment, NamedProse } from '../model/comment.ts';
import type { CallSignature } from '../model/folding.ts';
import type { Place } from '../model/place.ts';
import { parameterCode } from '../model/signature-layout.ts';
import type { ApiSymbol } from '../model/symbol.ts';
import type { Entity, Library } from '../sema/library.ts';
import { grouped } from '../support/grouped.ts';
import { nearest } from '../support/nearest.ts';
import type { Reporter } from '../support/reporter.ts';

type Field = 'parameters' | 'templateParameters';

const SORTS = [
  { field: 'parameters', command: 'param', noun: 'parameter' },
  { field: 'templateParameters', command: 'tparam', noun: 'template parameter' },
] as const;
const MOST_LINES_SEARCHED = 500;

const namesOf = ({ name }: NamedProse): string[] =>
  name.split(/, */).map((one) => one.replace(/^[.*&]+(?=\w)|(?<=\w)[.:]+$/g, ''));
const isVariadicMark = (name: string): boolean => /^(|\.\.\.|__VA_ARGS__)$/.test(name);

/** Compares each `\param` and `\tparam` with the declaration. A comment that several symbols share is judged once. */
export function checkParameters(library: Library, reporter: Reporter): void {
  const { entities } = library;
  const placeOf = commandFinder(library);
  const commented = entities.filter(({ hidden, symbol }) => !hidden && symbol.comment);
  for (const owners of grouped(commented, ({ symbol }) => JSON.stringify(symbol.comment?.place)).values()) {
    const [first] = owners;
    const comment = first?.symbol.comment;
    if (!first || !comment) continue;
    const { qualifiedName } = first.symbol;
    for (const { field, command, noun } of SORTS) {
      const described = (comment[field] ?? []).flatMap(namesOf).filter((name) => !isVariadicMark(name));
      if (described.length === 0 || (field === 'parameters' && !owners.some(({ symbol }) => isCallable(symbol))))
        continue;
      const known = new Set(owners.flatMap((owner) => knownNames(owner, field)));
      const missing = missingNames(first, field, described);
      const unknown = described.filter((name) => !known.has(name));
      for (const name of unknown) {
        const { word, isClose } = nearest(name, missing);
        const hint = isClose || missing.length === 1 ? `; did you mean ${word}?` : '';
        const message = `\\${command} ${name} names no ${noun} of ${qualifiedName}${hint}`;
        reporter.report(`wrong-${command}`, placeOf(comment, command, name), message);
      }
      // Each redeclaration may describe a parameter again, and their comments are joined.
      const repeated =
        first.declarations.length > 1 ? [] : described.filter((name, at) => described.indexOf(name) < at);
      for (const name of repeated) {
        const message = `\\${command} ${name} is given twice for ${qualifiedName}`;
        reporter.report(`wrong-${command}`, placeOf(comment, command, name), message);
      }
      for (const name of missing) {
        reporter.report(
          `missing-${command}`,
          comment.place,
          `the ${noun} ${name} of ${qualifiedName} has no \\${command}`,
        );
      }
    }
  }
}

/** On a class, a type or a function object that forwards a pack, `\param` describes a call that is not declared. */
function isCallable({ kind, calls }: ApiSymbol): boolean {
  if (kind === 'function' || kind === 'macro' || kind === 'guide') return true;
  const forwards = ({ signature }: CallSignature) =>
    signature.parameters?.some(({ type }) => plainText(type).includes('...'));
  return calls !== undefined && calls.length > 0 && !calls.some(forwards);
}

const namesIn = (list: { name?: string }[] | undefined): string[] =>
  (list ?? []).map(({ name = '' }) => name.replace('...', ''));

/** The names in each declaration, since the comment may stand on any of them. */
function spellings({ symbol, declarations }: Entity, field: Field): string[][] {
  const written = declarations.map((one) => (field === 'parameters' ? one.parameters : one.template?.parameters));
  const shown = [symbol.parts, ...(symbol.calls ?? []).map(({ signature }) => signature)].map((parts) => parts[field]);
  return [...shown, ...written].filter((list) => list !== undefined).map(namesIn);
}

function knownNames(entity: Entity, field: Field): string[] {
  const names = spellings(entity, field).flat();
  // Documentation branches write optional parameters as pseudo-code, such as `(auto xs[, auto state])`.
  if (field === 'parameters') return names.concat(wordsOfCalls(entity.symbol));
  const related = [entity.primary, entity.friendOf, ...(entity.specializations ?? [])];
  for (let outer = entity.parent; outer?.kind === 'class'; outer = outer.parent) related.push(outer);
  return names.concat(related.flatMap((other) => (other ? spellings(other, field).flat() : [])));
}

function wordsOfCalls({ calls = [] }: ApiSymbol): string[] {
  return calls.flatMap(({ signature }) =>
    plainText(signature.parameters?.flatMap((one) => parameterCode(one))).split(/\W+/),
  );
}

/** Those of the declaration that the comment fits best. One that SFINAE took from the page needs no description. */
function missingNames(entity: Entity, field: Field, described: string[]): string[] {
  const fit = (names: string[]) => names.filter((name) => described.includes(name)).length;
  const best = spellings(entity, field).reduce(
    (most, names) => (fit(names) > fit(most) || most.length === 0 ? names : most),
    [],
  );
  return best.filter((name) => name && !described.includes(name));
}

/** The model knows where a comment starts. The line of one command in it is found in the text. */
function commandFinder({ unit }: Library): (comment: Comment, command: string, name: string) => Place {
  const texts = new Map([...unit.files, ...unit.documents].map(({ name, text }) => [name, text]));
  const linesByFile = new Map<string, string[]>();
  return ({ place }, command, name) => {
    let lines = linesByFile.get(place.file);
    if (!lines) linesByFile.set(place.file, (lines = texts.get(place.file)?.split('\n') ?? []));
    const mark = new RegExp(`[\\\\@]${command}\\s*(?:\\[.*?\\])?\\s*(\\S+)`, 'g');
    for (const [offset, line] of lines.slice(place.line - 1, place.line + MOST_LINES_SEARCHED).entries()) {
      const found = [...line.matchAll(mark)].find(([, names = '']) => names.split(/\W+/).includes(name));
      if (found) return { file: place.file, line: place.line + offset, column: found.index + 1 };
    }
    return place;
  };
}
