import type { Declaration } from '../syntax.ts';
import type { Span, TranslationUnit } from '../unit.ts';
import { readExpression } from './operators.ts';
import { readBracketed } from './primaries.ts';
import { readBlock, readStatements } from './statements.ts';
import { Stream, unparsed } from './stream.ts';
import type { Expression, FunctionBody, MemberInitializer, Statement, TemplateArgument, TypeNode } from './tree.ts';
import { readName, readTemplateArgument, readType } from './types.ts';

export { childrenOf, type TreeNode } from './children.ts';
export type * from './tree.ts';

/** `values` are names that are known to stand for values, so that a `<` after them compares. */
export function parseExpression(unit: TranslationUnit, span: Span, values?: Iterable<string>): Expression {
  return new Stream(unit, span, values).upTo(span.end, readExpression) ?? unparsed(span.start, span.end);
}

export function parseStatements(unit: TranslationUnit, span: Span, values?: Iterable<string>): Statement {
  return readStatements(new Stream(unit, span, values));
}

/** The `...` of a pack may follow the type. */
export function parseType(unit: TranslationUnit, span: Span): TypeNode | undefined {
  const end = unit.tokens.text[span.end - 1] === '...' ? span.end - 1 : span.end;
  return new Stream(unit, span).upTo(end, readType);
}

export function parseTemplateArgument(unit: TranslationUnit, span: Span): TemplateArgument | undefined {
  return new Stream(unit, span).upTo(span.end, readTemplateArgument);
}

/** Trees take some 60 bytes a token. Any one library fits; of a whole collection, only the latest bodies stay. */
const TOKENS_A_GENERATION = 1_000_000;

interface KeptBodies {
  latest: Map<Declaration, FunctionBody>;
  older: Map<Declaration, FunctionBody>;
  tokens: number;
}

const keptByUnit = new WeakMap<TranslationUnit, KeptBodies>();

/** The body of a function, parsed once for all the stages that ask. */
export function bodyOf(unit: TranslationUnit, declaration: Declaration): FunctionBody | undefined {
  const span = declaration.body;
  if (!span) return undefined;
  let kept = keptByUnit.get(unit);
  if (!kept) keptByUnit.set(unit, (kept = { latest: new Map(), older: new Map(), tokens: 0 }));
  let body = kept.latest.get(declaration);
  if (body) return body;
  body = kept.older.get(declaration) ?? parseBody(unit, declaration, span);
  if (kept.tokens > TOKENS_A_GENERATION) Object.assign(kept, { older: kept.latest, latest: new Map(), tokens: 0 });
  kept.tokens += span.end - span.start;
  kept.latest.set(declaration, body);
  return body;
}

function parseBody(unit: TranslationUnit, declaration: Declaration, span: Span): FunctionBody {
  const values: string[] = [];
  for (const { name } of declaration.parameters ?? []) if (name) values.push(name);
  for (const { name, type } of declaration.template?.parameters ?? [])
    if (name && /^(int|bool|unsigned|long|size_t)$/.test(unit.tokens.text[type.end - 1] ?? '')) values.push(name);
  const list = declaration.initializers;
  return {
    initializers: (list && new Stream(unit, list, values).list(readMemberInitializer)) ?? [],
    block: readBlock(new Stream(unit, span, values)) ?? unparsed(span.start, span.end),
  };
}

function readMemberInitializer(stream: Stream): MemberInitializer | undefined {
  const name = readName(stream);
  const initializer = name && readBracketed(stream);
  stream.take('...');
  return name && initializer && { name, initializer };
}
