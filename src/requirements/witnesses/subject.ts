import { bracketsOf } from '../../cpp/parser/brackets.ts';
import { placeOf } from '../../cpp/places.ts';
import type { ParameterSyntax, TemplateParameterSyntax } from '../../cpp/syntax.ts';
import type { Span } from '../../cpp/unit.ts';
import type { Entity, Library } from '../../sema/library.ts';
import { lookUp, templateParameterNamed } from '../../sema/lookup/index.ts';
import { defaultArgument } from '../../sema/lookup/types.ts';
import { parametersOf } from '../../sema/types/templates.ts';

/** A parameter that a use must find an argument for. */
export interface Parameter {
  /** As a page names it: `T`, or `decltype(x)` for the `auto` of a function's parameter. */
  label: string;
  /** What its argument is called in a program. */
  name: string;
  /** Its names in all declarations of its template. */
  spellings: string[];
  kind: TemplateParameterSyntax['kind'];
  pack: boolean;
  /** The template that declares it. */
  of: Entity;
  syntax?: TemplateParameterSyntax;
  /** The function's parameter whose `auto` it is. */
  placeholder?: ParameterSyntax;
  default?: Span;
  /** The concept that stands before it, or before its `auto`. */
  concept?: Span;
}

/** A template, or a member of one, that a compiler can be asked about. */
export interface Subject {
  library: Library;
  entity: Entity;
  /** The classes around it, outermost first. A class is the last of its own. */
  owners: Entity[];
  /** Those of the owners, then its own. */
  parameters: Parameter[];
}

/** A member that a hidden class gave belongs to the class or the alias that shows it. */
function ownerOf({ entityById }: Library, entity: Entity): Entity | undefined {
  const { givenBy, relatedTo } = entity.symbol;
  const parent = entity.friendOf ? relatedTo?.[0] : entity.symbol.parent;
  const owner = givenBy === undefined ? (entity.friendOf ?? entity.parent) : entityById.get(parent ?? '');
  return owner?.kind === 'class' || owner?.kind === 'alias' ? owner : undefined;
}

/** A type that a program can name by itself. */
export const isNameable = ({ kind, hidden, parent, primary }: Entity): boolean =>
  /^(class|alias|enum)$/.test(kind) && !hidden && !primary && parent?.kind === 'namespace';

export const wordsOf = ({ unit }: Library, span: Span | undefined): string[] =>
  span ? unit.tokens.text.slice(span.start, span.end) : [];

/** Whether a template template parameter is for a template such as `std::array`. */
export const takesSize = (library: Library, syntax: TemplateParameterSyntax | undefined): boolean =>
  /^template < (class|typename)( \w+)? , (std :: )?size_t( \w+)? >/.test(wordsOf(library, syntax?.type).join(' '));

/** Whether it takes an `initializer_list` of a type of its own, to hand that on to a constructor. */
export function takesList({ library, entity, parameters }: Subject): boolean {
  const own = parameters.flatMap(({ of, spellings }) => (of === entity ? spellings : []));
  return (entity.declaration.parameters ?? []).some(({ type }) => {
    const words = wordsOf(library, type);
    return words.includes('initializer_list') && own.includes(words[words.indexOf('initializer_list') + 2]!);
  });
}

/** `Compare` in `swap(set<T, Compare>&)`, or in a specialization's pattern, is best tried with the default of `set`. */
function borrowedDefault(library: Library, entity: Entity, name: string): Span | undefined {
  const { primary, declaration } = entity;
  const { text } = library.unit.tokens;
  const brackets = bracketsOf(library.unit);
  const defaultIn = (template: Entity | undefined, given: Span[]): Span | undefined => {
    const place = given.findIndex((span) => wordsOf(library, span).join() === name);
    return template && place > 0 ? defaultArgument(template, place) : undefined;
  };
  for (const { type } of entity.kind === 'function' ? (declaration.parameters ?? []) : []) {
    const open = brackets.find(type, '<');
    const [template] = open > 0 ? lookUp(library, entity, [text[open - 1]!]) : [];
    const given = template ? brackets.split(brackets.inside(open)) : [];
    const fallback = defaultIn(template, given);
    // It is spelled with the other template's names for its parameters.
    const isKnown = (word: string): boolean =>
      !templateParameterNamed(template!, word) || !!templateParameterNamed(entity, word);
    // One before it that cannot be spelled is left out, and so must this one be.
    const defaults = fallback ? given.map((_, place) => defaultArgument(template!, place)) : [];
    const upTo = defaults.slice(0, defaults.indexOf(fallback) + 1);
    if (fallback && upTo.every((one) => wordsOf(library, one).every(isKnown))) return fallback;
  }
  return defaultIn(primary, declaration.templateArguments ?? []);
}

