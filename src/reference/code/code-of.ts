import { bracketsOf } from '../../cpp/parser/brackets.ts';
import { ATTRIBUTE_WORDS, SPECIFIERS, VENDOR_WORDS } from '../../cpp/parser/words.ts';
import type { Expansion, Span } from '../../cpp/unit.ts';
import { TokenKind } from '../../cpp/unit.ts';
import type { Code, CodePart } from '../../model/code.ts';
import { appendCode, joinCode, plainText } from '../../model/code.ts';
import type { Entity, Library } from '../../sema/library.ts';
import { lookUpFirst, membersNamed, scopeAmong } from '../../sema/lookup/names.ts';
import { templateParameterNamed } from '../../sema/lookup/template-parameters.ts';
import { classNamedBy, UNBOUND, type Bindings } from '../../sema/lookup/types.ts';
import type { WrittenName, WrittenPart } from '../../sema/lookup/written-name.ts';
import { nameAt } from '../../sema/lookup/written-name.ts';
import { publicNameOf, secretPartOf, targetOfAlias, type Resolved } from './hidden-names.ts';
import { readsBetterAsWritten } from './macro-uses.ts';
import { Spacing } from '../../sema/text.ts';

export interface CodeStyle {
  /** Shows a hidden type as *unspecified*, and is called when it does. */
  conceal?: () => void;
  /** Shows these template parameters as their arguments. */
  bindings?: Bindings;
  /** Leaves out a `static` or the like that stands between the words of a type. */
  isType?: boolean;
  /** The class or alias that shows this member of a hidden class as its own. */
  adopter?: Entity;
  /** Shows every macro expanded. */
  expanded?: boolean;
}

/** What documentation branches write for a type that they do not tell. */
const PLACEHOLDERS = /^(unspecified(_type|_bool_type)?|implementation_defined|see_below|see_documentation|automatic)$/;
const MOST_SUBSTITUTIONS = 6;
/** In tokens and in characters: the target of a longer alias tells a reader no more than *unspecified* does. */
const LONGEST_SHORTHAND = 16;
const LONGEST_REVEALED_ALIAS = 80;
const COMPUTED_TYPE = /\b(decltype|enable_if\w*|conditional\w*|void_t)\b/;
const UNSPECIFIED: CodePart = { text: 'unspecified', role: 'unspecified' };

const linkTo = ({ name, symbol }: Entity): CodePart => ({ text: name, id: symbol.id });

/** The tokens of a span as they are shown, with each name looked up from the scope. */
export function codeOf(library: Library, scope: Entity, span: Span, style: CodeStyle = {}): Code {
  const code: Code = [];
  new CodeWriter(library, scope, span, style, code, 0).write();
  return code;
}

class CodeWriter {
  private readonly spacing: Spacing;
  /** The names of a qualified name, by token, found when its start was reached. */
  private pending?: Map<number, CodePart>;

  constructor(
    private readonly library: Library,
    private readonly scope: Entity,
    private readonly span: Span,
    private readonly style: CodeStyle,
    private readonly code: Code,
    private readonly depth: number,
  ) {
    this.spacing = new Spacing(library.unit, span);
  }

  write(): void {
    const { unit } = this.library;
    const { text, kind } = unit.tokens;
    const { start, end } = this.span;
    for (let at = start, wrote = false; at < end;) {
      const word = text[at] ?? '';
      const space = this.spacing.before(at);
      const isWord = kind[at] === TokenKind.Identifier;
      if (isWord && (VENDOR_WORDS.has(word) || (this.style.isType && SPECIFIERS.has(word)))) at++;
      else if (isWord && word !== 'alignas' && ATTRIBUTE_WORDS.has(word)) at = bracketsOf(unit).after(at + 1);
      else {
        if (wrote && space) appendCode(this.code, space);
        wrote = true;
        const next = this.writeMacro(at) ?? (isWord || word === '::' ? this.writeName(at) : undefined);
        if (next === undefined) appendCode(this.code, this.pending?.get(at) ?? word);
        else this.spacing.skipTo(next);
        at = next ?? at + 1;
      }
    }
  }

