import { bracketsOf } from '../../cpp/parser/brackets.ts';
import type { Cursor } from '../../cpp/parser/cursor.ts';
import { parseParameters } from '../../cpp/parser/parameters.ts';
import type { Span } from '../../cpp/unit.ts';
import type { ConceptPage, ConceptRequirement } from '../../model/concept.ts';
import type { Entity, Library } from '../../sema/library.ts';
import { entitiesNamedBy } from '../../sema/lookup/names.ts';
import { bindArguments, UNBOUND } from '../../sema/lookup/types.ts';
import { argumentsOf, leadingName } from '../../sema/lookup/written-name.ts';
import { withoutParentheses } from '../../reference/signatures/conditions.ts';
import { isStandardConcept } from '../../reference/signatures/standard-concepts.ts';
import type { DeclaredConcepts } from './page.ts';
import { addRefinement, distinctRows } from './page.ts';
import type { Reading } from './rows.ts';
import { DEEPEST_REFINEMENT, RowWriter } from './rows.ts';

/** Fills a page from the definition of a C++20 concept. */
export class DefinitionReader {
  private readonly rows: RowWriter;
  /** The rows that refined concepts give, which follow the concept's own. */
  private readonly refined: (() => ConceptRequirement[])[] = [];
  private readonly expanded = new Set<string>();

  constructor(
    private readonly library: Library,
    private readonly cursor: Cursor,
    private readonly concepts: DeclaredConcepts,
    private readonly page: ConceptPage,
  ) {
    this.rows = new RowWriter(library, page);
  }

  read(entity: Entity): void {
    const rows = this.definition({ scope: entity, bindings: UNBOUND, depth: 0 }, false);
    for (const inherited of this.refined) rows.push(...inherited());
    this.rows.finish(rows);
  }

  private definition(reading: Reading, optional: boolean): ConceptRequirement[] {
    const { value } = reading.scope.declaration;
    return value ? this.constraint(reading, value, optional) : [];
  }

  /** `optional` holds inside an alternative, where a named concept is no refinement. */
  private constraint(reading: Reading, whole: Span, optional: boolean): ConceptRequirement[] {
    const { unit } = this.library;
    const span = withoutParentheses(unit, whole);
    const split = (sign: string, word: string): Span[] =>
      bracketsOf(unit)
        .split(span, sign)
        .flatMap((part) => bracketsOf(unit).split(part, word));
    const choices = split('||', 'or');
    if (choices.length > 1) {
      const inner = { ...reading, from: undefined };
      const alternatives = choices.map((choice) => distinctRows(this.constraint(inner, choice, true)));
      return [{ ...this.rows.row(reading, 'alternatives', span), code: [], note: undefined, alternatives }];
    }
    const terms = split('&&', 'and');
    if (terms.length > 1) return terms.flatMap((term) => this.constraint(reading, term, optional));
    const first = unit.tokens.text[span.start];
    if (first === 'requires') return this.requiresExpression(reading, span, optional);
    if (first === 'true' && span.end === span.start + 1) return [];
    return this.namedConcept(reading, span, optional) ?? [this.rows.row(reading, 'condition', span)];
  }

  private namedConcept(reading: Reading, span: Span, optional: boolean): ConceptRequirement[] | undefined {
    const { library, rows } = this;
    const { parts, end } = leadingName(library.unit, span);
    if (end !== span.end || parts.at(-1)?.open === undefined) return undefined;
    const [entity] = entitiesNamedBy(library, reading.scope, span);
    // Libraries that predate the standard's concepts bring their own, under the same names.
    const standard = ['std', 'std::ranges'].some((owner) => isStandardConcept(`${owner}::${parts.at(-1)?.name}`));
    if (entity ? entity.kind !== 'concept' : !standard) return undefined;
    const given = argumentsOf(library.unit, parts.at(-1)).map((one) => ({ ...reading, span: one }));
    const row = rows.row(reading, 'concept', span);
    if (reading.depth >= DEEPEST_REFINEMENT) return [row];
    const target = entity && this.concepts.get(entity);
    const inside = entity && {
      scope: entity,
      bindings: bindArguments(library, entity, given).bindings,
      depth: reading.depth + 1,
    };
    // A helper has no page, so what it needs is told here.
    if (inside && !target) return this.definition({ ...inside, from: reading.from }, optional);
    const names = optional ? undefined : rows.parametersAmong(given);
    if (!names) return [row];
    const reference = { code: row.code, concept: target?.id };
    if (!reading.from) addRefinement(this.page, reference);
    if (!inside || new Set(names).size < names.length) return [row];
    const key = `${target?.id} ${names.join()}`;
    if (!this.expanded.has(key)) this.refined.push(() => this.definition({ ...inside, from: reference }, false));
    this.expanded.add(key);
    return [];
  }

  private requiresExpression(outer: Reading, span: Span, optional: boolean): ConceptRequirement[] {
    const { cursor, rows } = this;
    const { brackets } = cursor;
    cursor.end = span.end;
    const hasVariables = cursor.word(span.start + 1) === '(';
    const body = hasVariables ? brackets.after(span.start + 1) : span.start + 1;
    if (cursor.word(body) !== '{' || brackets.after(body) !== span.end) return [rows.row(outer, 'condition', span)];
    const reading = hasVariables
      ? rows.withVariables(outer, parseParameters(cursor, brackets.inside(span.start + 1)))
      : outer;
    return brackets.split(brackets.inside(body), ';').flatMap((one) => this.requirement(reading, one, optional));
  }

  private requirement(reading: Reading, span: Span, optional: boolean): ConceptRequirement[] {
    const { unit } = this.library;
    const brackets = bracketsOf(unit);
    const first = unit.tokens.text[span.start];
    if (span.start === span.end) return [];
    if (first === 'requires') return this.constraint(reading, { start: span.start + 1, end: span.end }, optional);
    if (first === 'typename' && leadingName(unit, span).end === span.end) return [this.rows.row(reading, 'type', span)];
    if (first !== '{') return this.expressions(reading, span);
    const row = this.rows.row(reading, 'expression', brackets.inside(span.start), span);
    if (unit.tokens.text[brackets.after(span.start)] === 'noexcept') row.noexcept = true;
    const arrow = brackets.find(span, '->');
    if (arrow > 0) row.result = this.rows.code(reading, { start: arrow + 1, end: span.end });
    return [row];
  }

  /** Macros that also serve older compilers join requirements with commas, and assert a condition through a call. */
  private expressions(reading: Reading, span: Span): ConceptRequirement[] {
    const { unit } = this.library;
    return bracketsOf(unit)
      .split(span)
      .flatMap((one) => {
        const { parts, end } = leadingName(unit, one);
        const [condition, ...more] = argumentsOf(unit, parts.at(-1));
        const asserts = /^_*requires?_*$/.test(parts.at(-1)?.name ?? '') && end >= one.end - 2;
        return asserts && condition && !more.length
          ? this.constraint(reading, condition, true)
          : [this.rows.row(reading, 'expression', one)];
      });
  }
}
