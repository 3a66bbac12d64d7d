import type { Declaration } from '../cpp/syntax.ts';
import type { MacroDefinition, TranslationUnit } from '../cpp/unit.ts';
import type { ApiSymbol, SymbolKind } from '../model/symbol.ts';

/** A declared thing with all its declarations, hidden or not. The stages fill in its `symbol`. */
export interface Entity {
  kind: SymbolKind;
  name: string;
  /** Absent only for the global namespace. */
  parent?: Entity;
  /** The one that the page shows: a class's definition, else the first. */
  declaration: Declaration;
  /** In the order read. A function's body is on one of these. */
  declarations: Declaration[];
  /** In the order declared. */
  children: Entity[];
  /** The children by name; lookup adds bases and `using`. */
  members?: Map<string, Entity[]>;
  /** The `using` declarations and directives, namespace aliases and `static_assert`s in its scope. */
  statements?: Declaration[];
  /** For a friend: the class in whose scope its names are looked up. */
  friendOf?: Entity;
  /** For a specialization or a guide. */
  primary?: Entity;
  specializations?: Entity[];
  macro?: MacroDefinition;
  /** For a `using` or a namespace alias: what it names, as far as the library declares that. */
  standsFor?: Entity[];
  /** For a function object: the function behind each of `symbol.calls`. That of a lambda is in no scope. */
  callees?: Entity[];
  /** Its author marked it as internal: by `\internal`, `\private`, `\cond` around each declaration, or no `export`. */
  markedInternal?: boolean | 'unexported';
  /** It is left out of the model. */
  hidden: boolean;
  /** Its author hid it on purpose, so signatures do not name it. One that only lacks a comment is no secret. */
  secret?: boolean;
  symbol: ApiSymbol;
}

/** All that a library declares, hidden or not. */
export interface Library {
  readonly unit: TranslationUnit;
  readonly global: Entity;
  /** All but the global namespace, each after its parent. */
  readonly entities: readonly Entity[];
  readonly entityById: ReadonlyMap<string, Entity>;
  /** No namespace gets more members, so lookup may cache what it finds there. */
  readonly isMerged?: true;
  /** Lookup's caches, one for each of its questions. */
  readonly answers: (Map<Entity, unknown> | undefined)[];
}

/** A library to which entities may be added. */
export interface OpenLibrary extends Library {
  readonly entities: Entity[];
  readonly entityById: Map<string, Entity>;
  isMerged?: true;
}

export function templateOf(entity: Entity): Entity {
  return entity.primary ?? entity;
}
