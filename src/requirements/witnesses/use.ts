// Writes a use of a template from its signature. Each parameter's argument bears the parameter's name.
import { bracketsOf } from '../../cpp/parser/brackets.ts';
import type { ParameterSyntax } from '../../cpp/syntax.ts';
import { enableIfNamed } from '../../sema/enable-if.ts';
import type { Entity, Library } from '../../sema/library.ts';
import { lookUp } from '../../sema/lookup/index.ts';
import type { ProbeType } from '../archetypes/probe-program.ts';
import { aliasFor, aliasOf, type Speller } from './speller.ts';
import { wordsOf, type Parameter, type Subject } from './subject.ts';

/** How each parameter's argument is passed. */
export interface Passing {
  /** Left to their defaults, or empty. */
  omitted: ReadonlySet<Parameter>;
  empty: ReadonlySet<Parameter>;
  /** Passed to a forwarding reference as an lvalue. */
  lvalues: ReadonlySet<Parameter>;
  /** Packs of more than one. */
  given: ReadonlyMap<Parameter, string[]>;
}

const BINARY_OPERATOR = /^operator([-+*/%^&|<>=!]=?|<<=?|>>=?|<=>|&&|\|\|)$/;

/** A speller starts each name of the library at the global namespace, and numbers its own aliases. */
export const namesLibraryType = (text: string): boolean => /\bthe_|(?<![\w>])::(?!std::)|\w_\d+\b/.test(text);

/** A branch for documentation may show `list_impl` with the parameters of `list`, which only compilers see. */
function nameForCompilers({ unit }: Library, { name, kind, parent, symbol, declaration }: Entity): string {
  const real = kind === 'class' && unit.docMacros.length ? /^(\w+)_impl$/.exec(name)?.[1] : undefined;
  if (!real || parent?.members?.has(real)) return symbol.qualifiedName;
  const isThere = new RegExp(`^(class|struct) ${real}\\b`, 'm').test(
    unit.files[unit.tokens.file[declaration.at]!]!.text,
  );
  return isThere ? symbol.qualifiedName.replace(/_impl$/, '') : symbol.qualifiedName;
}

export class UseWriter {
  constructor(
    private readonly subject: Subject,
    private readonly speller: Speller,
    private readonly passing: Passing,
  ) {}

  /** An alias for each class around the subject. */
  ownerAliases(): ProbeType[] {
    return this.subject.owners.map((owner) => aliasOf(aliasFor(owner), this.typeOf(owner)));
  }

  typeOf(owner: Entity): string {
    const pattern = owner.declaration.templateArguments;
    const given = pattern ? this.speller.list(pattern, owner) : this.argumentsOf(owner, () => true);
    return this.nameOf(owner) + (pattern || owner.declaration.template ? `<${given.join(', ')}>` : '');
  }

  /** An expression that makes the compiler instantiate the subject. */
  expression(): string {
    const { entity } = this.subject;
    if (entity.kind === 'class') return `sizeof(${aliasFor(entity)})`;
    if (entity.kind === 'function') return this.call();
    const instance = `${this.nameOf(entity)}<${this.argumentsOf(entity, () => true).join(', ')}>`;
    return entity.kind === 'alias' ? `sizeof(std::add_pointer<${instance}>)` : instance;
  }

  /** Given an object of its own class, a constructor template would lose the call to the copy or move constructor. */
  conversionAssertions(): string[] {
    const { entity, owners } = this.subject;
    const owner = owners.at(-1);
    if (entity.kind !== 'function' || !entity.declaration.template || entity.name !== owner?.name) return [];
    const [only, ...more] = this.functionArguments([]);
    const isOwn = `std::is_same<typename std::decay<decltype(${only})>::type, ${aliasFor(owner)}>::value`;
    return only && !more.length ? [`static_assert(!${isOwn}, "this is a copy");`] : [];
  }

  /** A `consteval` function can be called with made-up values only by another, in a branch that need not be taken. */
  inFunction(expression: string): string[] {
    if (this.subject.entity.kind === 'concept') return [`static_assert(${expression});`];
    return this.subject.entity.declaration.specifiers.includes('consteval')
      ? ['consteval void use(bool runs) {', `  if (runs) (void)(${expression});`, '}']
      : ['inline void use() {', `  (void)(${expression});`, '}'];
  }

  private nameOf(entity: Entity): string {
    const { owners } = this.subject;
    const place = owners.indexOf(entity);
    const outer = owners[(place < 0 ? owners.length : place) - 1];
    return outer ? `${aliasFor(outer)}::${entity.name}` : `::${nameForCompilers(this.subject.library, entity)}`;
  }

  /** Up to the last one that must be written. */
  private argumentsOf(template: Entity, isWritten: (parameter: Parameter) => boolean): string[] {
    const { omitted, empty, given } = this.passing;
    const own = this.subject.parameters.filter(({ of, syntax }) => of === template && syntax);
    const last = own.findLastIndex((parameter) => !omitted.has(parameter) && isWritten(parameter));
    return own
      .slice(0, last + 1)
      .flatMap((parameter) => (empty.has(parameter) ? [] : (given.get(parameter) ?? parameter.name)));
  }

