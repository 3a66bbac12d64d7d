import { existsSync, realpathSync } from 'node:fs';
import type { SourceFile, TranslationUnit } from '../../cpp/unit.ts';
import type { Entity, Library } from '../../sema/library.ts';
import { InputError } from '../../support/errors.ts';
import { nearest } from '../../support/nearest.ts';

const MOST_NAMED = 6;

/** The file that `name` means: as it is included, by its path, or by the end of its name when only one ends so. */
export function findFile({ files }: TranslationUnit, name: string): SourceFile | undefined {
  const exact = files.find((file) => file.name === name);
  if (exact) return exact;
  const real = existsSync(name) && realpathSync(name);
  const atPath = real && files.find(({ path }) => path === real || (existsSync(path) && realpathSync(path) === real));
  if (atPath) return atPath;
  const ending = files.filter((file) => file.name.endsWith(`/${name}`));
  if (ending.length > 1)
    throw ambiguous(
      name,
      ending.map((file) => file.name),
    );
  return ending[0];
}

/** All overloads and specializations of a name. Outer scopes may be left out when only one name ends so. */
export function findEntities({ entities }: Library, typed: string): Entity[] {
  const name = typed.replace(/^::/, '').replace(/(?<=\boperator) +(?=\W)/, '');
  const namesOf = ({ symbol }: Entity): string[] => [symbol.qualifiedName, ...(symbol.otherNames ?? [])];
  const symbols = entities.filter(({ kind }) => kind !== 'namespace' && kind !== 'macro' && kind !== 'guide');
  const exact = symbols.filter((entity) => namesOf(entity).includes(name));
  if (exact.length || typed.startsWith('::')) return exact;
  const ending = symbols.filter((entity) => namesOf(entity).some((one) => one.endsWith(`::${name}`)));
  // `vec` is the class, though its constructors end in `::vec` too.
  const outer = ending.filter((entity) => entity.name !== entity.parent?.name || !ending.includes(entity.parent));
  const listed = outer.filter(({ hidden }) => !hidden);
  const meant = listed.length ? listed : outer;
  const names = [...new Set(meant.map(({ symbol }) => symbol.qualifiedName))];
  if (names.length > 1) throw ambiguous(typed, names);
  return meant;
}

export function notFound(what: string, typed: string, names: string[]): InputError {
  const lastPart = (name: string): string => name.split(/::|\//).at(-1) ?? name;
  const { word, isClose } = nearest(lastPart(typed), [...new Set(names.map(lastPart))]);
  const near = isClose ? [...new Set(names.filter((name) => lastPart(name) === word))] : [];
  return new InputError(`no ${what} is named ${typed}${near.length ? `; did you mean ${listOf(near)}?` : ''}`);
}

function ambiguous(typed: string, names: string[]): InputError {
  return new InputError(`${typed} could mean ${listOf(names)}; give more of the name`);
}

function listOf(names: string[]): string {
  const more = names.length - MOST_NAMED;
  return [...names.slice(0, MOST_NAMED), ...(more > 0 ? [`${more} more`] : [])].join(' or ');
}
