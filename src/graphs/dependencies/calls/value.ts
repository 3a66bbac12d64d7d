import type { TemplateParameterSyntax } from '../../../cpp/syntax.ts';
import type { Entity } from '../../../sema/library.ts';

export type Bindings = ReadonlyMap<TemplateParameterSyntax, Value>;

/** As much of a type as it takes to tell which function a call means. */
export interface Value {
  /** `library` is one of its classes or enumerations. `opaque` is a type that could not be worked out. */
  kind: 'library' | 'builtin' | 'outside' | 'opaque';
  entity?: Entity;
  /** Of a built-in type, or the last name of an outside one. */
  name?: string;
  /** Arrays count as pointers. */
  pointers: number;
  constant: boolean;
  /** A template argument decides what it is. */
  dependent: boolean;
  arguments: readonly Value[];
  /** What the parameters of the class, and of those around it, stand for. */
  bindings: Bindings;
  /** The class as its own members see it, so that no other specialization can be meant. */
  own: boolean;
}

export const NO_BINDINGS: Bindings = new Map();

export const UNKNOWN: Value = {
  kind: 'opaque',
  entity: undefined,
  name: undefined,
  pointers: 0,
  constant: false,
  dependent: false,
  arguments: [],
  bindings: NO_BINDINGS,
  own: false,
};

export const DEPENDENT: Value = { ...UNKNOWN, dependent: true };

export function opaque(dependent: boolean): Value {
  return dependent ? DEPENDENT : UNKNOWN;
}

export function builtin(name: string): Value {
  return { ...UNKNOWN, kind: 'builtin', name };
}

export function pointerTo(value: Value): Value {
  return { ...value, pointers: value.pointers + 1 };
}

export function pointee(value: Value): Value {
  return value.pointers ? { ...value, pointers: value.pointers - 1 } : opaque(value.dependent);
}

export function withConstness(value: Value, constant: boolean): Value {
  return value.constant === constant ? value : { ...value, constant };
}

/** The class of an object, as opposed to a pointer to one. */
export function classOf(value: Value): Entity | undefined {
  return !value.pointers && value.entity?.kind === 'class' ? value.entity : undefined;
}

export function templateOf(entity: Entity): Entity {
  return entity.primary ?? entity;
}

export function isDependent(value: Value): boolean {
  return value.dependent;
}

export function literalValue(text: string): Value {
  if (text === 'true' || text === 'false') return builtin('bool');
  if (text === 'nullptr') return pointerTo(builtin('void'));
  if (/["'\d]_\w+$/.test(text)) return UNKNOWN;
  if (text.endsWith('"')) return { ...builtin('char'), pointers: 1, constant: true };
  if (text.endsWith("'")) return builtin('char');
  if (/^(0x[\da-f']+|0b[01']+|[\d']+)$/i.test(text)) return builtin('int');
  return /^[\d']*(\.[\d']*)?(e[-+]?\d+)?$/i.test(text) ? builtin('double') : builtin('');
}
