import { bracketsOf } from '../../cpp/parser/brackets.ts';
import { KEYWORDS } from '../../cpp/parser/words.ts';
import type { TemplateHead } from '../../cpp/syntax.ts';
import { TokenKind, type Span } from '../../cpp/unit.ts';
import { templateOf, type Entity } from '../../sema/library.ts';
import { classBehind } from '../../sema/lookup/aliases.ts';
import { ancestorsOf, membersNamed, templateParameterNamed } from '../../sema/lookup/index.ts';
import { lookUpFirst } from '../../sema/lookup/names.ts';
import { enclosingScope } from '../../sema/lookup/template-parameters.ts';
import type { TypeUse } from '../../sema/lookup/types.ts';
import type { ProbeType } from '../archetypes/probe-program.ts';
import { wordsOf, type Parameter, type Subject } from './subject.ts';

const MOST_HELPERS = 60;
const NO_LOOKUP_AFTER = new Set(['::', '.', '->', 'template']);

export const aliasOf = (name: string, target: string): ProbeType => ({
  name,
  declaration: `using ${name} = ${target};`,
  bases: [],
  members: [],
});

/** What a program calls one of the subject's classes, with its arguments. */
export const aliasFor = ({ name }: Entity): string => `the_${name}`;

/** Rewrites what a declaration says so that it means the same outside the library. A pack has one element, or none. */
export class Speller {
  /** Aliases for what cannot be named from outside: private aliases, and the parameters of hidden bases. */
  readonly helpers: ProbeType[] = [];
  private readonly helperNames = new Map<object, string>();

  constructor(
    private readonly subject: Subject,
    /** Empty packs, and parameters that are left out where they end a list of arguments. */
    private readonly absent: ReadonlySet<Parameter> = new Set(),
    private readonly spellsAliases = false,
  ) {}

