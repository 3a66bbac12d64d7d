import { Cursor } from '../../cpp/parser/cursor.ts';
import { parseLambda } from '../../cpp/parser/lambdas.ts';
import type { Span } from '../../cpp/unit.ts';
import { plainText } from '../../model/code.ts';
import type { Signature } from '../../model/declaration.ts';
import type { CallSignature } from '../../model/folding.ts';
import { grouped } from '../../support/grouped.ts';
import { textOf } from '../../sema/text.ts';
import type { Entity, Library } from '../../sema/library.ts';
import { ancestorsOf } from '../../sema/lookup/ancestors.ts';
import { entitiesNamedBy } from '../../sema/lookup/names.ts';
import type { Bindings, ClassUse } from '../../sema/lookup/types.ts';
import { classUseOf, UNBOUND } from '../../sema/lookup/types.ts';
import { argumentsOf, leadingName } from '../../sema/lookup/written-name.ts';
import { describe } from '../signatures/index.ts';
import type { Has } from '../../sema/annotations.ts';
import type { ListedLibrary } from '../hide/index.ts';

/** A class with more named functions than this is a type that can be called, such as a matrix, and no function. */
const MOST_OTHER_FUNCTIONS = 3;

/** Shows a function object as the function that it is. */
export function foldFunctionObjects({
  library,
}: { library: ListedLibrary } & Has<'adoptedMembers'>): Has<'callSignatures'> {
  const cursor = new Cursor(library.unit);
  const objects: { object: Entity; type: Entity }[] = [];
  const variables = library.entities.filter(
    ({ kind, parent, hidden }) => kind === 'variable' && !hidden && parent?.kind === 'namespace',
  );
  for (const object of variables) {
    const initialized = object.declarations.find(({ value }) => value) ?? object.declaration;
    const lambda = parseLambda(cursor, initialized);
    if (lambda) {
      const callee: Entity = { ...object, kind: 'function', hidden: true, declaration: lambda, declarations: [lambda] };
      const { parts } = describe(library, callee);
      object.callees = [callee];
      object.symbol.calls = [{ signature: { ...parts, type: ['auto'] } }];
      continue;
    }
    const type = typeOf(library, object);
    const operators = type ? callOperatorsOf(library, type) : [];
    if (!type || !operators.length) continue;
    object.symbol.calls = operators.map((operator) => callOf(library, operator));
    object.callees = operators.map(({ operator }) => operator);
    objects.push({ object, type: type.entity });
    const described = [type.entity, ...operators.map(({ operator }) => operator)].find(({ symbol }) => symbol.brief);
    if (described && !object.symbol.brief && (described !== type.entity || isNamedAfter(type.entity, object)))
      Object.assign(object.symbol, { brief: described.symbol.brief, comment: described.symbol.comment });
  }
  for (const [type, [only, ...others]] of grouped(objects, (one) => one.type))
    if (only && !others.length && !type.hidden && isNamedAfter(type, only.object))
      type.symbol.typeOfObject = only.object.symbol.id;
  for (const object of variables) if (!object.symbol.calls) copyCalls(library, object);
  return { hasCallSignatures: true };
}

function isNamedAfter(type: Entity, object: Entity): boolean {
  const stem = (name: string): string =>
    name
      .toLowerCase()
      .replace(/_?(fn|t|fun|function|functor|type|impl|cpo|op)?_*$/, '')
      .replaceAll('_', '');
  return stem(type.name) === object.name.toLowerCase().replaceAll('_', '') || stem(type.name) === stem(object.name);
}

/** The declared type, or for `auto` that of `T{}` or `holder<T>::value`. */
function typeOf(library: Library, object: Entity): ClassUse | undefined {
  const { unit } = library;
  const { type, value, suffix } = object.declaration;
  const use = (span: Span | undefined): ClassUse | undefined =>
    span && classUseOf(library, { span, scope: object, bindings: UNBOUND });
  if (!type || suffix || unit.tokens.text[type.end - 1] === '*') return undefined;
  if (!/\bauto\b/.test(textOf(unit, type))) return use(type);
  const { parts } = value ? leadingName(unit, value) : { parts: [] };
  return parts.at(-1)?.name === 'value' ? use(argumentsOf(unit, parts.at(-2))[0]) : use(value);
}

interface CallOperator {
  operator: Entity;
  bindings: Bindings;
}

/** A wrapper often derives from the function object that it is given, so the bases are followed with their arguments. */
function callOperatorsOf(library: Library, type: ClassUse): CallOperator[] {
  if (type.entity.kind !== 'class') return [];
  const found: CallOperator[] = [];
  const hiding = new Set<Entity>();
  for (const { entity, bindings, through } of [{ ...type, through: undefined }, ...ancestorsOf(library, type)]) {
    if (through && [type.entity, ...through].some((nearer) => hiding.has(nearer))) continue;
    const functions = entity.children.filter(({ kind, symbol }) => kind === 'function' && !symbol.access);
    const own = functions.filter(({ name }) => name === 'operator()');
    const others = functions.filter(
      ({ name, declaration }) =>
        !/^(operator|~)/.test(name) && name !== entity.name && !declaration.specifiers.includes('static'),
    );
    if ((!through || own.length) && others.length > MOST_OTHER_FUNCTIONS) return [];
    if (own.length && !entity.statements?.some(({ name }) => name === 'operator()')) hiding.add(entity);
    found.push(...own.map((operator) => ({ operator, bindings })));
  }
  return found;
}

function callOf(library: ListedLibrary, { operator, bindings }: CallOperator): CallSignature {
  const signature = asFreeFunction(describe(library, operator, bindings).parts);
  return operator.hidden ? { signature } : { signature, id: operator.symbol.id };
}

function asFreeFunction({ suffix, ...parts }: Signature): Signature {
  const [first = '', ...rest] = suffix ?? [];
  const kept = [typeof first === 'string' ? first.replace(/^(const|volatile|&| )+/, '') : first, ...rest];
  return plainText(kept) ? { ...parts, suffix: kept } : parts;
}

/** `auto make_pair = make<pair_tag>;` is called as the object that it copies. */
function copyCalls(library: Library, object: Entity): void {
  const { unit } = library;
  const { value } = object.declaration;
  const name = value && leadingName(unit, value);
  if (!value || name?.end !== value.end) return;
  const [named] = entitiesNamedBy(library, object, value);
  const spell = (spans: Span[] = []): string => spans.map((span) => textOf(unit, span)).join();
  const given = spell(argumentsOf(unit, name.parts.at(-1)));
  const source =
    named?.specializations?.find(({ declaration }) => spell(declaration.templateArguments) === given) ?? named;
  if (source?.kind !== 'variable' || !source.symbol.calls) return;
  const filledIn = new Set(source.symbol.parts.templateParameters?.map(({ name }) => name));
  const isTemplate = source.declaration.template !== undefined;
  object.symbol.calls = source.symbol.calls.map(({ signature }) => {
    if (!isTemplate) return { signature };
    const left = signature.templateParameters?.filter(({ name }) => !filledIn.has(name)) ?? [];
    const own = [...(object.symbol.parts.templateParameters ?? []), ...left];
    return {
      signature: { ...signature, templateParameters: own.length ? own : undefined, templateArguments: undefined },
    };
  });
}
