import { templateOf, type Entity } from '../library.ts';

/**
 * What is done with a type. The first part of an operation is the object, the type or the left operand.
 * The last group gives no value: each says something about its parts.
 */
export type Action =
  | ('type' | 'apply' | 'iterator-trait' | 'trait')
  | ('method' | 'field' | 'static-method' | 'static-field' | 'free' | 'outside')
  | ('call' | 'subscript' | 'arrow' | 'prefix' | 'postfix' | 'binary' | 'iterate' | 'unpack')
  | ('construct' | 'copy' | 'move' | 'move-assign' | 'base' | 'derived' | 'hash' | 'assert')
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
   * A `deferred` term is a template argument that has not been read yet.
   */
  kind:
    | Wrapper
    | 'parameter'
    | 'hole'
    | 'outside'
    | 'class'
    | 'operation'
    | 'phrase'
    | 'pack'
    | 'closure'
    | 'deferred'
    | 'unknown';
  name: string;
  parts: readonly Term[];
  /** The template arguments of an operation, or the pattern of a specialization. */
  given: readonly Term[] | undefined;
  action: Action | undefined;
  entity: Entity | undefined;
  /** The class that a class is a member of. */
  outer: Term | undefined;
  index: number;
  /** A bit for each type parameter that it depends on. */
  mask: number;
  flags: number;
  size: number;
  hash: number;
  /** The next in its bucket of the table. */
  next: Term | undefined;
  /** The evaluator's cached answer to the question for which this term is the key. */
  fact: unknown;
  hasFact: boolean;
}

/** What a term holds, at any depth. `Vague` is something whose identity is not known. */
export const Holds = { Hole: 1, Pack: 2, Vague: 4, Open: 8 } as const;
export const SLOT = '\0';
/** The name of an outside type whose parts are a function's result and parameters. */
export const FUNCTION_TYPE = '()';
/** A mask has room for this many. */
export const MOST_PARAMETERS = 30;
/** Metaprograms build ever larger types; past this many nodes, one counts as unknown. */
const LARGEST_TERM = 60;
const NO_PARTS: readonly Term[] = [];

export class Terms {
  /** A `Map` of lists would take twice the reads of memory to find a term. */
  private buckets = new Array<Term | undefined>(1 << 10).fill(undefined);
  count = 0;
  readonly bool = this.outside('bool');
  readonly int = this.outside('int');
  readonly void = this.outside('void');
  readonly size = this.outside('std::size_t');
  /** An arithmetic type, when it is not known which. */
  readonly arithmetic = this.outside('arithmetic');
  private readonly unknowns = new Map<number, Term>();

  outside(name: string, parts?: readonly Term[]): Term {
    return this.make('outside', name, parts);
  }

  parameter(index: number, role: 'type' | 'value' | 'template', pack: boolean): Term {
    const mask = role === 'value' || index >= MOST_PARAMETERS ? 0 : 1 << index;
    const term = this.make('parameter', pack ? `${role}...` : role, NO_PARTS, index);
    return marked(term, mask, (mask ? Holds.Open : 0) | (pack ? Holds.Pack : 0));
  }

  hole(index: number, pack: boolean): Term {
    return marked(this.make('hole', pack ? '...' : '', NO_PARTS, index), 0, Holds.Hole);
  }

  unknown(mask = 0): Term {
    let term = this.unknowns.get(mask);
    if (!term) this.unknowns.set(mask, (term = marked(this.make('unknown', '', NO_PARTS, mask), mask, Holds.Vague)));
    return term;
  }

  pack(parts: readonly Term[]): Term {
    return this.make('pack', '', parts);
  }

  phrase(name: string, parts?: readonly Term[]): Term {
    return marked(this.make('phrase', name, parts), 0, /^(\d+|true|false)$/.test(name) ? 0 : Holds.Vague);
  }

  classOf(entity: Entity, parts: readonly Term[], outer?: Term, given?: readonly Term[]): Term {
    return this.make('class', '', parts, 0, entity, outer, given);
  }

  /** A template without arguments, as one is given to a template template parameter. */
  template(entity: Entity, outer: Term | undefined): Term {
    return this.make('class', 'template', NO_PARTS, 0, entity, outer);
  }

  operation(action: Action, name: string, parts: readonly Term[], given?: readonly Term[]): Term {
    return this.make('operation', name, parts, 0, undefined, undefined, given, action);
  }

  /** The type of a lambda, which is equal to no other. */
  closure(mask: number): Term {
    return marked(this.make('closure', '', NO_PARTS, this.count), mask, mask ? Holds.Open : 0);
  }

  deferred(pack: boolean): Term {
    return marked(this.make('deferred', '', NO_PARTS, this.count), 0, pack ? Holds.Pack : 0);
  }

  /** References collapse, and take no `const`. */
  wrap(kind: Wrapper, of: Term): Term {
    if (kind === 'const' && (of.kind === 'const' || isReference(of))) return of;
    if (isReference(of) && kind === 'rvalue-reference') return of;
    return this.make(kind, '', [unreferenced(of)]);
  }

  /** One object for each use of an entity, to remember its outcome by. */
  key(use: string, entity: Entity | undefined, outer: Term | undefined, parts?: readonly Term[]): Term {
    return this.make('pack', use, parts, 0, entity, outer);
  }