  private call(): string {
    const { entity, owners, library } = this.subject;
    const { name, declaration } = entity;

    const written = this.argumentsOf(entity, (parameter) => !isDeduced(this.subject, parameter));
    const given = this.functionArguments(written);
    // With `<>`, an overload that is no template cannot take the call.
    const hasPlainRival =
      !!declaration.template &&
      !library.unit.docMacros.length &&
      !entity.friendOf &&
      (name === 'operator=' || entity.parent?.members?.get(name)?.some((one) => !one.declaration.template));
    const rest = `${written.length || hasPlainRival ? `<${written.join(', ')}>` : ''}(${given.join(', ')})`;
    const owner = entity.friendOf ? undefined : owners.at(-1);
    if (!owner) {
      // An operator is written as users write it, since the one that is documented may be a friend or rewritten.
      // With no operand of the library's own, that would call a probe's or the standard's.
      const sign = BINARY_OPERATOR.exec(name)?.[1];
      if (sign && !written.length && given.some(namesLibraryType))
        return given.length === 2 ? given.join(` ${sign} `) : `${sign}${given[0]}`;
      return `${entity.friendOf ? name : this.nameOf(entity)} ${rest}`.replace(/(?<=\w) (?=[<(])/, '');
    }
    const self = aliasFor(owner);
    if (name === owner.name) return `${self}(${given.join(', ')})`;
    if (name.startsWith('~')) return `make<${self}&>().~${self}()`;
    const converts = /^operator (?!new|delete|co_await)/.test(name) && declaration.type;
    const member = converts ? `operator ${this.speller.spell(converts, entity)}()` : `${name} ${rest}`;
    const [first, second] = wordsOf(library, declaration.qualifiers);
    const reference = first === '&&' || (first === 'const' && second === '&&') ? '&&' : '&';
    return `make<${first === 'const' ? 'const ' : ''}${self}${reference}>().${member.replace(/(?<=\w) (?=[<(])/, '')}`;
  }

  private functionArguments(explicit: string[]): string[] {
    const { entity, library } = this.subject;
    const isTechnical = ({ name, type, default: fallback }: ParameterSyntax): boolean =>
      !!fallback && (!name || wordsOf(library, type).some((word) => enableIfNamed(word)));
    const all = entity.declaration.parameters ?? [];
    return all.slice(0, all.findLastIndex((parameter) => !isTechnical(parameter)) + 1).flatMap((parameter) => {
      const type = this.typeOfArgument(parameter, explicit);
      return !type || type === 'void' ? [] : `make<${type}>()`;
    });
  }

  private typeOfArgument(syntax: ParameterSyntax, explicit: string[]): string {
    const { entity, parameters, library } = this.subject;
    const invented = parameters.find(({ placeholder }) => placeholder === syntax);
    if (invented ? this.passing.empty.has(invented) : syntax.pack && this.speller.expandsToNothing(syntax.type, entity))
      return '';
    let type = this.speller.spell(syntax.type, entity).trim();
    if (invented) {
      const words = wordsOf(library, syntax.type).filter((word) => word !== '...');
      type = `${words[0] === 'const' ? 'const ' : ''}${invented.name}${words.slice(words.indexOf('auto') + 1).join(' ')}`;
    }
    const forwarded = parameters.find(({ name, of }) => of === entity && type.replace(/ /g, '') === `${name}&&`);
    if (forwarded && this.passing.lvalues.has(forwarded) && !explicit.includes(forwarded.name))
      return `${forwarded.name}&`;
    const suffix = this.speller.spell(syntax.suffix, entity);
    if (suffix.startsWith('[')) return `${type}(*)${suffix.replace(/^\[[^\]]*\]/, '')}`;
    return suffix.startsWith('(') ? `${type}(*)${suffix}` : type + suffix;
  }
}

/** Whether a call's arguments tell it: it is named in a parameter's type, and not just before a `::`. */
export function isDeduced({ entity, library }: Subject, { spellings, placeholder }: Parameter): boolean {
  const { text } = library.unit.tokens;
  const brackets = bracketsOf(library.unit);
  const isMetafunction = (name: string): boolean =>
    name.endsWith('_t') && lookUp(library, entity, [name])[0]?.kind !== 'class';
  const isIn = (start: number, end: number): boolean => {
    for (let at = start; at < end; at++) {
      const closer = text[at] === '<' || text[at] === '(' ? brackets.closer(at) : -1;
      const hides = text[closer + 1] === '::' || text[at - 1] === 'decltype' || isMetafunction(text[at - 1]!);
      if (closer > at && hides && text[closer + 2] !== '*') at = closer;
      else if (spellings.includes(text[at]!) && (text[at + 1] !== '::' || text[at + 2] === '*')) return true;
    }
    return false;
  };
  if (placeholder || entity.name.startsWith('operator ')) return true;
  return (entity.declaration.parameters ?? []).some(
    ({ type, suffix }) => isIn(type.start, type.end) || (!!suffix && isIn(suffix.start, suffix.end)),
  );
}
