import type { Entity } from '../../library.ts';
import type { Closure } from './frame.ts';

/**
 * What is done with a type. The first part of an operation is the object, the type or the left operand.
 * The last group gives no value: each says something about its parts.
 */
export type Action =
  | ('type' | 'apply' | 'iterator-trait' | 'trait')
  | ('method' | 'field' | 'static-method' | 'static-field' | 'free' | 'outside')
  | ('call' | 'subscript' | 'arrow' | 'prefix' | 'postfix' | 'binary' | 'iterate' | 'unpack')
  | ('construct' | 'copy' | 'move' | 'move-assign' | 'base' | 'derived' | 'assert')
  | (
      | 'convert'
      | 'cast'
      | 'test'
      | 'same'
      | 'recurs'
      | 'models'
      | 'lvalue'
      | 'constant'
      | 'nothrow'
      | 'builtin'
      | 'discard'
      | 'keep'
      | 'gap'
    );

export type Wrapper = 'const' | 'pointer' | 'array' | 'lvalue-reference' | 'rvalue-reference';

/** A type, or a constant, in terms of the parameters of the template under study. Equal terms are one object. */
export interface Term {
  id: number;
  /**
   * A `parameter` is known by its place alone, so that templates share what is found out about it.
   * A `hole` is a parameter yet to be deduced. A `phrase` is text with `SLOT` for each of its parts.
   * An `operation` stands for the type that it names or gives. `outside` types are not the library's.
   */
  kind: Wrapper | 'parameter' | 'hole' | 'outside' | 'class' | 'operation' | 'phrase' | 'pack' | 'closure' | 'unknown';
  name: string;
  parts: readonly Term[];
  /** The template arguments of an operation, or the pattern of a specialization. */
  given: readonly Term[] | undefined;
  action: Action | undefined;
  entity: Entity | undefined;
  /** The class that a class is a member of. */
  outer: Term | undefined;
  closure: Closure | undefined;
  index: number;
  /** A bit for each type parameter that it depends on. */
  mask: number;
  flags: number;
  size: number;
}

/** What a term holds, at any depth. `Vague` is something whose identity is not known. */
export const Holds = { Hole: 1, Pack: 2, Vague: 4 } as const;
export const SLOT = '\0';
/** The name of an outside type whose parts are a function's result and parameters. */
export const FUNCTION_TYPE = '()';
/** A mask has room for this many. */
export const MOST_PARAMETERS = 30;
/** Metaprograms build ever larger types; past this many nodes, one counts as unknown. */
const LARGEST_TERM = 60;
const NO_PARTS: readonly Term[] = [];

type Shape = Partial<Pick<Term, 'name' | 'parts' | 'given' | 'action' | 'entity' | 'outer' | 'index'>>;

export class Terms {
  private readonly known = new Map<string, Term>();
  private readonly entityNumbers = new Map<Entity, number>();
  count = 0;
  readonly bool = this.outside('bool');
  readonly int = this.outside('int');
  readonly void = this.outside('void');
  readonly size = this.outside('std::size_t');

  outside(name: string, parts?: readonly Term[]): Term {
    return this.make('outside', { name, parts });
  }

  parameter(index: number, role: 'type' | 'value' | 'template', pack: boolean): Term {
    const mask = role === 'value' || index >= MOST_PARAMETERS ? 0 : 1 << index;
    return this.make('parameter', { name: pack ? `${role}...` : role, index }, mask, pack ? Holds.Pack : 0);
  }

  hole(index: number, pack: boolean): Term {
    return this.make('hole', { name: pack ? '...' : '', index }, 0, Holds.Hole);
  }

  unknown(mask = 0): Term {
    return this.make('unknown', { index: mask }, mask, Holds.Vague);
  }

  pack(parts: readonly Term[]): Term {
    return this.make('pack', { parts });
  }

  phrase(name: string, parts?: readonly Term[]): Term {
    return this.make('phrase', { name, parts }, 0, /^(\d+|true|false)$/.test(name) ? 0 : Holds.Vague);
  }

