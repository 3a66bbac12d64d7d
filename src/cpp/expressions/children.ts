import type { Expression, Name, Requirement, Statement, TemplateArgument, TypeNode, Variable } from './tree.ts';

export type TreeNode = Expression | Statement | TypeNode | Requirement;

/** The nodes right below one, in the order written, those in types and template arguments included. */
export function childrenOf(node: TreeNode): TreeNode[] {
  return partsOf(node).filter((part) => part !== undefined);
}

const inArgument = (argument: TemplateArgument): TreeNode => ('type' in argument ? argument.type : argument.value);

function inName(name: Name | undefined): (TreeNode | undefined)[] {
  return name ? [name.root, ...name.steps.flatMap((step) => step.arguments?.map(inArgument) ?? [])] : [];
}

function inVariable(variable: Variable | undefined): TreeNode[] {
  return variable ? [variable.type, ...(variable.initializer?.values ?? [])] : [];
}

function partsOf(node: TreeNode): (TreeNode | undefined)[] {
  switch (node.kind) {
    case 'name':
    case 'named':
    case 'using':
      return inName(node.name);
    case 'member':
      return [node.object, ...inName(node.name)];
    case 'call':
    case 'subscript':
      return [node.callee, ...node.arguments];
    case 'construct':
      return [node.type, ...node.initializer.values];
    case 'new':
      return [...node.placement, node.type, ...(node.initializer?.values ?? [])];
    case 'cast':
      return [node.type, node.operand];
    case 'prefix':
    case 'postfix':
    case 'decltype':
      return [node.operand];
    case 'binary':
      return [node.left, node.right];
    case 'conditional':
      return [node.condition, node.whenTrue, node.whenFalse];
    case 'braces':
    case 'comma':
      return node.items;
    case 'fold':
      return node.operands;
    case 'expansion':
      return [node.pattern];
    case 'query':
      return [node.operand && inArgument(node.operand)];
    case 'requires':
      return [...node.parameters.flatMap(inVariable), ...node.requirements];
    case 'lambda':
      return [...[...node.captures, ...node.parameters].flatMap(inVariable), node.returns, node.body];
    case 'valid':
      return [node.expression, ...inName(node.constraint)];
    case 'holds':
    case 'expression':
      return [node.expression];
    case 'names-type':
    case 'alias':
      return [node.type];
    case 'block':
      return node.statements;
    case 'variables':
      return node.variables.flatMap(inVariable);
    case 'assert':
      return [node.condition];
    case 'return':
      return [node.value];
    case 'if':
      return [node.setup, node.condition, node.whenTrue, node.whenFalse];
    case 'loop':
    case 'switch':
      return [node.setup, node.condition, node.step, node.body];
    case 'range-for':
      return [node.setup, node.variable.type, node.range, node.body];
    case 'try':
      return [node.body, ...node.handlers.flatMap((handler) => [...inVariable(handler.variable), handler.body])];
    default:
      return 'of' in node ? [node.of] : [];
  }
}
