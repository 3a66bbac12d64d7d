import { BUILTIN_TYPES, KEYWORDS, isPointerMark } from '../../cpp/parser/words.ts';
import type { Declaration } from '../../cpp/syntax.ts';
import type { Span } from '../../cpp/unit.ts';
import { TokenKind } from '../../cpp/unit.ts';
import type { Entity, Library } from '../../sema/library.ts';
import { lookUpFirst, membersNamed, scopeAmong } from '../../sema/lookup/names.ts';
import { templateParameterNamed } from '../../sema/lookup/template-parameters.ts';
import { headOf } from '../../sema/lookup/types.ts';
import type { WrittenPart } from '../../sema/lookup/written-name.ts';
import { argumentsOf, nameAt } from '../../sema/lookup/written-name.ts';
import type { Reference } from './reference.ts';
import { addReference } from './reference.ts';

const NOT_A_START = new Set(['.', '->', '::', '~']);
const AFTER_DECLARED_NAME = new Set(['=', ';', '(', '{', '[', ',', ')', ':']);

/**
 * Finds what the declarations of one entity name, other than by calling it. It reads tokens, not trees, which spares
 * parsing the many hidden bodies that no call leads to.
 */
export class Mentions {
  readonly found = new Map<Entity, Reference>();
  private scope: Entity;
  /** What each unqualified name means here. A local name means nothing. */
  private readonly meanings = new Map<string, readonly Entity[]>();

  /** `names` are all that the library declares. A class's members are not looked into. */
  constructor(
    private readonly library: Library,
    private readonly names: ReadonlySet<string>,
    entity: Entity,
  ) {
    this.scope = headOf(library, entity);
    for (const declaration of entity.declarations) {
      for (const { name } of declaration.parameters ?? []) if (name) this.meanings.set(name, []);
      for (const span of spansOf(declaration)) this.scan(span, false);
      for (const { type } of declaration.bases ?? []) this.scan(type, true);
      this.scan(declaration.value, entity.parent?.kind !== 'class');
    }
    if (entity.kind !== 'class' || !entity.statements) return;
    this.scope = entity;
    this.meanings.clear();
    for (const { value } of entity.statements) this.scan(value, false);
  }

  /** The compiler instantiates any template in an `evaluated` span, and elsewhere only one that `::` follows. */
  private scan(span: Span | undefined, evaluated: boolean): void {
    if (!span) return;
    const { library, scope, meanings } = this;
    const { text, kind } = library.unit.tokens;
    for (let at = span.start; at < span.end; at++) {
      if (kind[at] !== TokenKind.Identifier) continue;
      const word = text[at] ?? '';
      if (!this.names.has(word)) continue;
      const before = text[at - 1] === 'template' ? at - 2 : at - 1;
      if (text[before] === '::' && this.opensName(before, span)) {
        this.follow(membersNamed(library, library.global, word), at, span, evaluated);
      } else if (!NOT_A_START.has(text[before] ?? '')) {
        if (at > span.start && this.isDeclared(at)) meanings.set(word, []);
        const qualifies = text[at + 1] === '::';
        let entities = meanings.get(word);
        if (!entities || (qualifies && entities.length)) {
          entities = templateParameterNamed(scope, word) ? [] : lookUpFirst(library, scope, word, qualifies);
          if (!qualifies) meanings.set(word, entities);
        }
        if (entities.length) this.follow(entities, at, span, evaluated);
      }
    }
  }

