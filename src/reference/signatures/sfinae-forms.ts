import { bracketsOf } from '../../cpp/parser/brackets.ts';
import type { Span } from '../../cpp/unit.ts';
import { enableIfNamed } from '../../sema/enable-if.ts';
import { textOf } from '../../sema/text.ts';
import type { Entity, Library } from '../../sema/library.ts';
import { lookUp } from '../../sema/lookup/names.ts';
import type { TypeUse } from '../../sema/lookup/types.ts';
import { bindArguments, headOf } from '../../sema/lookup/types.ts';
import { argumentsOf, leadingName } from '../../sema/lookup/written-name.ts';

/** One thing that must hold for a type to be well-formed. */
export interface Condition extends TypeUse {
  /** A Boolean, a trait whose `value` is one, or a type or `decltype` that must merely be valid. */
  form: 'value' | 'trait' | 'valid';
  negated: boolean;
}

/** A type that exists only when its conditions hold. */
export interface Switch {
  conditions: Condition[];
  /** What it is then; absent for `void`. */
  result?: TypeUse;
  /** The result is a metafunction, whose `type` is meant. */
  lazy?: boolean;
  /** Its own tokens, without the `const` before it or the `*` after it. */
  span: Span;
}

const VOID_T = /^_*(void_t|make_void|always_void|voider|enable_if_has_type)$/;
const MOST_ALIASES = 6;

/** Recognizes `enable_if` and `void_t` in their usual spellings, and the aliases and classes that wrap them. */
export function switchOf(library: Library, type: TypeUse, depth = 0): Switch | undefined {
  const { unit } = library;
  const { parts, end } = leadingName(unit, type.span);
  const nested = parts.at(-1)?.name === 'type' && parts.at(-1)?.open === undefined;
  const named = nested ? parts.slice(0, -1) : parts;
  const last = named.at(-1);
  if (last?.open === undefined || depth > MOST_ALIASES) return undefined;
  const first = named[0]?.at ?? last.at;
  const span = {
    start: unit.tokens.text[first - 1] === 'typename' && first > type.span.start ? first - 1 : first,
    end,
  };
  const given = argumentsOf(unit, last).map((argument) => ({ ...type, span: argument }));
  const [condition, result] = given;
  if (!condition) return undefined;
  if (VOID_T.test(last.name))
    return { conditions: given.map((one) => ({ ...one, form: 'valid', negated: false })), span };

  const [entity] = lookUp(
    library,
    type.scope,
    named.map((part) => part.name),
  );
  const spelled = enableIfNamed(last.name);
  if (spelled && (nested || spelled.ending === 't' || depth > 0 || entity?.kind === 'alias')) {
    const declared = entity?.declaration.template?.parameters[0]?.kind;
    const isTrait = declared
      ? declared === 'type'
      : !spelled.ending && named[0]?.name !== 'std' && namesType(library, condition);
    const { negated, lazy } = spelled;
    if (entity?.kind !== 'alias' || declared === 'value')
      return {
        conditions: [{ ...condition, form: isTrait ? 'trait' : 'value', negated }],
        result,
        lazy,
        span,
      };
  }
  if (!entity) return undefined;
  const inner =
    entity.kind === 'alias'
      ? !nested && throughAlias(library, entity, given, depth)
      : (nested || depth > 0) && throughClass(library, entity, given, depth);
  return inner ? { ...inner, span } : undefined;
}

function namesType({ unit }: Library, { span }: TypeUse): boolean {
  const { parts, end } = leadingName(unit, span);
  return end === span.end && !/^value$|_v$/.test(parts.at(-1)?.name ?? 'value');
}

function throughAlias(library: Library, alias: Entity, given: TypeUse[], depth: number): Switch | undefined {
  const { value, template } = alias.declaration;
  if (!value || !template) return undefined;
  if (textOf(library.unit, value) === 'void' && template.parameters[0]?.pack)
    return { conditions: given.map((one) => ({ ...one, form: 'valid', negated: false })), span: value };
  const inner = switchOf(
    library,
    { span: value, scope: alias, bindings: bindArguments(library, alias, given).bindings },
    depth + 1,
  );
  return inner?.span.end === value.end ? inner : undefined;
}

/** A class that derives from a switch, or one that has `type` for only one value of its `bool`. */
function throughClass(library: Library, entity: Entity, given: TypeUse[], depth: number): Switch | undefined {
  const { bases, template, span } = entity.declaration;
  if (entity.kind !== 'class' || !template) return undefined;
  const [base] = bases ?? [];
  if (base && !entity.specializations && !entity.children.length) {
    const { bindings } = bindArguments(library, entity, given);
    const inner = switchOf(library, { span: base.type, scope: headOf(library, entity), bindings }, depth + 1);
    return inner?.span.end === base.type.end ? inner : undefined;
  }
  const [special, ...others] = entity.specializations ?? [];
  const [pattern] = special?.declaration.templateArguments ?? [];
  const [condition, result] = given;
  if (!special || !pattern || !condition || others.length || base || special.declaration.bases) return undefined;
  const value = textOf(library.unit, pattern);
  const [inSpecial, inPrimary] = [special, entity].map((one) => one.members?.has('type') ?? false);
  if (!/^(true|false)$/.test(value) || inSpecial === inPrimary || template.parameters.length > 2) return undefined;
  return { conditions: [{ ...condition, form: 'value', negated: (value === 'true') !== inSpecial }], result, span };
}

/** A type that is written only so that it may fail: `decltype(x.size())`, `typename T::key`. */
export function probeOf(library: Library, type: TypeUse): Condition[] | undefined {
  const { unit } = library;
  const { start, end } = type.span;
  const first = unit.tokens.text[start];
  const whole = first === 'decltype' ? bracketsOf(unit).after(start + 1) : leadingName(unit, type.span).end;
  if ((first !== 'decltype' && first !== 'typename') || (whole !== end && unit.tokens.text[whole] !== '*'))
    return undefined;
  return [{ ...type, span: { start, end: whole }, form: 'valid', negated: false }];
}

/** `when<cond>`: an empty class of one `bool`, which a specialization matches only when that is true. */
export function flagOf(library: Library, type: TypeUse): Condition[] | undefined {
  const { parts, end } = leadingName(library.unit, type.span);
  const [span, ...more] = argumentsOf(library.unit, parts.at(-1));
  if (!span || more.length || end !== type.span.end) return undefined;
  const [entity] = lookUp(
    library,
    type.scope,
    parts.map((part) => part.name),
  );
  const [parameter] = entity?.declaration.template?.parameters ?? [];
  if (!parameter || entity?.children.length || textOf(library.unit, parameter.type) !== 'bool') return undefined;
  return span.end - span.start > 1 ? [{ ...type, span, form: 'value', negated: false }] : undefined;
}