  private writeMacro(at: number): number | undefined {
    const { unit } = this.library;
    const use: Expansion | undefined = unit.expansions[unit.tokens.expansion[at] ?? -1];
    if (use?.start !== at || use.end > this.span.end || this.style.expanded) return undefined;
    if (this.style.bindings?.size || !readsBetterAsWritten(unit, use)) return undefined;
    // The spacing is that of the expansion, and `&` follows `const` with no space.
    if (/\w$/.test(plainText(this.code.slice(-1)))) appendCode(this.code, ' ');
    const macro = this.library.entityById.get(`macro:${use.name}`);
    appendCode(this.code, macro && !macro.hidden ? { text: use.name, id: macro.symbol.id } : use.name);
    appendCode(this.code, use.written.slice(use.name.length));
    return use.end;
  }

  /** Gives the token to go on from when it wrote the name itself. */
  private writeName(at: number): number | undefined {
    const { library, scope } = this;
    const { text, spaced } = library.unit.tokens;
    const before = at > this.span.start ? text[at - 1] : '';
    // After a requirement's `}` or a spaced `)`, an arrow leads to a type, not to a member.
    const isMember =
      before === '.' || (before === '->' && !(/^([)}]|noexcept)$/.test(text[at - 2] ?? '') && spaced[at - 1]));
    if (before === '::' || isMember || this.pending?.has(at)) return undefined;
    if (text[at] === '::' ? /[\w>)]$/.test(before ?? '') && !spaced[at] : before === 'template') return undefined;
    const typename = text[at] === 'typename';
    if (typename && !this.style.conceal) return undefined;
    const name = nameAt(library.unit, typename ? at + 1 : at, this.span.end);
    const [first] = name.parts;
    if (!first) return undefined;
    const parameter = templateParameterNamed(scope, first.name);
    if (parameter) return typename ? undefined : this.writeParameter(first, this.style.bindings?.get(parameter));
    const entities = this.resolve(name);
    const concealed = this.style.conceal ? this.writeHidden(name, entities) : undefined;
    if (concealed !== undefined || typename) return concealed;
    const isUndeclared = entities.length < name.parts.length && entities.every((one) => one?.kind === 'namespace');
    if (isUndeclared || (first.name === 'std' && entities[1]?.hidden)) return this.writeOutside(at, name);
    this.pending ??= new Map();
    for (const [index, part] of name.parts.entries()) {
      const entity = entities[index];
      const linked = entity && !entity.hidden && (entity.kind !== 'namespace' || index === name.parts.length - 1);
      this.pending.set(part.at, linked ? { text: part.name, id: entity.symbol.id } : part.name || '::');
    }
    return undefined;
  }

  /** What each part names, as far as the library declares them. */
  private resolve({ parts }: WrittenName): Resolved {
    const { library } = this;
    const entities: Resolved = [];
    let found: Entity[] = [];
    for (const [index, { name }] of parts.entries()) {
      if (index) {
        const owner = scopeAmong(library, found);
        found = owner ? membersNamed(library, owner, name) : [];
      } else if (parts.length === 1 && this.scope.declaration.parameters?.some((one) => one.name === name)) found = [];
      else found = name ? lookUpFirst(library, this.scope, name, parts.length > 1) : [library.global];
      if (!found.length) break;
      entities.push(found.find((entity) => !entity.hidden) ?? found[0]);
    }
    return entities;
  }

  private writeParameter(part: WrittenPart, bound: ReturnType<Bindings['get']>): number {
    if (!bound?.length || this.depth >= MOST_SUBSTITUTIONS) {
      appendCode(this.code, { text: part.name, role: 'template-parameter' });
      return part.at + 1;
    }
    for (const [index, { scope, span, bindings }] of bound.entries()) {
      const enclosed = this.needsParentheses(part.at, span);
      appendCode(this.code, `${index ? ', ' : ''}${enclosed ? '(' : ''}`);
      new CodeWriter(this.library, scope, span, { ...this.style, bindings }, this.code, this.depth + 1).write();
      if (enclosed) appendCode(this.code, ')');
    }
    const next = this.library.unit.tokens.text[part.at + 1] ?? '';
    // References collapse: `T&&` with `int&` for `T` is `int&`.
    const collapses =
      next.startsWith('&') && part.at + 1 < this.span.end && plainText(this.code.slice(-1)).endsWith('&');
    return part.at + (next === '...' || collapses ? 2 : 1);
  }

  /** True where `a && b` is put in for the `B` of `!B`. */
  private needsParentheses(at: number, argument: Span): boolean {
    const { unit } = this.library;
    const { text } = unit.tokens;
    const alone =
      (at === this.span.start || /^[<,(]$/.test(text[at - 1] ?? '')) &&
      (at + 1 === this.span.end || /^[>,)]$/.test(text[at + 1] ?? ''));
    const inner = { start: argument.start, end: argument.end - 1 };
    return (
      !alone && ['&&', '||', '==', '!=', '+', '-', '?'].some((word) => bracketsOf(unit).find(inner, word) > inner.start)
    );
  }

  private writeHidden(name: WrittenName, entities: Resolved): number | undefined {
    const secret = secretPartOf(name, entities);
    if (!secret) return undefined;
    for (const part of this.revealed(name, entities, secret) ?? [UNSPECIFIED]) appendCode(this.code, part);
    this.style.conceal?.();
    return name.end;
  }

  /** What users call a hidden type, when they have a name for it. */
  private revealed(name: WrittenName, entities: Resolved, secret: Entity): Code | undefined {
    const { library, scope, style } = this;
    const [first, ...members] = name.parts;
    const target = this.aliasTarget(name, entities);
    if (target) return target;
    if (first && members.length > 0 && secret === entities[0] && name.parts.every(({ open }) => open === undefined)) {
      // `base_type::size_type`, where only `base_type` is private.
      const owner = this.aliasTarget({ parts: [first], end: first.at + 1 }, entities);
      const lead = library.unit.tokens.text[first.at - 1] === 'typename' ? 'typename ' : '';
      if (owner && !/unspecified|^typename /.test(plainText(owner)))
        return joinCode([lead, owner, ...members.map((member) => `::${member.name}`)]);
    }
    if (secret !== entities[members.length]) return undefined;
    const isBare = members.length === 0 && first?.open === undefined;
    const { adopter } = style;
    if (isBare && adopter?.kind === 'alias' && secret === scope.parent) return [linkTo(adopter)];
    // A member of a hidden base is one of the class that derives from it.
    const isAdopted = secret.parent?.kind === 'class' && secret.symbol.access !== 'private' && !secret.markedInternal;
    if (isBare && isAdopted && secret.parent?.hidden && (adopter ?? !scope.hidden)) return [secret.name];
    const { value, type } = secret.kind === 'alias' ? secret.declaration : {};
    const span = value ?? type;
    const isOwn = span && !secret.parent?.hidden && classNamedBy(library, secret, span) === secret.parent;
    const known = isOwn ? secret.parent : publicNameOf(library, secret);
    return known && known !== scope ? [linkTo(known)] : undefined;
  }

  private aliasTarget(name: WrittenName, entities: Resolved): Code | undefined {
    const { library, scope } = this;
    const span = { start: name.parts[0]?.at ?? 0, end: name.end };
    const use = { span, scope, bindings: this.style.bindings ?? UNBOUND };
    const target = this.depth < MOST_SUBSTITUTIONS ? targetOfAlias(library, name, entities, use) : undefined;
    if (!target) return undefined;
    const code: Code = [];
    const style = { ...this.style, bindings: target.bindings, isType: true };
    new CodeWriter(library, target.scope, target.span, style, code, this.depth + 1).write();
    const text = plainText(code);
    const isShorthand = name.end - span.start === 1 && target.span.end - target.span.start <= LONGEST_SHORTHAND;
    const isPlain = text.length <= LONGEST_REVEALED_ALIAS && !COMPUTED_TYPE.test(text);
    const misreads = library.unit.tokens.text[span.start - 1] === 'const' && /[*&]$/.test(text);
    return text !== 'unspecified' && (isShorthand || isPlain) && !misreads ? code : undefined;
  }

  /** A name from outside the library is one link up to its first arguments: `std::vector`. */
  private writeOutside(start: number, { parts }: WrittenName): number | undefined {
    const count = parts.findIndex((part) => part.open !== undefined) + 1 || parts.length;
    const names = parts.slice(0, count).map((part) => part.name);
    const text = names.join('::');
    const end = (parts[count - 1]?.at ?? start) + 1;
    if (PLACEHOLDERS.test(text)) appendCode(this.code, { text, role: 'unspecified' });
    else if (count > 1 || parts[0]?.open !== undefined)
      appendCode(this.code, { text, external: text.replace(/^::/, '') });
    else return undefined;
    return end;
  }
}
