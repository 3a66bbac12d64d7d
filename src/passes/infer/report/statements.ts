import type { Need } from '../core/frame.ts';
import { inner, isOpen, namesType, type Term } from '../core/terms.ts';
import { spellExpression, spellType, spellValue, type Naming } from './spelling.ts';

/** The term that a need's row is about. A conversion or a test of a result belongs to the row of that result. */
export function topicOf({ term }: Need): Term {
  const first = inner(term);
  switch (term.action) {
    case 'convert':
    case 'cast':
    case 'test':
    case 'lvalue':
    case 'constant':
      return isOpen(first) && first.kind === 'operation' && !namesType(first) ? first : term;
    case 'same':
      return term.parts.findLast(({ kind }) => kind === 'operation') ?? term;
    default:
      return term;
  }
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
      return `for (auto&& element : ${value()})`;
    case 'unpack': {
      const names = Array.from({ length: Number(topic.name.split('/')[1]) }, (_, index) => `part${index + 1}`);
      return `auto&& [${names.join(', ')}] = ${value()}`;
    }
    case 'arrow':
      return `${value()}.operator->()`;
    case 'base':
      return `struct derived : ${type(first)} {}`;
    case 'derived':
      return `std::is_base_of_v<${type(second)}, ${type(first)}>`;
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
export function resultOf({ term }: Need, topic: Term, naming: Naming): string | undefined {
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
    case 'lvalue':
      return 'an lvalue';
    case 'constant':
      return 'a constant expression';
    case 'same':
      return topic === term ? 'true' : `of the same type as ${spellValue(topic === first ? second : first, naming)}`;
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
    default:
      return undefined;
  }
}