  private make(
    kind: Term['kind'],
    name: string,
    parts = NO_PARTS,
    index = 0,
    entity?: Entity,
    outer?: Term,
    given?: readonly Term[],
    action?: Action,
  ): Term {
    // Terms are asked for far more often than made, and a key of text would cost more than all else.
    let hash = mix(mix(kind.length + (action?.length ?? 0), entity ? entity.declaration.at : index), outer?.id ?? 0);
    for (let at = name.length - 1; at >= 0; at -= 1 + (at >> 1)) hash = mix(hash, name.charCodeAt(at));
    for (const part of parts) hash = mix(hash, part.id);
    if (given) for (const part of given) hash = mix(hash, part.id);
    for (let term = this.buckets[hash & (this.buckets.length - 1)]; term; term = term.next) {
      if (term.hash !== hash) continue;
      const sameHead = term.kind === kind && term.name === name && term.action === action && term.index === index;
      if (
        sameHead &&
        term.entity === entity &&
        term.outer === outer &&
        same(term.parts, parts) &&
        same(term.given, given)
      )
        return term;
    }
    const id = this.count++;
    const term: Term = {
      id,
      kind,
      name,
      parts,
      given,
      action,
      entity,
      outer,
      index,
      mask: 0,
      flags: 0,
      size: 1,
      hash,
      next: undefined,
      fact: undefined,
      hasFact: false,
    };
    for (const part of parts) absorb(term, part);
    if (given) for (const part of given) absorb(term, part);
    if (outer) absorb(term, outer);
    if (term.size > LARGEST_TERM && kind !== 'pack') return this.unknown(term.mask);
    if (this.count > this.buckets.length) this.grow();
    this.insert(term);
    return term;
  }

  private insert(term: Term): void {
    const bucket = term.hash & (this.buckets.length - 1);
    term.next = this.buckets[bucket];
    this.buckets[bucket] = term;
  }

  private grow(): void {
    const { buckets } = this;
    this.buckets = new Array<Term | undefined>(buckets.length * 8).fill(undefined);
    for (let term of buckets)
      for (let next; term; term = next) {
        next = term.next;
        this.insert(term);
      }
  }
}

function mix(hash: number, value: number): number {
  const product = Math.imul(hash ^ value, 0x9e3779b1);
  return (product ^ (product >>> 15)) & 0x3fffffff;
}

function same(one: readonly Term[] | undefined, other: readonly Term[] | undefined): boolean {
  if (!one || one.length !== other?.length) return one === other;
  for (let index = 0; index < one.length; index++) if (one[index] !== other[index]) return false;
  return true;
}

function absorb(term: Term, part: Term): void {
  marked(term, part.mask, part.flags).size += part.size;
}

function marked(term: Term, mask: number, flags: number): Term {
  term.mask |= mask;
  term.flags |= flags;
  return term;
}

/** Something in it is the user's to decide, and not merely unknown: only then can code that uses it need anything. */
export const isTracked = (term: Term | undefined): boolean => term !== undefined && (term.flags & Holds.Open) !== 0;

export function maskOf(terms: readonly Term[] | undefined): number {
  let mask = 0;
  for (const term of terms ?? NO_PARTS) mask |= term.mask;
  return mask;
}

/** The first part: what a wrapper wraps, or what an operation is done to. */
export const inner = (term: Term): Term => (term.parts.length ? term.parts[0]! : term);

export const isReference = ({ kind }: Term): boolean => kind === 'lvalue-reference' || kind === 'rvalue-reference';

export const unreferenced = (term: Term): Term => (isReference(term) ? inner(term) : term);

/** Without reference and `const`. */
export function bare(term: Term): Term {
  const object = unreferenced(term);
  return object.kind === 'const' ? inner(object) : object;
}

/** The user of the template decides what this type is. */
export const isOpen = ({ kind, mask }: Term): boolean => mask !== 0 && (kind === 'parameter' || kind === 'operation');

/** Nothing is known of what it is. */
export const isOpaque = ({ kind }: Term): boolean => kind === 'unknown' || kind === 'parameter' || kind === 'operation';

export const isPointer = ({ kind }: Term): boolean => kind === 'pointer' || kind === 'array';

/** An operation that names a type, and runs nothing. */
export const namesType = ({ action }: Term): boolean =>
  action === 'type' || action === 'apply' || action === 'iterator-trait' || action === 'trait';

export const isConstant = ({ kind, name }: Term): boolean =>
  kind === 'phrase' || (kind === 'parameter' && name.startsWith('value'));

const ARITHMETIC =
  /^((bool|char\w*|wchar_t|short|int|long|signed|unsigned|float|double) ?)+$|^(std::)?(s?size|ptrdiff|u?int\w+)_t$|^std::streamsize$|^arithmetic$/;

export const isArithmetic = (term: Term): boolean => term.kind === 'outside' && ARITHMETIC.test(term.name);

/** A class's own name, inside it, is the same type as its template with its parameters. */
export function isSame(one: Term, other: Term): boolean {
  if (one === other) return true;
  if (!one.entity || !other.entity || templateOf(one.entity) !== templateOf(other.entity)) return false;
  const [left, right] = [one.given ?? one.parts, other.given ?? other.parts];
  return (
    one.outer === other.outer && left.length === right.length && left.every((part, index) => part === right[index])
  );
}

/** What a pointer leads to, through any number of pointers. */
export function pointed(term: Term): Term {
  return isPointer(term) ? pointed(bare(inner(term))) : term;
}

/** A class of the library, as opposed to an enumeration or a pointer to one. */
export const isClass = ({ entity }: Term): boolean => entity?.kind === 'class';

/** An array is passed as a pointer. */
export function decayed(terms: Terms, type: Term): Term {
  return type.kind === 'array' ? terms.wrap('pointer', inner(type)) : type;
}

/** An outside name without its namespaces. */
export const lastWordOf = (name: string): string => name.slice(name.lastIndexOf(':') + 1);
