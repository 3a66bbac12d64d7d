import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { placeOf } from '../../../src/cpp/places.ts';
import { References } from '../../../src/graphs/dependencies/references.ts';
import type { Entity, Library } from '../../../src/sema/library.ts';

const NODE = /^([|` -]*)(\w+|<<<NULL>>>)(?: (0x\w+))?(?: parent (0x\w+))?(?: prev 0x\w+)? ?(.*)$/;
const DECLARED =
  /^<.*?> (?:<[a-z ]+>|[^ <>]*)(?::\d+)+ ?((?:(?:implicit|used|referenced|constexpr|consteval|friend\w*) )*)(.*)$/;
const FUNCTION = /^(Function|CXXMethod|CXXConstructor|CXXDestructor|CXXConversion)Decl$/;
const CLASS = /^(CXXRecord|ClassTemplateSpecialization|ClassTemplatePartialSpecialization)Decl$/;
const NOT_EVALUATED = /^(UnaryExprOrTypeTraitExpr|CXXNoexceptExpr|RequiresExpr|ParmVarDecl|CXXDefaultArgExpr)$/;
const CALL = /^(CallExpr|CXXMemberCallExpr|CXXOperatorCallExpr|UserDefinedLiteral)$/;

const withoutArguments = (name: string) => {
  if (name.startsWith('operator')) return name;
  while (/<[^<>]*>/.test(name)) name = name.replace(/<[^<>]*>/g, '');
  return name;
};

/**
 * For each function in a namespace whose body Clang has compiled, by `name@line`, the qualified names of the functions
 * that the body calls. Those of a template are the union over its instantiations.
 */
export async function clangCalls(args: string[], namespace: string) {
  const flags = ['-std=c++20', '-w', '-fsyntax-only', '-fno-color-diagnostics', '-Xclang', '-ast-dump'];
  const clang = spawn('clang++-19', [...flags, '-Xclang', `-ast-dump-filter=${namespace}`, ...args]);
  let errors = '';
  clang.stderr.on('data', (text) => (errors += text));
  const closed = once(clang, 'close');

  const scopes = new Map();
  /** Functions by address, and constructors by class and type, since a construction does not give the address. */
  const names = new Map();
  const bodies = [];
  const stack = [];
  let line = 0;
  for await (const text of createInterface({ input: clang.stdout })) {
    for (const [, number] of text.replace(/'[^']*'/g, '').matchAll(/[^ <:]:(\d+):\d+/g)) line = Number(number);
    const [, indent, kind, address, parent, rest] = NODE.exec(text) ?? [];
    if (!kind) continue;
    while (stack.length && stack.at(-1).depth >= indent.length) stack.pop();
    const above = stack.at(-1) ?? { scope: '' };
    const node = {
      depth: indent.length,
      kind,
      scope: above.scope,
      body: above.body,
      pattern: above.pattern,
      children: 0,
    };
    node.isCallee =
      above.children++ === 0 &&
      (CALL.test(above.kind) || (above.isCallee && /^(ImplicitCast|Paren)Expr$/.test(above.kind)));
    stack.push(node);
    if (NOT_EVALUATED.test(kind)) node.body = undefined;

    if (kind.endsWith('Decl') && !above.body) {
      const [, marks = '', tail = ''] = DECLARED.exec(rest) ?? [];
      const owner = scopes.get(parent) ?? { scope: above.scope, pattern: above.pattern };
      if (/^(Class|Function)TemplateDecl$/.test(kind)) node.awaitsPattern = true;
      const isPattern = above.awaitsPattern && (FUNCTION.test(kind) || kind === 'CXXRecordDecl');
      if (isPattern) above.awaitsPattern = false;
      node.pattern = owner.pattern || above.pattern || isPattern || kind.includes('Partial');
      const inside = (name) => (name ? `${owner.scope}${name}::` : owner.scope);
      if (kind === 'NamespaceDecl') node.scope = inside(/\binline\b/.test(tail) ? '' : tail.split(' ')[0]);
      if (CLASS.test(kind)) node.scope = inside(/^(?:struct|class|union) (?!definition)(\w+)/.exec(tail)?.[1]);
      if (kind === 'NamespaceDecl' || CLASS.test(kind)) scopes.set(address, node);
      if (!FUNCTION.test(kind) || marks.includes('implicit')) continue;
      const [, spelled, type, after] = /^(.*?) '([^']*)'(.*)$/.exec(tail) ?? [];
      const name = owner.scope + withoutArguments(spelled ?? '');
      if (/\b(default|delete)\b/.test(after.replace(/'.*'/, ''))) continue;
      names.set(kind === 'CXXConstructorDecl' ? `${name.split('::').at(-1)} ${type}` : address, name);
      if (!node.pattern) bodies.push((node.body = { key: `${name}@${line}`, callees: new Set(), compiled: false }));
    } else if (node.body) {
      if (kind === 'CompoundStmt') node.body.compiled = true;
      const [, type, constructor] = /^CXX(Construct|TemporaryObject)Expr$/.test(kind)
        ? /'([^']*)' '(void [^']*)'/.exec(rest)
        : [];
      if (type) node.body.callees.add(`${/\w*$/.exec(withoutArguments(type))[0]} ${constructor}`);
      if (node.isCallee) node.body.callees.add(/(?:Function|CXXMethod|(?:\.|->)\S.*?) (0x\w+)/.exec(rest)?.[1]);
    }
  }
  if ((await closed)[0] !== 0) throw new Error(errors);

  const calls = new Map<string, Set<string>>();
  for (const { key, callees } of bodies.filter(({ compiled }) => compiled)) {
    if (!calls.has(key)) calls.set(key, new Set());
    for (const callee of callees) if (names.has(callee)) calls.get(key).add(names.get(callee));
  }
  return calls;
}

/** Counts pairs of a function and the qualified name of one that it calls, over the functions that Clang compiled. */
export function compareCalls(library: Library, truth: Map<string, Set<string>>) {
  const references = new References(library);
  const nameOf = ({ symbol, name, parent }: Entity) =>
    symbol.givenBy ? `${parent.symbol.qualifiedName}::${name}` : symbol.qualifiedName;
  const pairs = { right: [], wrong: [], uncertainRight: [], uncertainWrong: [], missed: [] };
  let functions = 0;
  for (const entity of library.entities.filter(({ kind, symbol }) => kind === 'function' && !symbol.givenBy)) {
    const keys = entity.declarations.map(({ at }) => `${nameOf(entity)}@${placeOf(library.unit, at).line}`);
    if (!keys.some((key) => truth.has(key))) continue;
    functions++;
    const expected = new Set(keys.flatMap((key) => [...(truth.get(key) ?? [])]));
    const found = new Map<string, boolean>();
    for (const { target, uncertain } of references.calls(entity)) {
      // Clang knows a function object by its type's call operator.
      const name = target.kind === 'variable' ? references.callOperatorsOf(target).map(nameOf)[0] : nameOf(target);
      if (name) found.set(name, uncertain && (found.get(name) ?? true));
    }
    for (const [name, uncertain] of found) {
      const verdict = expected.has(name) ? ['right', 'uncertainRight'] : ['wrong', 'uncertainWrong'];
      pairs[verdict[Number(uncertain)]].push(`${keys[0]} -> ${name}`);
    }
    for (const name of expected) if (!found.has(name)) pairs.missed.push(`${keys[0]} -> ${name}`);
  }
  const [right, wrong, uncertainRight, uncertainWrong, missed] = Object.values(pairs).map((list) => list.length);
  const all = right + uncertainRight + missed;
  const figures = {
    functions,
    clang: all,
    certain: right + wrong,
    precision: right / (right + wrong),
    recall: right / all,
    uncertain: uncertainRight + uncertainWrong,
    uncertainPrecision: uncertainRight / (uncertainRight + uncertainWrong),
    recallWithUncertain: (right + uncertainRight) / all,
  };
  return { ...pairs, figures };
}
