import type { Declaration } from '../../cpp/syntax.ts';
import type { Span } from '../../cpp/unit.ts';
import { TokenKind } from '../../cpp/unit.ts';
import type { Entity, Library } from '../library.ts';
import { lookUpFirst, membersNamed, scopeAmong } from '../lookup/names.ts';
import { templateParameterNamed } from '../lookup/template-parameters.ts';
import { headOf } from '../lookup/types.ts';
import type { WrittenPart } from '../lookup/written-name.ts';
import { argumentsOf, nameAt } from '../lookup/written-name.ts';
import type { Reference } from './reference.ts';
import { addReference } from './reference.ts';

const NOT_A_START = new Set(['.', '->', '::', '~']);

/** Finds what the declarations of an entity name, other than by calling it. */
export class Mentions {
  private readonly names: Set<string>;

  constructor(private readonly library: Library) {
    this.names = new Set(library.entities.filter(({ kind }) => kind !== 'macro').map(({ name }) => name));
    for (const { statements } of [library.global, ...library.entities])
      statements?.forEach(({ name }) => this.names.add(name));
  }

  /** `locals` are the names that its body declares. A class's members are not looked into. */
  of(entity: Entity, locals?: ReadonlySet<string>): Map<Entity, Reference> {
    const found = new Map<Entity, Reference>();
    const scope = headOf(this.library, entity);
    for (const declaration of entity.declarations) {
      const { parameters } = declaration;
      const hides = (name: string): boolean =>
        locals?.has(name) || (parameters?.some((one) => one.name === name) ?? false);
      for (const span of spansOf(declaration)) if (span) this.scan(span, scope, hides, found, false);
      for (const { type } of declaration.bases ?? []) this.scan(type, scope, hides, found, true);
      if (declaration.value) this.scan(declaration.value, scope, hides, found, entity.parent?.kind !== 'class');
    }
    for (const { value } of entity.kind === 'class' ? (entity.statements ?? []) : []) {
      if (value) this.scan(value, entity, () => false, found, false);
    }
    return found;
  }

  private scan(
    span: Span,
    scope: Entity,
    hides: (name: string) => boolean,
    found: Map<Entity, Reference>,
    evaluated: boolean,
  ): void {
    const { library } = this;
    const { text, kind } = library.unit.tokens;
    for (let at = span.start; at < span.end; at++) {
      const word = text[at] ?? '';
      if (kind[at] !== TokenKind.Identifier || !this.names.has(word)) continue;
      const before = text[at - 1] === 'template' ? at - 2 : at - 1;
      const global = text[before] === '::' && this.opensName(before, span);
      if (!global && (NOT_A_START.has(text[before] ?? '') || hides(word) || templateParameterNamed(scope, word)))
        continue;

      const { parts, end } = nameAt(library.unit, at, span.end);
      let entities = global
        ? membersNamed(library, library.global, word)
        : lookUpFirst(library, scope, word, parts.length > 1);
      for (const [index, part] of parts.entries()) {
        const next = parts[index + 1];
        const target = next ? entities.find(({ kind }) => kind !== 'function' && kind !== 'variable') : entities[0];
        if (!target) break;
        const called = !next && text[end] === '(' && (target.kind === 'function' || target.kind === 'variable');
        if (target.kind !== 'namespace' && !called) {
          const instantiates = (evaluated || next !== undefined) && this.hasOtherArguments(part, scope);
          const named = target.kind === 'enumerator' && target.parent?.name ? target.parent : target;
          addReference(found, { target: named, at: part.at, uncertain: false, instantiates });
        }
        const owner = next && scopeAmong(library, entities);
        entities = owner ? membersNamed(library, owner, next.name) : [];
      }
    }
  }

  /** Tells the `::` of `::a` from that of `b::a` and `b<c>::a`. */
  private opensName(colons: number, { start }: Span): boolean {
    const { text, kind, spaced } = this.library.unit.tokens;
    if (colons <= start) return colons === start;
    return kind[colons - 1] === TokenKind.Identifier
      ? spaced[colons] === 1
      : text[colons - 1] !== '>' && text[colons - 1] !== ')';
  }

  /** False for `vec<T, N>` inside `vec`, which is only the class's own name in full. */
  private hasOtherArguments(part: WrittenPart, scope: Entity): boolean {
    if (part.open === undefined) return false;
    const { text } = this.library.unit.tokens;
    const given = argumentsOf(this.library.unit, part);
    const bare = ({ start, end }: Span): boolean =>
      end - start === (text[end - 1] === '...' ? 2 : 1) &&
      templateParameterNamed(scope, text[start] ?? '') !== undefined;
    const owner = scope.parent?.kind === 'class' ? scope.parent : scope;
    return !given.every(bare) || (owner.primary !== undefined && !scope.declaration.qualifier);
  }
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
