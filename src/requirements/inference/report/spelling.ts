import { FUNCTION_TYPE, inner, isConstant, isOpen, namesType, SLOT, type Term } from '../../../sema/types/terms.ts';
import type { Value } from '../../../sema/types/values.ts';

/** What to call each parameter, and the values of its type. */
export interface Naming {
  type(parameter: Term): string;
  /** `which` tells apart the values of one type. */
  value(parameter: Term, which: number): string;
  /** Which value a variable of this name is, in a term that starts from its type; or -1. */
  whichIs?(name: string, term: Term): number;
  /** A short name for a result that other rows speak of: an iterator, or an element of a range. */
  nickname?(result: Term, which: number): string | undefined;
  /** Lets an archetype put its own types in place of any term. */
  instead?(term: Term): string | undefined;
  qualified?: boolean;
}

export function spellType(term: Term, naming: Naming): string {
  const instead = naming.instead?.(term);
  if (instead !== undefined) return instead;
  const of = (): string => spellType(inner(term), naming);
  switch (term.kind) {
    case 'parameter':
      return naming.type(term);
    case 'const':
      return inner(term).kind === 'pointer' ? `${of()} const` : `const ${of()}`;
    case 'pointer':
    case 'array':
      return `${of()}*`;
    case 'lvalue-reference':
      return `${of()}&`;
    case 'rvalue-reference':
      return `${of()}&&`;
    case 'pack':
      return term.parts.map((part) => spellType(part, naming)).join(', ');
    case 'phrase': {
      let slot = 0;
      const fill = (_: string, scope = ''): string => {
        const part = term.parts[slot++];
        const text = part ? spellType(part, naming) : '';
        return scope ? text.replace(/^typename /, '') + scope : text;
      };
      return term.name.replace(new RegExp(`${SLOT}(::)?`, 'g'), fill);
    }
    case 'outside':
      if (term.name === FUNCTION_TYPE) return `${of()}(${spellArguments(term.parts.slice(1), naming).slice(1, -1)})`;
      return (
        term.name +
        (term.parts.length || /^std::(less|greater|plus|equal_to)$/.test(term.name)
          ? spellArguments(term.parts, naming)
          : '')
      );
    case 'class':
      return spellClass(term, naming);
    case 'operation':
      return isType(term) ? spellNamedType(term, naming) : `decltype(${spellValue(term, naming)})`;
    default:
      return term.kind === 'closure' ? 'lambda' : '…';
  }
}

function spellArguments(given: readonly Term[] | undefined, naming: Naming): string {
  const spell = (term: Term): string =>
    spellType(term, naming) + (term.kind === 'parameter' && term.name.endsWith('...') && !naming.instead ? '...' : '');
  return given ? `<${given.map(spell).join(', ')}>` : '';
}

function spellClass({ entity, name, parts, given, outer }: Term, naming: Naming): string {
  const own = naming.qualified && !outer ? entity?.symbol.qualifiedName : entity?.name;
  const written = given ?? (entity?.declaration.template && !name ? parts : undefined);
  return `${outer ? `${spellType(outer, naming)}::` : ''}${own ?? ''}${spellArguments(written, naming)}`;
}

const isType = (operation: Term): boolean => namesType(operation) || !operation.parts.length;

/** A type as it stands before `::`. */
const spellScope = (term: Term, naming: Naming): string => spellType(term, naming).replace(/^typename /, '');

function spellNamedType(term: Term, naming: Naming): string {
  const { action, name, given } = term;
  if (action === 'outside') return name + spellArguments(given, naming);
  const owner = spellScope(inner(term), naming);
  if (action === 'apply') return owner + spellArguments(given, naming);
  if (action === 'iterator-trait') return `typename std::iterator_traits<${spellType(inner(term), naming)}>::${name}`;
  return `typename ${owner}::${given ? 'template ' : ''}${name}${spellArguments(given, naming)}`;
}

