import {
  bare,
  inner,
  isArithmetic,
  isOpen,
  isPointer,
  isReference,
  type Term,
  type Terms,
} from '../../sema/types/terms.ts';
import { grouped } from '../../support/grouped.ts';
import type { Need } from '../inference/core/frame.ts';
import { isAssignment, isComparison, isText } from '../inference/values/operators.ts';
import { isFree, isRemark, operandOf, Solution } from './solution.ts';

const MOST_ROUNDS = 12;
const BY_NAME = new Map(Object.entries({ difference_type: 'std::ptrdiff_t', size_type: 'std::size_t' }));

/** An operator that changes its operand, and by custom gives it back. */
export const mutates = ({ action, name }: Term): boolean =>
  action === 'move-assign' || (action === 'binary' ? isAssignment(name) : name === '++' || name === '--');

const computes = ({ action, name }: Term): boolean =>
  (action === 'binary' && /^[-+*/%]$/.test(name)) || (action === 'prefix' && /^[-+~]$/.test(name));

/** Chooses as few types as the needs allow. What must be comes first; then each choice is taken only where free. */
export function solve(terms: Terms, needs: Need[]): Solution {
  const solution = new Solution(terms, needs);
  for (const { term } of needs) if (term.action === 'same' || term.action === 'recurs') equate(solution, term);
  for (const { term } of needs) followCustom(solution, term);
  const choices = [joinEqualOperations, chooseIterators, continueChains, chooseBuiltins, takeTargets, closeArithmetic];
  for (let round = 0, next = 0; next < choices.length && round < MOST_ROUNDS * choices.length; round++) {
    const before = solution.changes;
    choices[next]!(solution);
    next = solution.changes > before ? 0 : next + 1;
  }
  return solution;
}

function equate(solution: Solution, term: Term): void {
  const [one, other] = [operandOf(term, 0), operandOf(term, 1)];
  if (isReference(other) && isFree(one))
    solution.references.set(one, inner(other).kind === 'const' ? 'const' : 'mutable');
  solution.unite(bare(one), bare(other));
}

function followCustom(solution: Solution, term: Term): void {
  const { terms, references } = solution;
  const first = operandOf(term, 0);
  const fixed = term.action === 'type' ? BY_NAME.get(term.name) : undefined;
  if (fixed) solution.unite(term, terms.outside(fixed));
  else if (term.action === 'lvalue' || (term.action === 'convert' && isReference(operandOf(term, 1))))
    references.set(first, 'mutable');
  else if (term.action === 'construct') solution.unite(term, first);
  else if (term.action === 'method' && /^c?r?end$/.test(term.name) && term.parts.length === 1)
    solution.unite(term, terms.operation('method', term.name.replace('end', 'begin'), term.parts));
  else if (mutates(term)) {
    solution.unite(term, first);
    if (term.action !== 'postfix') references.set(term, 'mutable');
  }
}

function joinEqualOperations(solution: Solution): void {
  const seen = new Map<string, Term>();
  for (const { term } of solution.needs) {
    if (isRemark(term)) continue;
    const signature = solution.signatureOf(term);
    const earlier = seen.get(signature);
    if (earlier) solution.unite(earlier, term);
    else seen.set(signature, term);
    const result = builtinResult(solution, term);
    if (result) solution.unite(term, result);
  }
}

/** What an operator gives once its operands have turned out to be numbers or pointers. */
function builtinResult(solution: Solution, term: Term): Term | undefined {
  const [left, right] = [solution.operand(term, 0), solution.operand(term, term.parts.length - 1)];
  if (isPointer(left) && (term.name === '*' || term.action === 'subscript' || term.action === 'arrow'))
    return bare(inner(left));
  if (!/^(binary|prefix|postfix)$/.test(term.action ?? '')) return undefined;
  if (![left, right].every((operand) => isArithmetic(operand) || isPointer(operand))) return undefined;
  return isComparison(term.name) ? solution.terms.bool : left;
}

/** Gives `std::iterator_traits` what it looks for. */
function chooseIterators(solution: Solution): void {
  const { terms, needs } = solution;
  for (const { term } of needs) {
    if (term.action !== 'builtin') continue;
    const iterator = solution.operand(term, 0);
    const own = needs.map((need) => need.term).filter((one) => solution.operand(one, 0) === iterator);
    const nested = (name: string): Term => terms.operation('type', name, term.parts);
    const jumps = own.some(
      ({ action, name }) => action === 'subscript' || (action === 'binary' && /^[-+]=?$/.test(name)),
    );
    const kind = jumps ? 'random_access' : own.some(({ name }) => name === '--') ? 'bidirectional' : 'forward';
    const element = nested('value_type');
    solution.unite(nested('iterator_category'), terms.outside(`std::${kind}_iterator_tag`));
    solution.unite(nested('pointer'), terms.wrap('pointer', element));
    solution.unite(nested('reference'), element);
    for (const one of own) if (one.action === 'prefix' && one.name === '*') solution.unite(one, element);
  }
}

/** The needs that each open type must serve itself: those where it is more than an argument. */
function demandsOf(solution: Solution): Map<Term, Need[]> {
  const isDemand = ({ term }: Need): boolean =>
    !/^(same|recurs|lvalue|nothrow|discard|keep|builtin|trait)$/.test(term.action ?? '');
  return grouped(solution.needs.filter(isDemand), ({ term }) => providerOf(solution, term));
}

