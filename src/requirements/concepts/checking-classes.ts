import { bracketsOf } from '../../cpp/parser/brackets.ts';
import type { Span } from '../../cpp/unit.ts';

import type { ConceptPage, ConceptRequirement } from '../../model/concept.ts';
import type { Entity, Library } from '../../sema/library.ts';
import { entitiesNamedBy } from '../../sema/lookup/names.ts';
import { basesOf, bindArguments, headOf, UNBOUND } from '../../sema/lookup/types.ts';
import { argumentsOf, leadingName } from '../../sema/lookup/written-name.ts';
import type { MentionFinder } from './mentions.ts';
import { dependsOnParameter } from './mentions.ts';
import type { DeclaredConcepts } from './page.ts';
import { addRefinement } from './page.ts';
import type { Reading } from './rows.ts';
import { DEEPEST_REFINEMENT, RowWriter } from './rows.ts';

/** The class templates that check a type by using it, in the order declared. */
export function checkingClassesOf(library: Library): Entity[] {
  const found = new Set<Entity>();
  for (const entity of library.entities) {
    const { kind, declaration, primary, children } = entity;
    if (kind !== 'class' || primary || !declaration.template) continue;
    const bases = declaration.bases ? basesOf(library, entity) : [];
    const onlyJoins =
      bases.length > 0 && bases.every((base) => found.has(base)) && !children.some((one) => one.kind === 'function');
    const madeAsOne = /concept$/i.test(macroAt(library, declaration.span.start)) && declaration.members;
    if (usagesOf(library, entity).length || onlyJoins || madeAsOne) found.add(entity);
  }
  return [...found];
}

/** `struct SortableConcept : Sortable<T> {};` is an older name, and no concept of its own. */
export function renamedBy(library: Library, entity: Entity): Entity | undefined {
  const [base, ...more] = basesOf(library, entity);
  return base && !more.length && !entity.children.length && entity.name.replace(/_?concept$/i, '') === base.name
    ? base
    : undefined;
}

function macroAt({ unit }: Library, token: number): string {
  return unit.expansions[unit.tokens.expansion[token] ?? -1]?.name ?? '';
}

function usagesOf(library: Library, { children }: Entity): Entity[] {
  return children.filter(
    ({ name, kind, declaration, declarations }) =>
      kind === 'function' &&
      declarations.some(({ body }) => body) &&
      !declaration.parameters?.length &&
      (name === 'constraints' || /CONCEPT_USAGE/i.test(macroAt(library, declaration.at))),
  );
}

/** Fills a page from a concept-checking class: its bases are refinements, and each statement is a requirement. */
export class CheckingClassReader {
  private readonly rows: RowWriter;
  /** The refined concepts, whose rows follow the concept's own. */
  private readonly checked: [Reading, Span][] = [];
  private readonly expanded = new Set<string>();

  constructor(
    private readonly library: Library,
    private readonly finder: MentionFinder,
    private readonly concepts: DeclaredConcepts,
    private readonly page: ConceptPage,
  ) {
    this.rows = new RowWriter(library, page);
  }

  read(entity: Entity): void {
    const rows = this.requirements({ scope: entity, bindings: UNBOUND, depth: 0 });
    for (const [reading, span] of this.checked) rows.push(...this.refinement(reading, span));
    this.rows.finish(rows);
  }

  private requirements(outer: Reading): ConceptRequirement[] {
    const { library, rows } = this;
    const { scope } = outer;
    const data = scope.children.filter(
      ({ kind, declaration }) => kind === 'variable' && !declaration.specifiers.includes('static'),
    );
    const reading = rows.withVariables(
      outer,
      data.flatMap(({ name, declaration: { type } }) => (type ? [{ name, type }] : [])),
    );
    const own: ConceptRequirement[] = [];
    for (const { kind, name, type, value, span, at } of scope.declaration.members ?? []) {
      const target = value ?? type;
      const asserted =
        kind === 'function' || (kind === 'alias' && !macroAt(library, at)) ? undefined : this.asserted(reading, span);
      if (asserted) own.push(...asserted);
      else if (kind === 'static-assert' && value)
        own.push(rows.row(reading, 'condition', bracketsOf(library.unit).split(value)[0] ?? value));
      else if (
        kind === 'alias' &&
        target &&
        !macroAt(library, at) &&
        library.unit.tokens.text[target.start] === 'typename'
      )
        own.push(this.namedType(reading, target, span, name));
    }
    const seen = new Set<Entity>();
    for (const usage of usagesOf(library, scope)) own.push(...this.statementsOf(reading, usage, seen));
    return [...own, ...(scope.declaration.bases ?? []).flatMap(({ type }) => this.refinement(outer, type))];
  }

