// A build is over before V8 has optimized most of its code. Until then, some everyday forms cost several times what
// their plain equals do, so the bundles get those, and the sources stay readable. No rule may change what code does.
import ts from 'typescript';

interface Context {
  isArray: (node: ts.Node) => boolean;
  /** A node's text, lowered. */
  textOf: (node: ts.Node) => string;
}

type Rule = (node: ts.Node, context: Context) => string | undefined;

/** Each step of an iterator is a call and a new object. */
const loopByIndex: Rule = (node, { isArray, textOf }) => {
  if (!ts.isForOfStatement(node) || node.awaitModifier || !ts.isVariableDeclarationList(node.initializer)) return;
  const { expression, initializer, statement } = node;
  const loop = (array: ts.Node, declaration: string) =>
    `for (let index$ = 0, array$ = ${textOf(array)}; index$ < array$.length; index$++) { ${declaration}; ${textOf(statement)} }`;
  if (isArray(expression)) return loop(expression, `${textOf(initializer)} = array$[index$]`);
  const array = receiverOf(expression, 'entries');
  const pattern = initializer.declarations[0]?.name;
  if (!array || !isArray(array) || !pattern || !ts.isArrayBindingPattern(pattern)) return;
  const [index, item, ...more] = pattern.elements.map((element) => (isPlain(element) ? textOf(element) : ''));
  if (!index || !item || more.length > 0) return;
  return loop(array, `${initializer.getFirstToken()?.getText()} ${index} = index$, ${item} = array$[index$]`);
};

/** `[a, b] = pair` runs an iterator too. */
const destructureByIndex: Rule = (node, { isArray, textOf }) => {
  if (!ts.isArrayBindingPattern(node)) return;
  const { parent, elements } = node;
  if (elements.some((element) => ts.isBindingElement(element) && element.dotDotDotToken)) return;
  if (!isArray((ts.isVariableDeclaration(parent) && parent.initializer) || node)) return;
  const named = elements.flatMap((element, at) => (ts.isBindingElement(element) ? `${at}: ${textOf(element)}` : []));
  return `{ ${named.join(', ')} }`;
};

/** So does each spread in an array but a leading one. */
const spreadByIndex: Rule = (node, { isArray, textOf }) => {
  if (!ts.isArrayLiteralExpression(node) || isAssigned(node)) return;
  const { elements } = node;
  if (!elements.slice(1).some(ts.isSpreadElement) || elements.some(ts.isOmittedExpression)) return;
  if (elements.some((element) => ts.isSpreadElement(element) && !isArray(element.expression))) return;
  return elements.reduce(
    (all, one) => `append$(${all}, ${ts.isSpreadElement(one) ? textOf(one.expression) : `[${textOf(one)}]`})`,
    '[]',
  );
};

/** V8's own `flatMap` leaves compiled code for each item that it adds. */
const flatMapByLoop: Rule = (node, { isArray, textOf }) => {
  const array = receiverOf(node, 'flatMap');
  if (!array || !isArray(array) || !ts.isCallExpression(node) || node.arguments.length !== 1) return;
  return `flatMap$(${textOf(array)}, ${node.arguments.map(textOf).join()})`;
};

/**
 * In Node 20, an object that begins with a spread gets a hidden class of its own for each key that is added, and all
 * code that reads it then misses its caches. One that begins by spreading nothing does not.
 */
const spreadIntoEmpty: Rule = (node, { textOf }) => {
  if (!ts.isObjectLiteralExpression(node) || isAssigned(node)) return;
  const [first] = node.properties;
  return first && ts.isSpreadAssignment(first)
    ? `{ ...nothing$, ${node.properties.map(textOf).join(', ')} }`
    : undefined;
};

const RULES = [loopByIndex, destructureByIndex, spreadByIndex, flatMapByLoop, spreadIntoEmpty];

export function lowered(file: ts.SourceFile, checker: ts.TypeChecker): string {
  const isArrayType = (type: ts.Type): boolean =>
    type.isUnion() ? type.types.every(isArrayType) : checker.isArrayType(type) || checker.isTupleType(type);
  const context: Context = { isArray: (node) => isArrayType(checker.getTypeAtLocation(node)), textOf };

  function textOf(node: ts.Node): string {
    for (const rule of RULES) {
      const text = rule(node, context);
      if (text !== undefined) return text;
    }
    let text = '';
    let copied = node.getStart();
    ts.forEachChild(node, (child) => {
      text += file.text.slice(copied, child.getStart()) + textOf(child);
      copied = child.end;
    });
    return text + file.text.slice(copied, node.end);
  }
  return textOf(file);
}

/** The `a` of `a.method(…)`. */
function receiverOf(node: ts.Node, method: string): ts.Expression | undefined {
  if (!ts.isCallExpression(node) || ts.isOptionalChain(node)) return undefined;
  const callee = node.expression;
  return ts.isPropertyAccessExpression(callee) && callee.name.text === method ? callee.expression : undefined;
}

const isPlain = (element: ts.ArrayBindingElement): boolean =>
  ts.isBindingElement(element) && !element.initializer && !element.dotDotDotToken;

/** It is a pattern, or part of one, though it is written as a literal. */
function isAssigned(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isBinaryExpression(parent))
    return parent.left === node && parent.operatorToken.kind === ts.SyntaxKind.EqualsToken;
  if (ts.isForOfStatement(parent)) return parent.initializer === node;
  const isPart = ts.isArrayLiteralExpression(parent) || ts.isObjectLiteralExpression(parent);
  return (isPart || ts.isPropertyAssignment(parent) || ts.isSpreadElement(parent)) && isAssigned(parent);
}