/** The type in which the declaration for a need stands. */
export function providerOf(solution: Solution, term: Term): Term {
  const operands = term.parts.map((_, index) => solution.operand(term, index));
  if (term.action === 'free')
    operands.push(...operands.filter(isPointer).map((pointer) => solution.operand(pointer, 0)));
  const anyOperand = term.action === 'free' || term.action === 'binary' || term.action === 'convert';
  return (anyOperand ? operands.find(isOpen) : undefined) ?? operands[0] ?? term;
}

/** In `out << a << b` and `(a - b) * t`, the first result is of the type that the chain began with. */
function continueChains(solution: Solution): void {
  const terms = solution.needs.map(({ term }) => term);
  const iterators = new Set(
    terms.filter(({ action, name }) => action === 'prefix' && name === '*').map((term) => solution.operand(term, 0)),
  );
  for (const term of terms) {
    const [link, next] = [operandOf(term, 0), solution.operand(term, 1)];
    if (term.action !== 'binary') continue;
    const start = solution.operand(link, 0);
    const joinsText = term.name === '+' && [solution.find(link), next].some(isText);
    if (joinsText) {
      for (const part of [link, next, term])
        if (isFree(solution.find(part))) solution.unite(part, solution.terms.outside('std::string'));
    }
    if (link.action !== 'binary' || !isFree(solution.find(link)) || !isOpen(start) || isFree(start)) continue;
    const streams = link.name === term.name && /^(<<|>>|&)$/.test(term.name);
    if (streams) solution.references.set(link, 'mutable');
    if (streams || (computes(link) && computes(term) && !iterators.has(start))) solution.unite(link, start);
  }
}

/** A result that is only tested, converted to numbers and computed with, is a number. */
function chooseBuiltins(solution: Solution): void {
  const { terms } = solution;
  const demands = demandsOf(solution);
  const isNumeric = (type: Term, depth: number): boolean =>
    isArithmetic(type) ||
    (isFree(type) && depth < 6 && (demands.get(type) ?? []).every(({ term }) => suitsNumber(term, type, depth + 1)));
  const suitsNumber = (term: Term, type: Term, depth: number): boolean => {
    const others = term.parts.map((_, index) => solution.operand(term, index)).filter((other) => other !== type);
    if (/^(test|constant|copy|move)$/.test(term.action ?? '')) return true;
    if (term.action === 'convert' || term.action === 'cast') return others.every(isArithmetic);
    if (term.action === 'prefix' || term.action === 'postfix') return term.name !== '*' && term.name.length === 1;
    if (
      term.action !== 'binary' ||
      (isAssignment(term.name) && solution.operand(term, 0) === type && inner(term).action !== 'field')
    )
      return false;
    return (
      others.every((other) => isNumeric(other, depth) || /stream$/.test(other.name)) &&
      (isAssignment(term.name) || /^(<<|>>)$/.test(term.name) || isNumeric(solution.find(term), depth))
    );
  };
  for (const [type, own] of demands) {
    if (!isFree(type) || solution.find(type) !== type || !isNumeric(type, 0)) continue;
    const met = own
      .flatMap(({ term }) => [
        ...term.parts.map((_, index) => solution.operand(term, index)),
        ...(computes(term) ? [solution.find(term)] : []),
      ])
      .filter(isArithmetic);
    const has = (action: string): boolean => own.some(({ term }) => term.action === action);
    const fallback = has('test') && !has('binary') ? terms.bool : has('constant') ? terms.int : undefined;
    const number = met.find((one) => one !== terms.bool) ?? met[0] ?? fallback;
    if (number)
      solution.unite(type, type.name === 'size' && number !== terms.bool && !has('constant') ? terms.size : number);
  }
}

/** A result that only has to become some type, is that type. */
function takeTargets(solution: Solution): void {
  const demands = demandsOf(solution);
  for (const { term } of solution.needs) {
    const isCopy =
      (term.action === 'binary' && term.name === '=') || (term.action === 'construct' && term.parts.length === 2);
    if (term.action !== 'convert' && term.action !== 'cast' && !isCopy) continue;
    const [from, to] = isCopy
      ? [solution.operand(term, 1), solution.operand(term, 0)]
      : [solution.operand(term, 0), solution.operand(term, 1)];
    if (!isCopy && isFree(to)) solution.unite(from, to);
    if (
      !isFree(from) ||
      (isCopy && (isFree(to) || !isOpen(to) || /^(\*|iterate)$/.test(from.name || (from.action ?? ''))))
    )
      continue;
    const others = (demands.get(from) ?? []).filter(
      (need) =>
        !/^(copy|move)$/.test(need.term.action ?? '') &&
        !(need.term.action === 'convert' && solution.operand(need.term, 1) === to) &&
        need.term !== term,
    );
    if (!others.length || (isOpen(to) && (to.kind === 'operation' || /^(binary|prefix)$/.test(from.action ?? ''))))
      solution.unite(from, to);
  }
}

/** The sum of two values is of their type, unless something says otherwise. */
function closeArithmetic(solution: Solution): void {
  const demands = demandsOf(solution);
  for (const { term } of solution.needs) {
    const result = solution.find(term);
    if (!computes(term) || !isFree(result)) continue;
    const converts = demands.get(result)?.some((need) => /^(convert|cast|test)$/.test(need.term.action ?? ''));
    if (!converts) solution.unite(result, providerOf(solution, term));
  }
}