  private refinement(reading: Reading, span: Span): ConceptRequirement[] {
    const { library, rows } = this;
    const head = { ...reading, scope: headOf(library, reading.scope), renames: undefined };
    const [named] = entitiesNamedBy(library, head.scope, span);
    const entity = named && (renamedBy(library, named) ?? named);
    const target = entity && this.concepts.get(entity);
    if (!entity || !target || reading.depth >= DEEPEST_REFINEMENT) return [];
    const given = argumentsOf(library.unit, leadingName(library.unit, span).parts.at(-1)).map((one) => ({
      ...head,
      span: one,
    }));
    const reference = { code: rows.code(head, span), concept: target.id };
    if (!reading.from) addRefinement(this.page, reference);
    const key = JSON.stringify(reference);
    if (this.expanded.has(key)) return [];
    this.expanded.add(key);
    const { bindings } = bindArguments(library, entity, given);
    return this.requirements({ scope: entity, bindings, from: reference, depth: reading.depth + 1 });
  }

  /** Undefined when it asserts no concept. */
  private asserted(reading: Reading, span: Span): ConceptRequirement[] | undefined {
    const [mention] = this.finder
      .within(reading.scope, span)
      .filter(({ entity, span: { end } }) => entity !== reading.scope && this.library.unit.tokens.text[end] !== '::');
    if (!mention) return undefined;
    const given = mention.arguments.map((one) => ({ ...reading, span: one }));
    const entity = renamedBy(this.library, mention.entity) ?? mention.entity;
    if (!this.concepts.has(entity) || !this.rows.parametersAmong(given))
      return [this.rows.row(reading, 'concept', mention.span, span)];
    // To run another's check on one's own parameters is to refine it.
    this.checked.push([reading, mention.span]);
    return [];
  }

  private statementsOf(outer: Reading, member: Entity, seen: Set<Entity>): ConceptRequirement[] {
    const { unit } = this.library;
    const { body, parameters = [] } = member.declarations.find((one) => one.body) ?? {};
    if (!body || seen.has(member)) return [];
    seen.add(member);
    const reading = this.rows.withVariables(outer, parameters);
    const statements = bracketsOf(unit).split(bracketsOf(unit).inside(body.start), ';');
    return statements.flatMap((statement) =>
      statement.end > statement.start ? this.statement(reading, statement, seen) : [],
    );
  }

  private statement(reading: Reading, span: Span, seen: Set<Entity>): ConceptRequirement[] {
    const { library, rows } = this;
    const { text } = library.unit.tokens;
    const asserted = this.asserted(reading, span);
    if (asserted) return asserted;
    const { parts, end } = leadingName(library.unit, span);
    const called =
      text[end] === '(' && bracketsOf(library.unit).after(end) === span.end ? (parts.at(-1)?.name ?? '') : '';
    const helpers = reading.scope.members?.get(called)?.filter(({ kind }) => kind === 'function');
    if (helpers?.length) return helpers.flatMap((helper) => this.statementsOf(reading, helper, seen));
    const aliased = { start: span.start + 3, end: span.end };
    if (text[span.start] === 'using' && text[span.start + 2] === '=' && text[aliased.start] === 'typename')
      return [this.namedType(reading, aliased, span, text[span.start + 1] ?? '')];
    if (/ignore|unused|suppress/.test(called) || text[span.start] === 'using') return [];
    if (/bool/.test(called))
      return [
        {
          ...rows.row(reading, 'expression', bracketsOf(library.unit).inside(end), span),
          result: ['convertible to bool'],
        },
      ];
    const discards = text.slice(span.start, span.start + 3).join('') === '(void)';
    if (discards && span.end - span.start === 4) return [];
    const row = rows.row(reading, 'expression', { start: span.start + (discards ? 3 : 0), end: span.end }, span);
    if (text[span.start] !== 'typedef') return [row];
    const named = { start: span.start + 1, end: span.end - 1 };
    if (!dependsOnParameter(library, reading.scope, named) && text[named.start] !== 'typename') return [];
    return [this.namedType(reading, named, span, text[named.end] ?? '')];
  }

  /** Other rows use the type under the name that the class gives it. */
  private namedType(reading: Reading, type: Span, whole: Span, name: string): ConceptRequirement {
    const row = this.rows.row(reading, 'type', type, whole);
    const isPlain = this.library.unit.tokens.text[type.end - 1] === name;
    return isPlain ? row : { ...row, note: `${row.note ?? ''} Called ${name} in the other rows.`.trim() };
  }
}