function conceptBeforeAuto(library: Library, type: Span): Span | undefined {
  const words = wordsOf(library, type);
  const [start, end] = [type.start + Number(words[0] === 'const'), type.start + words.indexOf('auto')];
  return start < end ? { start, end } : undefined;
}

function declaredBy(library: Library, entity: Entity): Omit<Parameter, 'name'>[] {
  const written = parametersOf(entity).map((syntax, index) => {
    const spellings = entity.declarations.flatMap(({ template }) => template?.parameters[index]?.name ?? []);
    const label = syntax.name ?? spellings[0] ?? '';
    const { kind, pack } = syntax;
    return {
      label,
      spellings,
      kind,
      pack,
      of: entity,
      syntax,
      concept: syntax.constraint,
      default: defaultArgument(entity, index) ?? borrowedDefault(library, entity, label),
    };
  });
  const invented = (entity.kind === 'function' ? (entity.declaration.parameters ?? []) : [])
    .filter(({ type }) => wordsOf(library, type).includes('auto'))
    .map((placeholder) => ({
      label: placeholder.name ? `decltype(${placeholder.name})` : '',
      spellings: [],
      kind: 'type' as const,
      pack: placeholder.pack,
      of: entity,
      placeholder,
      concept: conceptBeforeAuto(library, placeholder.type),
    }));
  return [...written, ...invented];
}

/** The name of a parameter's argument, which reading and probes must agree on. */
export function argumentName(label: string): string {
  return label
    .replace(/^decltype\((\w)(.*)\)$/, (_, first: string, rest: string) => first.toUpperCase() + rest)
    .replace(/^_+/, '');
}

export function subjectOf(library: Library, entity: Entity): Subject {
  const owners: Entity[] = entity.kind === 'class' ? [entity] : [];
  for (let owner = ownerOf(library, entity); owner; owner = ownerOf(library, owner)) owners.unshift(owner);
  const taken = new Set<string>();
  const parameters = [...new Set([...owners, entity])]
    .flatMap((template) => declaredBy(library, template))
    .map((parameter, index) => {
      const wanted = argumentName(parameter.label) || `Parameter${index + 1}`;
      let name = wanted;
      for (let count = 2; taken.has(name); count++) name = `${wanted}${count}`;
      taken.add(name);
      return { ...parameter, name };
    });
  return { library, entity, owners, parameters };
}

/** Whether users can name it, and choose a type for it. */
export function isProvable({ library, entity, owners, parameters }: Subject): boolean {
  const isPublic = ({ symbol }: Entity): boolean => !symbol.access;
  if (!['class', 'function', 'alias', 'variable'].includes(entity.kind)) return false;
  if (!(entity.friendOf || isPublic(entity)) || !owners.every(isPublic)) return false;
  if (owners.some(({ kind, declaration }) => kind === 'class' && !declaration.members)) return false;
  if (entity.kind === 'function' && wordsOf(library, entity.declaration.value)[0] === 'delete') return false;
  const { template, templateArguments } = entity.declaration;
  if (entity.kind !== 'class' && (templateArguments || template?.parameters.length === 0)) return false;
  const chosen = parameters.filter(({ kind, label }) => kind === 'type' && label);
  // A nested type or a constant needs no more than its class.
  return entity.kind === 'function' ? chosen.length > 0 : chosen.some(({ of }) => of === entity);
}

const headersByEntity = new WeakMap<Entity, string[]>();

/** What a user includes for them, with the headers that hold their bodies. */
export function headersOf(library: Library, entities: Entity[]): string[] {
  const { unit } = library;
  const find = (entity: Entity): string[] => {
    const { include, file } = entity.symbol;
    // A class may take members from a file that is included between its braces, and means nothing outside them.
    const isOutside = ({ parent }: Entity, at: number): boolean =>
      parent?.kind !== 'class' || at < parent.declaration.span.start || at >= parent.declaration.span.end;
    const bodies = [entity, ...entity.children].flatMap((one) =>
      one.declarations.filter(({ body, at }) => body && isOutside(one, at)),
    );
    const own = entity.parent?.kind === 'class' ? headersOf(library, [entity.parent]) : [file];
    const headers = include ? [include] : [...new Set([...own, ...bodies.map(({ at }) => placeOf(unit, at).file)])];
    headersByEntity.set(entity, headers);
    return headers;
  };
  return [...new Set(entities.flatMap((entity) => headersByEntity.get(entity) ?? find(entity)))];
}

export function namespaceOf(entity: Entity): string | undefined {
  let scope = entity.parent;
  while (scope && scope.kind !== 'namespace') scope = scope.parent;
  return scope?.symbol.qualifiedName || undefined;
}
