import { defaultOptions } from '../../../src/config/options.ts';
import { childrenOf, parseExpression, parseStatements, type TreeNode } from '../../../src/cpp/expressions/index.ts';
import { unitOfTexts } from '../../../src/cpp/read-unit.ts';
import { SILENT } from '../../../src/support/reporter.ts';

export function unitOf(source: string) {
  const unit = unitOfTexts({ 'lib.hpp': source }, defaultOptions('/project'), SILENT);
  return { unit, all: { start: 0, end: unit.tokens.length } };
}

export function expressionOf(source: string, values: string[] = []) {
  const { unit, all } = unitOf(source);
  return parseExpression(unit, all, values);
}

export function statementsOf(source: string) {
  const { unit, all } = unitOf(source);
  return parseStatements(unit, all);
}

function labelOf(node: TreeNode): string {
  if (node.kind === 'name' || node.kind === 'named') return node.name.steps.map(({ name }) => name).join('::');
  if (node.kind === 'member') return `${node.arrow ? '->' : '.'}${node.name.steps.at(-1)?.name}`;
  if (node.kind === 'literal') return node.text;
  if (node.kind === 'builtin') return node.name;
  if (node.kind === 'binary' || node.kind === 'prefix') return node.operator;
  if (node.kind === 'postfix' || node.kind === 'fold') return `${node.kind}${node.operator}`;
  if (node.kind === 'variables')
    return `let ${node.variables.map(({ name, bindings }) => bindings?.join('+') ?? name)}`;
  return node.kind === 'if' && node.constexpr ? 'if-constexpr' : node.kind;
}

/** A tree as nested lists. */
export function outline(node: TreeNode): string {
  const children = childrenOf(node).map(outline);
  if (node.kind === 'expression') return children.join();
  return children.length ? `(${labelOf(node)} ${children.join(' ')})` : labelOf(node);
}
