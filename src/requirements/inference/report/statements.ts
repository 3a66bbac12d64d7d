import { inner, isOpen, namesType, type Term } from '../../../sema/types/terms.ts';
import type { Need } from '../core/frame.ts';
import { spellExpression, spellType, spellValue, type Naming } from './spelling.ts';

const SAYS_OF_OPERAND = new Set([
  'convert',
  'cast',
  'test',
  'lvalue',
  'constant',
  'copy',
  'move',
  'move-assign',
  'base',
  'recurs',
  'models',
]);

/** The term that a need's row is about. What is asked of a result or a nested type belongs to the row that names it. */
export function topicOf(term: Term): Term {
  const { action, name, parts } = term;
  const first = inner(term);
  if (action === 'same') return parts.findLast(({ kind }) => kind === 'operation') ?? term;
  const isOwnMember =
    action === 'construct' ? parts.length === 1 : action === 'binary' && name === '=' && first === parts[1];
  const saysOfOperand = isOwnMember || SAYS_OF_OPERAND.has(action ?? '');
  return saysOfOperand && isOpen(first) && first.kind === 'operation' ? first : term;
}

/** What can be copied can be moved, and what converts to `bool` can be tested. */
export function isImpliedBy(weaker: Term, stronger: Term): boolean {
  if (inner(weaker) !== inner(stronger)) return false;
  if (weaker.action === 'move') return stronger.action === 'copy';
  if (weaker.action === 'test') return stronger.action === 'convert' && stronger.parts[1]?.name === 'bool';
  if (weaker.action === 'cast') return stronger.action === 'convert' && stronger.parts[1] === weaker.parts[1];
  return (
    weaker.action === 'move-assign' &&
    stronger.action === 'binary' &&
    stronger.name === '=' &&
    stronger.parts[1] === weaker.parts[1]
  );
}

/** The left column of a row. */
export function expressionOf(topic: Term, naming: Naming, need?: Need): string {
  const first = inner(topic);
  const second = topic.parts[1] ?? first;
  const type = (term: Term): string => spellType(term, naming).replace(/^typename /, '');
  const value = (): string => spellValue(first, naming);
  switch (topic.action) {
    case 'copy':
      return `${type(first)}(${value()})`;
    case 'move':
      return `${type(first)}(std::move(${value()}))`;
    case 'convert':
    case 'cast':
      return `${type(second)}(${value()})`;
    case 'test':
      return `bool(${value()})`;
    case 'same':
      return `std::is_same_v<${type(first)}, ${type(second)}>`;
    case 'iterate':
      return `for (auto&& ${naming.nickname?.(topic, 0) ?? 'element'} : ${value()})`;
    case 'unpack': {
      const names = Array.from({ length: Number(topic.name.split('/')[1]) }, (_, index) => `part${index + 1}`);
      return `auto&& [${names.join(', ')}] = ${value()}`;
    }
    case 'hash':
      return `std::hash<${spellType(first, naming)}>{}(${value()})`;
    case 'base':
      return `struct derived : ${type(first)} {}`;
    case 'derived':
      return `struct ${type(first)} : ${type(second)}`;
    case 'models':
    case 'assert':
    case 'constant':
    case 'lvalue':
      return spellType(first, naming);
    default:
      return namesType(topic)
        ? spellType(topic, naming)
        : spellExpression(topic, naming, need?.term === topic ? need.operands : []);
  }
}

/** The right column: what the need says of its topic, if anything. */
export function resultOf(term: Term, topic: Term, naming: Naming): string | undefined {
  const first = inner(term);
  const second = term.parts[1] ?? first;
  const type = (part: Term): string => spellType(part, naming);
  switch (term.action) {
    case 'convert':
      return isOpen(first) ? `convertible to ${type(second)}` : `implicitly constructible from ${type(first)}`;
    case 'cast':
      return `explicitly convertible to ${type(second)}`;
    case 'test':
      return 'usable as a condition';
    case 'models':
      return term.name;
    case 'recurs':
      return `passed back in as ${type(second)}, so all of this applies to it too`;
    case 'lvalue':
      return 'an lvalue';
    case 'constant':
      return 'a constant expression';
    case 'same':
      return topic === term
        ? 'true'
        : `of the same type as ${spellValue(topic === first ? second : first, { ...naming, nickname: undefined })}`;
    case 'copy':
      return 'copy constructible';
    case 'move':
      return 'move constructible';
    case 'move-assign':
      return 'move assignable';
    case 'binary':
      return term.name === '=' && first === second ? 'copy assignable' : undefined;
    case 'construct':
      return term.parts.length === 1 ? 'default constructible' : undefined;
    case 'base':
      return 'usable as a base class';
    case 'derived':
      return `derived from ${type(second)}`;
    case 'assert':
      return 'true';
    case 'type':
    case 'iterator-trait':
    case 'trait':
    case 'apply':
      return 'a type';
    case 'method':
    case 'free':
    case 'outside':
      return naming.nickname?.(term, 0)?.replace(/^/, 'an iterator ');
    default:
      return undefined;
  }
}