  /** Notes each part of the qualified name at `at`, whose first part means `first`. */
  private follow(first: readonly Entity[], at: number, span: Span, evaluated: boolean): void {
    const { library } = this;
    const { parts, end } = nameAt(library.unit, at, span.end);
    let entities = first;
    for (const [index, part] of parts.entries()) {
      const next = parts[index + 1];
      const target = next ? entities.find(({ kind }) => kind !== 'function' && kind !== 'variable') : entities[0];
      if (!target) return;
      const called =
        library.unit.tokens.text[end] === '(' && (target.kind === 'function' || target.kind === 'variable');
      if (target.kind !== 'namespace' && !called) {
        const instantiates = (evaluated || next !== undefined) && this.hasOtherArguments(part);
        const named =
          target.kind === 'enumerator' && target.parent?.name && target.parent.kind === 'enum' ? target.parent : target;
        addReference(this.found, { target: named, at: part.at, uncertain: false, instantiates });
      }
      const owner = next && scopeAmong(library, [target]);
      entities = owner ? membersNamed(library, owner, next.name) : [];
    }
  }

  /** True for the `x` of `T x = …`, `T& x;` and `using x = …`, and not for that of `a * x;` or `return x;`. */
  private isDeclared(at: number): boolean {
    const { text, kind, spaced } = this.library.unit.tokens;
    if (!AFTER_DECLARED_NAME.has(text[at + 1] ?? '')) return false;
    const last = text[at - 1] ?? '';
    if (kind[at - 1] === TokenKind.Identifier)
      return !KEYWORDS.has(last) || BUILTIN_TYPES.has(last) || last === 'using';
    if (last === '>') return spaced[at] === 1 && (!spaced[at - 1] || text[at - 2] === '>');
    const afterType = kind[at - 2] === TokenKind.Identifier ? text[at - 2] !== 'return' : text[at - 2] === '>';
    return isPointerMark(last) && afterType && spaced[at - 1] !== spaced[at];
  }

  /** Tells the `::` of `::a` from that of `b::a` and `b<c>::a`. */
  private opensName(colons: number, { start }: Span): boolean {
    const { text, kind, spaced } = this.library.unit.tokens;
    if (colons <= start) return colons === start;
    const last = text[colons - 1] ?? '';
    if (kind[colons - 1] !== TokenKind.Identifier) return last !== '>' && last !== ')';
    return KEYWORDS.has(last) || (spaced[colons] === 1 && !spaced[colons + 1]);
  }

  /** False for `vec<T, N>` inside `vec`, which is only the class's own name in full. */
  private hasOtherArguments(part: WrittenPart): boolean {
    if (part.open === undefined) return false;
    const { scope } = this;
    const { unit } = this.library;
    const { text } = unit.tokens;
    const owner = scope.parent?.kind === 'class' && !scope.declaration.bases ? scope.parent : scope;
    const spelled = (spans: Span[]): string => spans.map(({ start, end }) => text.slice(start, end).join('')).join();
    const given = argumentsOf(unit, part);
    const { templateArguments } = owner.declaration;
    if (templateArguments) return owner.name !== part.name || spelled(given) !== spelled(templateArguments);
    const isParameter = ({ start, end }: Span): boolean =>
      end - start === (text[end - 1] === '...' ? 2 : 1) &&
      templateParameterNamed(scope, text[start] ?? '') !== undefined;
    return owner.name !== part.name || !given.every(isParameter);
  }
}

export function declaredNames({ global, entities }: Library): Set<string> {
  const names = new Set<string>();
  for (const { kind, name, statements } of [global, ...entities]) {
    if (kind !== 'macro') names.add(name);
    for (const statement of statements ?? []) names.add(statement.name);
  }
  return names;
}

function spansOf(declaration: Declaration): (Span | undefined)[] {
  const { template, parameters = [], templateArguments = [] } = declaration;
  const spans = [
    template?.requires,
    declaration.type,
    declaration.suffix,
    declaration.qualifiers,
    ...templateArguments,
  ];
  for (const parameter of template?.parameters ?? []) spans.push(parameter.type, parameter.default);
  for (const parameter of parameters) spans.push(parameter.type, parameter.suffix, parameter.default);
  spans.push(declaration.trailingReturn, declaration.trailingRequires, declaration.initializers);
  if (declaration.kind === 'function') spans.push(declaration.body);
  return spans;
}
