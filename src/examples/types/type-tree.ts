import type { TypeTree } from '../../model/example.ts';
import { argumentsOf, inline, piecesOf, templateNameOf, type Pieces } from './pieces.ts';

/** The names that the standard's function objects and expression-template libraries give to operators. */
const OPERATORS: Record<string, string> = {
  plus: '+',
  minus: '-',
  multiplies: '*',
  divides: '/',
  modulus: '%',
  negate: '-',
  shift_left: '<<',
  shift_right: '>>',
  less: '<',
  greater: '>',
  less_equal: '<=',
  greater_equal: '>=',
  equal_to: '==',
  not_equal_to: '!=',
  logical_and: '&&',
  logical_or: '||',
  logical_not: '!',
  bitwise_and: '&',
  bitwise_or: '|',
  bitwise_xor: '^',
  complement: '~',
  assign: '=',
  subscript: '[]',
  function: '()',
};

const BY_REFERENCE = ' (by reference)';

/** A standard template is a leaf, unless it is a list of types itself. */
const STANDARD_LEAF = /^std::(?!(tuple|pair|variant)$)/;

/** An expression template's node is `node<tag::plus, operands<...>>`, perhaps inside wrappers. */
function expressionIn(type: Pieces): { tag: string; operands: Pieces[] } | undefined {
  const [first, second] = argumentsOf(type) ?? [];
  if (!first) return undefined;
  const tag = /(?:^|::)tags?::(\w+)$/.exec(inline(first))?.[1];
  const operands = second && argumentsOf(second);
  if (tag && operands) return { tag, operands };
  return second ? undefined : expressionIn(first);
}

/** A type's templates as a tree. An expression template shows as its operators and terminals. */
export function typeTreeOf(type: string, idOf: (name: string) => string | undefined): TypeTree {
  const named = (label: string, name: string, children: TypeTree[]): TypeTree => {
    const id = idOf(name);
    return id ? { label, id, children } : { label, children };
  };
  /** An operand may be a class that derives from a terminal, which its name does not show. */
  const operandOf = (pieces: Pieces): TypeTree => {
    if (expressionIn(pieces)) return treeOf(pieces);
    return named(inline(pieces).replace(/&$/, BY_REFERENCE), templateNameOf(pieces), []);
  };
  const treeOf = (pieces: Pieces, isRoot = false): TypeTree => {
    const text = inline(pieces);
    const expression = expressionIn(pieces);
    if (expression) {
      const { tag, operands } = expression;
      const held = text.endsWith('&') ? BY_REFERENCE : '';
      if (tag === 'terminal') return { label: `terminal ${operands.map(inline).join(', ')}${held}`, children: [] };
      const label = Object.hasOwn(OPERATORS, tag) ? `${tag} ${OPERATORS[tag]}` : tag;
      return { label: label + held, children: operands.map(operandOf) };
    }
    const name = templateNameOf(pieces);
    const items = argumentsOf(pieces);
    if (!items?.length || (!isRoot && STANDARD_LEAF.test(name))) return named(text, name, []);
    const label = text.slice(0, text.indexOf(name) + name.length) + text.slice(text.lastIndexOf('>') + 1);
    const children = items.map((item) => treeOf(item));
    return named(label, name, children);
  };
  return treeOf(piecesOf(type), true);
}
