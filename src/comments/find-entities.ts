import { bracketsOf } from '../cpp/parser/brackets.ts';
import type { Span, TranslationUnit } from '../cpp/unit.ts';
import type { Entity, Library } from '../sema/library.ts';
import { lookUp } from '../sema/lookup/index.ts';
import { membersNamed, scopeAmong } from '../sema/lookup/names.ts';
import { Speller } from '../sema/merge/keys.ts';
import { specializationNamed } from '../sema/overloads/named.ts';
import { grouped } from '../support/grouped.ts';
import { unitOfCode } from './written-code.ts';
import type { WrittenName } from './written-name.ts';

const byName = new WeakMap<Library, Map<string, Entity[]>>();

/** What a name means from a scope: by C++ lookup, else as a macro. */
export function entitiesInScope(library: Library, scope: Entity, name: WrittenName): Entity[] {
  const { path } = name;
  const found = name.scopeArguments ? inSpecializations(library, scope, name) : lookUp(library, scope, path);
  const macro = found.length === 0 && path.length === 1 && library.entityById.get(`macro:${path[0]}`);
  return macro ? [macro] : found;
}

/** `codec<bool>::width` is the member of that specialization. One that it lacks is taken from the template. */
function inSpecializations(library: Library, scope: Entity, { path, scopeArguments = [] }: WrittenName): Entity[] {
  const first = scopeArguments.findIndex((written) => written !== undefined);
  const start = { path: path.slice(0, first + 1), isConst: false };
  let found = lookUp(library, scope, start.path);
  if (found.length === 0)
    found = entitiesEndingIn(library, start).filter((one, _, all) => one.parent === all[0]?.parent);
  for (let index = first; index < path.length - 1; index++) {
    const written = scopeArguments[index];
    const owners = [
      ...(written === undefined ? [] : withArguments(library, found, written, scope)),
      scopeAmong(library, found),
    ];
    found =
      owners
        .map((owner) => (owner ? membersNamed(library, owner, path[index + 1] ?? '') : []))
        .find(({ length }) => length) ?? [];
  }
  return found;
}

/** All whose qualified name ends as written, wherever they stand. Authors leave out their own namespaces. */
export function entitiesEndingIn(library: Library, { path }: WrittenName): Entity[] {
  let index = byName.get(library);
  if (!index) {
    const primaries = library.entities.filter(({ kind, primary }) => !primary && kind !== 'guide');
    byName.set(library, (index = grouped(primaries, ({ name }) => name)));
  }
  const named = index.get(path.at(-1) ?? '') ?? [];
  if (path.length === 1) return named;
  const ending = `::${path.filter(Boolean).join('::')}`;
  return named.filter(({ symbol }) =>
    [symbol.qualifiedName, ...(symbol.otherNames ?? [])].some((name) => `::${name}`.endsWith(ending)),
  );
}

/** The specializations that are spelled so, else the one that those arguments would choose. */
export function withArguments(library: Library, entities: Entity[], written: string, scope: Entity): Entity[] {
  const templates = entities.filter(({ specializations }) => specializations);
  const code = templates.length > 0 ? unitOfCode(written) : undefined;
  if (!code) return [];
  const whole = { start: 0, end: code.tokens.length };
  const spell = (unit: TranslationUnit, { declaration }: Entity, spans: Span[]): string =>
    spans.map((span) => new Speller(unit, declaration, true).spell(span)).join();
  const spelled = templates
    .flatMap(({ specializations = [] }) => specializations)
    .filter(
      (one) =>
        one.declaration.templateArguments &&
        spell(library.unit, one, one.declaration.templateArguments) === spell(code, one, bracketsOf(code).split(whole)),
    );
  const primary = templates.find(({ kind }) => kind === 'class');
  const chosen =
    spelled.length === 0 && primary ? specializationNamed(library, primary, code, whole, scope) : undefined;
  return (chosen ? [chosen] : spelled).filter(({ hidden, primary }) => !hidden || primary?.hidden);
}
