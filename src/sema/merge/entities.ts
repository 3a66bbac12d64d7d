import { placeOf } from '../../cpp/places.ts';
import type { Declaration } from '../../cpp/syntax.ts';
import type { MacroDefinition } from '../../cpp/unit.ts';
import type { Place } from '../../model/place.ts';
import type { SymbolKind } from '../../model/symbol.ts';
import type { Entity, Library, OpenLibrary } from '../library.ts';
import { shortHash } from './keys.ts';

export function bareDeclaration(kind: Declaration['kind'], name: string, at: number): Declaration {
  return { kind, name, at, span: { start: at, end: at }, access: 'public', comments: [], specifiers: [] };
}

export function newEntity(
  kind: SymbolKind,
  declaration: Declaration,
  id: string,
  place: Place,
  parent?: Entity,
): Entity {
  const { name } = declaration;
  const owner = parent?.symbol.qualifiedName;
  return {
    kind,
    name,
    parent,
    declaration,
    declarations: [declaration],
    children: [],
    members: undefined,
    statements: undefined,
    friendOf: undefined,
    primary: undefined,
    specializations: undefined,
    macro: undefined,
    standsFor: undefined,
    callees: undefined,
    markedInternal: undefined,
    hidden: false,
    secret: undefined,
    symbol: {
      id,
      name,
      qualifiedName: owner ? `${owner}::${name}` : name,
      kind,
      signature: '',
      brief: '',
      url: '',
      file: place.file,
      line: place.line,
      parts: {},
      parent: owner ? parent.symbol.id : undefined,
    },
  };
}

/** `key` tells it from the other overloads or specializations of its name. */
export function addEntity(
  library: OpenLibrary,
  parent: Entity,
  kind: SymbolKind,
  declaration: Declaration,
  key = '',
): Entity {
  const owner = parent.symbol.id;
  const id = `${owner ? `${owner}::` : ''}${declaration.name}${key ? `@${shortHash(key)}` : ''}`;
  const entity = newEntity(kind, declaration, id, placeOf(library.unit, declaration.at), parent);
  if (declaration.access !== 'public') entity.symbol.access = declaration.access;
  register(library, parent, entity);
  return entity;
}

export function register(library: OpenLibrary, parent: Entity, entity: Entity): void {
  const { symbol } = entity;
  const plain = symbol.id;
  for (let count = 2; library.entityById.has(symbol.id); count++) symbol.id = `${plain}~${count}`;
  library.entityById.set(symbol.id, entity);
  library.entities.push(entity);
  parent.children.push(entity);
}

/** Makes lookup in the scope find the entity. */
export function makeVisible(scope: Entity, entity: Entity): void {
  const named = (scope.members ??= new Map<string, Entity[]>()).get(entity.name);
  if (named) named.push(entity);
  else scope.members.set(entity.name, [entity]);
}

/** Shows the entity as this one of its declarations. */
export function showAs(library: Library, entity: Entity, declaration: Declaration): void {
  const { file, line } = placeOf(library.unit, declaration.at);
  entity.declaration = declaration;
  Object.assign(entity.symbol, { file, line });
}

export function addMacros(library: OpenLibrary): void {
  for (const macro of library.unit.macros) {
    const id = `macro:${macro.name}`;
    const declaration = { ...bareDeclaration('macro', macro.name, macro.token), comments: macro.comments };
    const known = library.entityById.get(id);
    const place = placeOfMacro(library, macro);
    const entity = known ?? newEntity('macro', declaration, id, place, library.global);
    if (!known) register(library, library.global, entity);
    else entity.declarations.push(declaration);
    if (known?.macro && worthOf(macro) <= worthOf(known.macro)) continue;
    Object.assign(entity, { macro, declaration });
    Object.assign(entity.symbol, place);
  }
}

/** The definition that lasts is the one that users get; of several, the one that is described. */
function worthOf(macro: MacroDefinition): number {
  return (macro.undefined ? 0 : 2) + (macro.comments.length ? 1 : 0);
}

function placeOfMacro({ unit }: Library, { file, line }: MacroDefinition): Place {
  return { file: unit.files[file]?.name ?? '', line };
}
