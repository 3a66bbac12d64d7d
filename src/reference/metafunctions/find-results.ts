import type { Code } from '../../model/code.ts';
import { plainText } from '../../model/code.ts';
import type { MetafunctionResult } from '../../model/folding.ts';
import { isOperator } from '../../model/symbol-names.ts';
import type { Has } from '../../sema/annotations.ts';
import type { Entity, Library } from '../../sema/library.ts';
import { ancestorsOf } from '../../sema/lookup/ancestors.ts';
import { inheritsConstructors } from '../../sema/lookup/inherited-constructors.ts';
import { textOf } from '../../sema/text.ts';
import { definitionsOf, outputsOf } from './outputs.ts';

/** A base that is worked out, or is a trait by the name of its namespace. */
const COMPUTED_BASE = /^decltype\b|::type$|\b(mpl|meta|traits|result_of)::/;
/** The function that makes a value of the `type` beside it. */
const COMPANION = /^(call|apply|invoke|get|convert)$/;
const PREDICATE = /^(is|has|are|can)_/;

/** Tells metafunctions from classes, and finds what each gives, and what each of its definitions does. */
export function findMetafunctionResults({ library }: { library: Library } & Has<'adoptedMembers'>): Has<'results'> {
  const befriending = new Set(library.entities.map(({ friendOf }) => friendOf));
  const serves = (entity: Entity) => servesObjects(entity, befriending.has(entity));
  for (const entity of library.entities) {
    const isLead = !entity.primary || entity.primary.hidden;
    if (entity.hidden || entity.kind !== 'class' || !entity.declaration.template || !isLead) continue;
    const definitions = definitionsOf(entity);
    if (definitions.some(serves)) continue;
    // One that gives a result of its own may well derive from more, as a grammar does from a transform.
    const inheriting = definitions.filter(({ children }) => !children.some(({ name }) => /^(type|value)$/.test(name)));
    const bases = inheriting.flatMap((one) => ancestorsOf(library, one).map((ancestor) => ancestor.entity));
    if (bases.some((base) => serves(base) || isCallable(base)) || inheriting.some(isCallable)) continue;
    const outputs = outputsOf(library, entity);
    if (outputs.length === 0 && !definitions.some((one) => hasComputedBase(library, one))) continue;
    entity.symbol.gives = outputs;
    for (const definition of definitions) {
      const result = definition.hidden ? undefined : resultOf(definition);
      if (result) definition.symbol.result = result;
    }
  }
  return { hasResults: true };
}

/** A class whose objects hold or do something is no metafunction, even with a member `type`. Nor is a mixin. */
function servesObjects(entity: Entity, hasFriends: boolean): boolean {
  const { children, members } = entity;
  // A constant has operators too, and may call functions of its own.
  const isConstant = members?.has('value') === true;
  if (!isConstant && (hasFriends || inheritsConstructors(entity))) return true;
  return children.some(({ kind, name, declaration, symbol }) => {
    const isStatic = declaration.specifiers.includes('static');
    if (kind === 'variable') return !isStatic || (!isConstant && !isFixed(symbol.parts));
    if (kind !== 'function') return false;
    if (isOperator(symbol)) return !isConstant && name !== 'operator()';
    return isStatic ? !isConstant && !symbol.access && declaration.body !== undefined && !COMPANION.test(name) : true;
  });
}

/** A member that is hidden has no parts, and says nothing either way. */
function isFixed({ type, specifiers }: Entity['symbol']['parts']): boolean {
  return !type || /\bconst(expr)?\b/.test(`${plainText(specifiers)} ${plainText(type)}`);
}

const isCallable = ({ members }: Entity): boolean => !!members?.has('operator()') && !members.has('value');

function hasComputedBase({ unit }: Library, { name, declaration, children, symbol }: Entity): boolean {
  const [base, ...more] = declaration.bases ?? [];
  if (!base || more.length > 0 || children.length > 0) return false;
  return (
    PREDICATE.test(name) ||
    /\bmetafunction\b/i.test(symbol.brief) ||
    COMPUTED_BASE.test(textOf(unit, base.type).replace(/<.*>/s, ''))
  );
}

function resultOf(entity: Entity): MetafunctionResult | undefined {
  const valueOf = (name: string): Code | undefined => {
    const [member] = entity.members?.get(name) ?? [];
    return member && !member.hidden && member.kind !== 'function' ? member.symbol.parts.value : undefined;
  };
  const [type, value] = [valueOf('type'), valueOf('value')];
  if (value && (!type || /\bvalue\b/.test(plainText(type)) || plainText(type) === entity.name))
    return { member: 'value', code: value };
  if (type) return { member: 'type', code: type };
  const [base, ...more] = entity.symbol.parts.bases ?? [];
  const onlyDerives = base && !more.length && !entity.children.some((child) => child.kind === 'function');
  return onlyDerives ? { member: 'base', code: base.type } : undefined;
}
