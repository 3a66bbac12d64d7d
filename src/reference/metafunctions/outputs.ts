import type { Span } from '../../cpp/unit.ts';
import { plainText, type Code } from '../../model/code.ts';
import type { MetafunctionOutput } from '../../model/folding.ts';
import type { Entity, Library } from '../../sema/library.ts';
import { perEntity } from '../../sema/lookup/memo.ts';
import { entitiesNamedBy } from '../../sema/lookup/names.ts';
import { headOf } from '../../sema/lookup/types.ts';
import { argumentsOf, leadingName } from '../../sema/lookup/written-name.ts';
import { textOf } from '../../sema/text.ts';
import { grouped } from '../../support/grouped.ts';
import { codeOf } from '../code/code-of.ts';
import { usualResultOf } from './usual-bases.ts';

/** The definitions of a template: itself and its specializations. */
export function definitionsOf(entity: Entity): Entity[] {
  return [entity, ...(entity.specializations ?? [])].filter(
    ({ kind, declaration }) => kind === 'class' && declaration.members,
  );
}

/** The results that the definitions of a class or an alias offer, their own or inherited. */
export const outputsOf: (library: Library, entity: Entity) => MetafunctionOutput[] = perEntity<MetafunctionOutput[]>(
  [],
  (library, entity) => {
    const { value, type } = entity.declaration;
    const target = entity.kind === 'alias' ? (value ?? type) : undefined;
    if (target) return outputsOfType(library, entity, target);
    const all = definitionsOf(entity).flatMap((definition) => outputsOfDefinition(library, definition));
    return [...grouped(all, ({ member }) => member)].map(([member, same]) => {
      const isAgreed = same.every((one) => plainText(one.type) === plainText(same[0]?.type));
      return isAgreed && same[0] ? same[0] : { member };
    });
  },
);

function outputsOfDefinition(library: Library, definition: Entity): MetafunctionOutput[] {
  const own = (name: string) => definition.members?.get(name)?.find(({ symbol }) => !symbol.access && !symbol.givenBy);
  const [type, value] = [own('type'), own('value')];
  const inherited = (definition.declaration.bases ?? [])
    .filter(({ access }) => access === 'public')
    .flatMap((base) => outputsOfType(library, headOf(library, definition), base.type));
  const values = value ? ownValue(library, value) : inherited.filter(({ member }) => member !== 'type');
  if (!type) return [...values, ...inherited.filter(({ member }) => member === 'type')];
  // A constant's `type` is the same answer once more.
  const span = type.declaration.value ?? type.declaration.type;
  const written = span ? textOf(library.unit, span) : '';
  const isEcho = values.length > 0 && (/\bvalue\b/.test(written) || /^\w+/.exec(written)?.[0] === definition.name);
  return isEcho ? values : [...values, { member: 'type' }];
}

function ownValue(library: Library, value: Entity): MetafunctionOutput[] {
  const { type, trailingReturn, declarator, suffix, specifiers, parameters, template } = value.declaration;
  if (value.kind === 'enumerator') return [{ member: 'value' }];
  if (!specifiers.includes('static') || parameters?.length || template) return [];
  const member = value.kind === 'function' ? 'value()' : 'value';
  return [output(member, declarator || suffix ? undefined : fixedType(library, value, trailingReturn ?? type))];
}

/** The type of a constant, unless it depends on the arguments or is hidden. */
function fixedType(library: Library, scope: Entity, span: Span | undefined): Code | undefined {
  const code = span && codeOf(library, scope, span, { isType: true, conceal: () => undefined });
  const isMember = (id: string | undefined) => library.entityById.get(id ?? '')?.parent?.kind === 'class';
  const varies = code?.some((part) => typeof part === 'object' && (part.role !== undefined || isMember(part.id)));
  if (!code || varies || /\b(auto|decltype|typename|value_type)\b/.test(plainText(code))) return undefined;
  if (/[*&<]/.test(plainText(code))) return code;
  return code.map((part) => (typeof part === 'string' ? part.replace(/^const | const$/, '') : part)).filter(Boolean);
}

const output = (member: MetafunctionOutput['member'], type: Code | undefined) => (type ? { member, type } : { member });

function outputsOfType(library: Library, scope: Entity, span: Span): MetafunctionOutput[] {
  const { parts } = leadingName(library.unit, span);
  const asksType = parts.length > 1 && parts.at(-1)?.name === 'type';
  const part = parts.at(asksType ? -2 : -1);
  if (!part) return [];
  const given = argumentsOf(library.unit, part);
  if (/^(conditional_t|mp_if(_c)?)$/.test(part.name) || (asksType && /^(conditional|if_c?)$/.test(part.name)))
    return given.slice(1).flatMap((branch) => outputsOfType(library, scope, branch));
  if (/^integral_(constant|c)$/.test(part.name)) return [output('value', fixedType(library, scope, given[0]))];
  const named = entitiesNamedBy(library, scope, { start: span.start, end: part.at + 1 });
  const declared = named.find(({ kind }) => kind === 'class' || kind === 'alias');
  const usual = usualResultOf(part.name, declared !== undefined);
  // A lone name that is declared nowhere may be a template parameter.
  const isKnown =
    usual &&
    (declared ??
      (parts.length > 1 || part.open !== undefined || part.name.endsWith('_type') || part.name.endsWith('_')));
  const outputs: MetafunctionOutput[] = isKnown
    ? [usual === 'type' ? { member: 'type' } : { member: 'value', type: [usual] }]
    : declared
      ? outputsOf(library, declared)
      : [];
  // The `type` of a constant is that constant; any other could be anything.
  return asksType && outputs.some(({ member }) => member !== 'value') ? [] : outputs;
}