  classOf(entity: Entity, parts: readonly Term[], outer?: Term, given?: readonly Term[]): Term {
    return this.make('class', { entity, parts, outer, given });
  }

  /** A template without arguments, as one is given to a template template parameter. */
  template(entity: Entity, outer: Term | undefined): Term {
    return this.make('class', { entity, outer, name: 'template' });
  }

  operation(action: Action, name: string, parts: readonly Term[], given?: readonly Term[]): Term {
    return this.make('operation', { action, name, parts, given });
  }

  closure(closure: Closure, mask: number): Term {
    return Object.assign(this.make('closure', { index: this.count }, mask), { closure });
  }

  /** References collapse, and take no `const`. */
  wrap(kind: Wrapper, of: Term): Term {
    if (kind === 'const' && (of.kind === 'const' || isReference(of))) return of;
    if (isReference(of) && kind === 'rvalue-reference') return of;
    return this.make(kind, { parts: [unreferenced(of)] });
  }

  numberOf(entity: Entity): number {
    let number = this.entityNumbers.get(entity);
    if (number === undefined) this.entityNumbers.set(entity, (number = this.entityNumbers.size));
    return number;
  }

  private make(kind: Term['kind'], shape: Shape, mask = 0, flags = 0): Term {
    const { name = '', parts = NO_PARTS, given, action, entity, outer, index = 0 } = shape;
    let key = `${action ?? kind} ${name} ${entity ? this.numberOf(entity) : index} ${idsOf(parts)}`;
    if (given) key += `<${idsOf(given)}`;
    if (outer) key += `:${outer.id}`;
    const known = this.known.get(key);
    if (known) return known;
    let size = 1;
    for (const part of given || outer ? [...parts, ...(given ?? []), ...(outer ? [outer] : [])] : parts) {
      mask |= part.mask;
      flags |= part.flags;
      size += part.size;
    }
    const id = this.count++;
    const term =
      size > LARGEST_TERM && kind !== 'pack' && parts.length
        ? this.unknown(mask)
        : { id, kind, name, parts, given, action, entity, outer, closure: undefined, index, mask, flags, size };
    this.known.set(key, term);
    return term;
  }
}

export function idsOf(terms: readonly Term[]): string {
  let ids = '';
  for (const term of terms) ids += `${term.id},`;
  return ids;
}

export function maskOf(terms: readonly Term[] | undefined): number {
  let mask = 0;
  for (const term of terms ?? NO_PARTS) mask |= term.mask;
  return mask;
}

/** The first part: what a wrapper wraps, or what an operation is done to. */
export const inner = (term: Term): Term => term.parts[0] ?? term;

export const isReference = ({ kind }: Term): boolean => kind === 'lvalue-reference' || kind === 'rvalue-reference';

export const unreferenced = (term: Term): Term => (isReference(term) ? inner(term) : term);

/** Without reference and `const`. */
export function bare(term: Term): Term {
  const object = unreferenced(term);
  return object.kind === 'const' ? inner(object) : object;
}

/** The user of the template decides what this type is. */
export const isOpen = ({ kind, mask }: Term): boolean => mask !== 0 && (kind === 'parameter' || kind === 'operation');

export const isPointer = ({ kind }: Term): boolean => kind === 'pointer' || kind === 'array';

/** An operation that names a type, and runs nothing. */
export const namesType = ({ action }: Term): boolean =>
  action === 'type' || action === 'apply' || action === 'iterator-trait' || action === 'trait';

export const isConstant = ({ kind, name }: Term): boolean =>
  kind === 'phrase' || (kind === 'parameter' && name.startsWith('value'));

const ARITHMETIC =
  /^((bool|char\w*|wchar_t|short|int|long|signed|unsigned|float|double) ?)+$|^(std::)?(s?size|ptrdiff|u?int\w+)_t$|^std::streamsize$/;

export const isArithmetic = (term: Term): boolean => term.kind === 'outside' && ARITHMETIC.test(term.name);