  spell(span: Span | undefined, scope: Entity): string {
    if (!span) return '';
    const { unit } = this.subject.library;
    const { text, kind, spaced } = unit.tokens;
    const brackets = bracketsOf(unit);
    let line = '';
    for (let at = span.start; at < span.end; at++) {
      let word = text[at]!;
      const gap = at > span.start && (spaced[at] || /\w$/.test(line)) && kind[at] !== TokenKind.Punctuator;
      const closer = /^[(<[{]$/.test(word) ? brackets.closer(at) : -1;
      if (word === 'sizeof' && text[at + 1] === '...') {
        word = this.expandsToNothing(brackets.inside(at + 2), scope) ? '0' : '1';
        at = Math.max(at, brackets.closer(at + 2));
      } else if (closer > at && closer < span.end) {
        word += this.list(brackets.split(brackets.inside(at)), scope).join(', ') + text[closer]!;
        at = closer;
      } else if (word === '...') continue;
      else if (kind[at] === TokenKind.Identifier && !KEYWORDS.has(word) && !NO_LOOKUP_AFTER.has(text[at - 1]!))
        word = this.name(word, scope, at);
      else if (spaced[at] && at > span.start && !gap) word = ` ${word}`;
      line += (gap ? ' ' : '') + word;
    }
    return line;
  }

  /** Arguments or parameters, with each expansion and fold carried out. */
  list(items: Span[], scope: Entity): string[] {
    const { text } = this.subject.library.unit.tokens;
    const last = items.findLastIndex((item) => item.end - item.start > 1 || !this.expandsToNothing(item, scope));
    return items.slice(0, last + 1).flatMap(({ start, end }) => {
      const folds = (at: number): boolean => /^(&&|\|\|)$/.test(text[at]!);
      if (text[start] === '...' && folds(start + 1)) return this.spell({ start: start + 2, end }, scope);
      if (text[end - 1] !== '...') return this.spell({ start, end }, scope);
      const isFold = folds(end - 2) && /^[>)]$|^value$/.test(text[end - 3]!);
      if (this.expandsToNothing({ start, end }, scope)) return isFold ? String(text[end - 2] === '&&') : [];
      return end - start > 1 ? this.spell({ start, end: end - (isFold ? 2 : 1) }, scope) : '...';
    });
  }

  expandsToNothing(span: Span, scope: Entity): boolean {
    return wordsOf(this.subject.library, span).some((word) => this.absent.has(this.parameterNamed(word, scope)!));
  }

  private parameterNamed(word: string, scope: Entity): Parameter | undefined {
    for (let at: Entity | undefined = scope; at; at = enclosingScope(at)) {
      const { symbol } = at;
      const found = this.subject.parameters.find(
        ({ of, spellings }) => of.symbol === symbol && spellings.includes(word),
      );
      if (found) return found;
    }
    return undefined;
  }

  private name(word: string, scope: Entity, at: number): string {
    const { library, owners } = this.subject;
    const next = library.unit.tokens.text[at + 1];
    const parameter = this.parameterNamed(word, scope);
    if (parameter) return parameter.name;
    const ofBase = templateParameterNamed(scope, word);
    if (ofBase) return this.argumentOfBase(word, ofBase);
    const isInHead = scope.kind === 'class' && at < (scope.declaration.members?.[0]?.span.start ?? 0);
    const [found] = lookUpFirst(library, isInHead ? scope.parent! : scope, word, next === '::');
    const injected = next === '<' ? undefined : this.ownerCalled(found, scope);
    if (injected) return aliasFor(injected);
    if (found && found.parent?.kind !== 'class') return `::${found.symbol.qualifiedName}`;
    // A class's member of its own name is a constructor.
    const owner = owners
      .filter(({ name }) => name !== word)
      .findLast(
        (one) =>
          one.statements?.some(({ name, access }) => name === word && access === 'public') ||
          membersNamed(library, one, word).some(({ symbol }) => !symbol.access && symbol.parent === one.symbol.id),
      );
    if (owner && !(this.spellsAliases && found?.kind === 'alias')) return `${aliasFor(owner)}::${word}`;
    const inClass = owners.length ? `${aliasFor(owners.at(-1)!)}::${word}` : word;
    // The branch for documentation may use a nested type that only the compiler's branch declares.
    if (!found)
      return (
        this.fromUsingDeclaration(word) ?? (library.unit.docMacros.length && word.endsWith('_type') ? inClass : word)
      );
    const { template, value, type, declarator, suffix } = found.declaration;
    if (found.kind === 'variable' && value && !template) return `(${this.spell(value, found)})`;
    if (found.kind !== 'alias' || template?.parameters.some((one) => one.kind !== 'type' || one.default))
      return found.declaration.access === 'protected' && owners.length ? this.opened(found) : inClass;
    const parts = value ? [value] : [type, declarator, suffix];
    return this.helper(found, word, () => parts.map((part) => this.spell(part, found)).join(''), template);
  }

  /** A derived class may make a protected member public. */
  private opened(member: Entity): string {
    const [name, owner] = [`opened_${member.name}`, aliasFor(this.subject.owners.at(-1)!)];
    const declaration = `struct ${name} : ${owner} { using ${owner}::${member.name}; };`;
    if (!this.helpers.some((one) => one.name === name)) this.helpers.push({ ...aliasOf(name, ''), declaration });
    return `${name}::${member.name}`;
  }

  /** Inside a class its bare name means itself. For a hidden base, the class that shows its members stands in. */
  private ownerCalled(found: Entity | undefined, scope: Entity): Entity | undefined {
    const { owners } = this.subject;
    const around = scope.friendOf ?? scope.parent;
    const isBase = found?.declaration.template && around && templateOf(around) === found;
    return owners.findLast((owner) => templateOf(owner) === found) ?? (isBase ? owners.at(-1) : undefined);
  }

  /** A private `using typename base::name;`, whose base lookup cannot see into. */
  private fromUsingDeclaration(word: string): string | undefined {
    for (const owner of this.subject.owners) {
      const statement = owner.statements?.find(({ name, kind }) => name === word && kind === 'using-declaration');
      if (!statement) continue;
      const { span, at } = statement;
      return this.helper(statement, word, () => this.spell({ start: span.start + 1, end: at + 1 }, owner));
    }
    return undefined;
  }

  private argumentOfBase(word: string, syntax: NonNullable<Parameter['syntax']>): string {
    const { library, owners } = this.subject;
    const ancestors = owners.flatMap((owner) => {
      const behind = owner.kind === 'alias' ? classBehind(library, owner) : undefined;
      return behind ? [behind, ...ancestorsOf(library, behind)] : ancestorsOf(library, owner);
    });
    const bound: TypeUse[] | undefined = ancestors.find(({ bindings }) => bindings.has(syntax))?.bindings.get(syntax);
    if (!bound?.[0]) return word;
    const spelled = (): string => this.spell(bound[0]!.span, bound[0]!.scope);
    return syntax.kind === 'type' ? this.helper(syntax, word, spelled) : spelled();
  }

  private helper(key: object, word: string, target: () => string, template?: TemplateHead): string {
    let name = this.helperNames.get(key);
    if (name) return name;
    if (this.helperNames.size >= MOST_HELPERS) return word;
    this.helperNames.set(key, (name = `${word}_${this.helperNames.size + 1}`));
    const alias = aliasOf(name, target());
    const head = template
      ? `template <${template.parameters.map(({ name }) => `class ${name ?? ''}`).join(', ')}> `
      : '';
    this.helpers.push({ ...alias, declaration: head + alias.declaration! });
    return name;
  }
}
