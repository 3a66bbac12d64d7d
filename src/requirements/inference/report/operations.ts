import { inner, isArithmetic, isOpen, namesType, type Term, type Terms } from '../../../sema/types/terms.ts';
import type { Need } from '../core/frame.ts';
import type { StudiedParameter } from '../study.ts';
import { givesReference, isAssignment } from '../values/operators.ts';

/** These say something of a result, so the operation that gives it stays. */
const ABOUT_RESULT = /^(convert|cast|test|lvalue|constant|same|recurs)$/;
const MATHS = /^(std::)?(f?abs|sqrt|cbrt|exp|log\w*|pow|a?(sin|cos|tan)h?|floor|ceil|ldexp|min|max)$/;

const steps = ({ action, name }: Term): boolean => action !== 'binary' && (name === '++' || name === '--');
const assigns = ({ action, name }: Term): boolean =>
  action === 'move-assign' || (action === 'binary' && isAssignment(name));
const offsets = ({ action, name }: Term): boolean => action === 'binary' && (name === '+' || name === '-');
const isOperator = ({ action }: Term): boolean => action === 'binary' || action === 'prefix' || action === 'postfix';

export const dereferences = ({ action, name }: Term): boolean =>
  action === 'arrow' || (action === 'prefix' && name === '*');

/** By custom these are integers, and what is computed with them asks nothing more. */
const counts = ({ action, name, parts }: Term): boolean =>
  action === 'type'
    ? /^(size|difference)_type$/.test(name)
    : action !== 'field' && parts.length === 1 && /^(std::)?(size|length)$/.test(name);

/**
 * Reduces a formula to its single operations. A sum of numbers stands for a number, an iterator that was moved for an
 * iterator, and an assignment for its left side.
 */
export class Operations {
  private readonly iterators = new Set<Term>();
  private readonly numbers = new Set<Term>();
  private readonly elements = new Map<Term, Term>();
  private readonly known = new Map<Term, Term>();

  constructor(
    private readonly terms: Terms,
    needed: Iterable<Term>,
    parameters: readonly StudiedParameter[],
  ) {
    // A container's allocator is one for its element.
    for (const { term, allocates } of parameters) {
      const element = parameters.find(({ name }) => name === allocates);
      if (element) this.elements.set(terms.operation('type', 'value_type', [term]), element.term);
    }
    for (const term of needed) {
      let first = inner(term);
      if (dereferences(term)) {
        while (steps(first) || assigns(first) || offsets(first)) first = inner(first);
        this.iterators.add(first);
      } else if (term.action === 'binary' && /^[-+*/%&|^]$/.test(term.name)) {
        const [only, ...others] = new Set(term.parts.filter((part) => !isArithmetic(part)));
        // The difference of two points in time is no point in time.
        const isClosed = term.name !== '-' && (term.name !== '+' || first === term.parts[1]);
        if (only && !others.length && isClosed && isOpen(only) && !isOperator(only)) this.numbers.add(only);
      }
    }
  }

  /** To assign a sum takes a move, and no copy. */
  needed({ term, operands: [, source] }: Need): Term {
    const single = this.single(term);
    if (single.action !== 'binary' || single.name !== '=' || single.parts[0] !== single.parts[1] || !source)
      return single;
    const isCopied = source.category === 'lvalue' || givesReference(source.type) || assigns(source.type);
    return isCopied && !source.moved ? single : this.terms.operation('move-assign', '=', single.parts);
  }

  /** The operation, with what each operand stands for in its place. */
  private single(term: Term): Term {
    const { kind, action, name, parts, given } = term;
    if (kind !== 'operation' || !action || !term.mask || term.size <= parts.length + 1) return term;
    let single = this.known.get(term);
    if (!single) {
      const operands = parts.map((part) => {
        const operand = this.elements.get(part) ?? this.single(part);
        if (ABOUT_RESULT.test(action) && operand.mask) return operand;
        return isOperator(term) && counts(operand) ? this.terms.size : this.standsFor(operand);
      });
      this.known.set(term, (single = this.terms.operation(action, name, operands, given)));
    }
    return single;
  }

  private standsFor(term: Term): Term {
    if (term.kind !== 'operation' || namesType(term)) return term;
    const { action, name, parts } = term;
    const first = inner(term);
    if (!term.mask && isOperator(term)) return parts.find(isArithmetic) ?? term;
    if (assigns(term) || action === 'construct' || (action === 'prefix' && steps(term))) return first;
    const [only, ...others] = new Set(parts.filter((part) => !isArithmetic(part)));
    if (offsets(term) && this.iterators.has(first))
      return name === '-' && parts[1] === first ? this.terms.outside('std::ptrdiff_t') : first;
    const computes = isOperator(term) ? /^([-+*/%&|^~]|<<|>>)$/.test(name) && !dereferences(term) : MATHS.test(name);
    if (only && !others.length && computes && this.numbers.has(only)) return only;
    // Each link of `out << a << b` is the stream again.
    return action === 'binary' && (name === '<<' || name === '>>') && isOpen(first) ? first : term;
  }
}