/** A value of the type. One of a fixed type reads as that type. */
export function spellValue(term: Term, naming: Naming, which = 0): string {
  if (term.kind === 'pack') return `${spellValue(inner(term), naming)}...`;
  if (term.kind === 'parameter' && !isConstant(term)) return naming.value(term, which);
  if (term.kind !== 'operation' || (!term.mask && isType(term))) return spellType(term, naming);
  if (!isType(term)) return naming.nickname?.(term, which) ?? spellExpression(term, naming, [], which);
  const isElement = term.action === 'iterator-trait' && term.name === 'value_type';
  return `declval<${isElement ? `std::iter_value_t<${spellType(inner(term), naming)}>` : spellScope(term, naming)}>()`;
}

/** How tightly an expression holds together: postfix forms most, binary ones least. */
function tightness({ action }: Term): number {
  if (action === 'binary' || action === 'move-assign') return 0;
  return action === 'prefix' || action === 'iterate' || action === 'arrow' ? 1 : 2;
}

/** Keeps two operands of one type apart, and in the order of the line that has them. */
function whichOperand({ parts }: Term, naming: Naming, operands: readonly Value[], index: number): number {
  const named = (at: number): number => {
    const origin = operands[at]?.origin;
    return (origin && naming.whichIs?.(origin.name, parts[at]!)) ?? -1;
  };
  const twin = parts.findIndex((part, at) => part === parts[index] && at !== index);
  const [own, other] = [named(index), twin < 0 ? -1 : named(twin)];
  if (twin < 0 || own !== other) return own >= 0 ? own : Number(other === 0);
  const [mine, theirs] = [operands[index]?.origin?.position ?? 0, operands[twin]?.origin?.position ?? 0];
  const areKnown = operands[index]?.origin && operands[twin]?.origin && mine !== theirs;
  return Number(areKnown ? mine > theirs : index > twin);
}

/** `operands` lets literals, moves and names read as they were written. `which` is the value that it starts from. */
export function spellExpression(term: Term, naming: Naming, operands: readonly Value[] = [], which = 0): string {
  const { action, name, parts, given } = term;
  const first = inner(term);
  const operand = (index: number, least: number): string => {
    const part = parts[index] ?? first;
    const inherited = index ? 0 : which;
    const text = spellValue(
      part,
      naming,
      which && part === first ? inherited : whichOperand(term, naming, operands, index),
    );
    if (operands[index]?.moved && isOpen(part) && action !== 'move-assign') return `std::move(${text})`;
    return tightness(part) < least && /\W/.test(text) ? `(${text})` : text;
  };
  const list = (from: number): string =>
    parts
      .slice(from)
      .map((_, index) => operand(from + index, 0))
      .join(', ');
  const named = name + spellArguments(given, naming);
  const member = (): string =>
    first.action === 'arrow' ? `${spellValue(inner(first), naming)}->${named}` : `${operand(0, 2)}.${named}`;
  const side = (index: number): string => {
    const text = operands[index]?.text;
    return text && text.length < 8 ? text : operand(index, name === '=' ? 0 : 1);
  };
  switch (action) {
    case 'method':
      return `${member()}(${list(1)})`;
    case 'field':
      return member();
    case 'static-method':
      return `${spellScope(first, naming)}::${named}(${list(1)})`;
    case 'static-field':
      return `${spellScope(first, naming)}::${named}`;
    case 'free':
    case 'outside':
      return parts.length ? `${named}(${list(0)})` : named;
    case 'call':
      return `${operand(0, 2)}(${list(1)})`;
    case 'subscript':
      return `${operand(0, 2)}[${list(1)}]`;
    case 'arrow':
      return `*${operand(0, 2)}.operator->()`;
    case 'prefix':
      return name + operand(0, 1);
    case 'postfix':
      return operand(0, 2) + name;
    case 'binary':
      return `${side(0)} ${name} ${side(1)}`;
    case 'move-assign':
      return `${operand(0, 1)} = std::move(${operand(1, 0)})`;
    case 'iterate':
      return `*begin(${operand(0, 0)})`;
    case 'unpack':
      return `get<${parseInt(name)}>(${operand(0, 0)})`;
    case 'construct':
      return `${spellScope(first, naming)}(${list(1)})`;
    default:
      return '…';
  }
}
