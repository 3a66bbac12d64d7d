import { bracketsOf } from '../../cpp/parser/brackets.ts';
import { GPU_QUALIFIERS } from '../../cpp/parser/words.ts';
import type { Declaration, ParameterSyntax, TemplateParameterSyntax } from '../../cpp/syntax.ts';
import type { Span } from '../../cpp/unit.ts';
import type { Code } from '../../model/code.ts';
import { joinCode, plainText } from '../../model/code.ts';
import type { BaseClass, Parameter, Signature, TemplateParameter } from '../../model/declaration.ts';
import { isConversion } from '../../model/symbol-names.ts';
import type { CodeStyle } from '../code/code-of.ts';
import { codeOf } from '../code/code-of.ts';
import { textOf } from '../../sema/text.ts';
import type { Entity, Library } from '../../sema/library.ts';
import { entitiesNamedBy } from '../../sema/lookup/names.ts';
import { baseUseOf, headOf, UNBOUND } from '../../sema/lookup/types.ts';

const SPECIFIER_ORDER =
  'friend extern static thread_local mutable virtual inline constinit constexpr consteval explicit'.split(' ');
/** An initializer of more tokens than this is a body, not a value that a reader takes in. */
const LONGEST_INITIALIZER = 60;

/** Turns one declaration of an entity into the parts that a page shows. */
export function signatureOf(
  library: Library,
  entity: Entity,
  declaration: Declaration,
  style: CodeStyle = {},
): Signature {
  return new PartsWriter(library, entity, style).signature(declaration);
}

class PartsWriter {
  private readonly scope: Entity;

  constructor(
    private readonly library: Library,
    private readonly entity: Entity,
    private readonly style: CodeStyle,
  ) {
    this.scope = headOf(library, entity);
  }

  signature(declaration: Declaration): Signature {
    const { kind, template, templateArguments, parameters, trailingReturn, trailingRequires, bases } = declaration;
    if (declaration.named) return this.using(declaration, declaration.named);
    const parts: Signature = {};
    if (template) parts.templateParameters = template.parameters.map((one) => this.templateParameter(one));
    if (template?.requires) parts.requires = this.plain(template.requires);
    const specifiers = this.specifiers(declaration);
    if (specifiers.length) parts.specifiers = specifiers;
    const keyword =
      kind === 'alias' ? 'using' : kind === 'namespace' || kind === 'concept' ? kind : declaration.keyword;
    if (keyword) parts.keyword = keyword;
    if (declaration.outerTemplates?.[0]?.parameters.length === 0) parts.qualifier = this.qualifier(declaration);
    if (templateArguments) parts.templateArguments = templateArguments.map((argument) => this.code(argument));
    if (parameters) parts.parameters = parameters.map((parameter) => this.parameter(parameter));
    if (trailingReturn) parts.trailingReturn = this.code(trailingReturn);
    if (trailingRequires) parts.trailingRequires = this.plain(trailingRequires);
    if (bases) parts.bases = this.bases(declaration);
    this.addTypeAndValue(declaration, parts);
    return parts;
  }

  private using({ kind, keyword, specifiers, suffix, at }: Declaration, named: Span): Signature {
    if (kind === 'namespace-alias') return { keyword: 'namespace', value: this.plain(named) };
    return {
      keyword: ['using', keyword ?? specifiers].flat().join(' '),
      qualifier: this.plain({ start: named.start, end: at }),
      suffix: suffix && this.plain(suffix),
    };
  }

  private qualifier({ qualifier = [] }: Declaration): Code {
    const owners = qualifier.slice(qualifier.findIndex((part) => part.arguments));
    return joinCode(
      owners.flatMap(({ name, arguments: given }) =>
        given
          ? [
              `${name}<`,
              joinCode(
                given.map((one) => this.code(one)),
                ', ',
              ),
              '>::',
            ]
          : [`${name}::`],
      ),
    );
  }

  private addTypeAndValue(declaration: Declaration, parts: Signature): void {
    const { kind, value, qualifiers, suffix } = declaration;
    const type = this.type(declaration);
    const after = [qualifiers && this.plain(qualifiers), suffix && this.code(suffix)].filter(
      (code) => code !== undefined,
    );
    if (kind === 'alias') {
      const target = value ? this.code(value) : joinCode([type ?? [], ...after.splice(0)]);
      parts.value =
        (plainText(target) === 'unspecified' && this.hiddenEnumeration(value ?? declaration.type)) || target;
    } else if (kind === 'enum') after.push(...(type ? [joinCode([': ', type])] : []));
    else if (type && !isConversion(declaration)) parts.type = type;
    if (value && kind === 'concept') parts.value = this.plain(value);
    else if (value && kind !== 'alias') {
      const { text } = this.library.unit.tokens;
      const direct = text[value.start - 1] !== '=';
      const code = this.initializer(value, direct);
      if (direct) after.push(code);
      else parts.value = code;
    }
    if (after.length) parts.suffix = joinCode(after);
  }

  /** An alias is the only way to the enumerators of a hidden enumeration, so it lists them. */
  private hiddenEnumeration(span: Span | undefined): Code | undefined {
    const [named] = span ? entitiesNamedBy(this.library, this.scope, span) : [];
    return named?.kind === 'enum'
      ? [`${named.declaration.keyword} { ${named.children.map(({ name }) => name).join(', ')} }`]
      : undefined;
  }

  private initializer({ start, end }: Span, direct: boolean): Code {
    const { unit } = this.library;
    const body = unit.tokens.text[start] === '[' ? bracketsOf(unit).find({ start, end }, '{') : -1;
    if (body > 0) return joinCode([this.code({ start, end: body }), ' {…}']);
    return end - start > LONGEST_INITIALIZER ? [direct ? '{…}' : '…'] : this.code({ start, end });
  }

  private type({ type, declarator }: Declaration): Code | undefined {
    if (!type) return undefined;
    const { unit } = this.library;
    const code = this.code(type, true);
    if (!declarator) return /^(struct|union|enum|class)$/.test(textOf(unit, type)) ? joinCode([code, ' {…}']) : code;
    return joinCode([code, /^[([]$/.test(unit.tokens.text[declarator.start] ?? '') ? ' ' : '', this.code(declarator)]);
  }

  private specifiers({ kind, specifiers, attributes, explicitCondition }: Declaration): Code {
    if (!specifiers.length && !attributes) return [];
    const { unit } = this.library;
    const pieces: (Code | string)[] = [];
    for (const attribute of attributes ?? []) {
      const text = textOf(unit, attribute);
      if (/^(nodiscard|noreturn)\b/.test(text)) pieces.push(`[[${text}]]`);
      else if (GPU_QUALIFIERS.has(text)) pieces.push(text);
    }
    for (const word of SPECIFIER_ORDER) {
      // In a header every function is inline, one way or another.
      if (!specifiers.includes(word) || (word === 'inline' && kind === 'function')) continue;
      pieces.push(
        word === 'explicit' && explicitCondition ? joinCode(['explicit(', this.plain(explicitCondition), ')']) : word,
      );
    }
    return joinCode(pieces, ' ');
  }

  private bases({ bases = [] }: Declaration): BaseClass[] {
    const self = { entity: this.entity, arguments: [], bindings: UNBOUND };
    const all = bases.map((base) => {
      const shown: BaseClass = { type: this.code(base.type), access: base.access };
      const target = baseUseOf(this.library, self, base)?.entity;
      if (base.virtual) shown.virtual = true;
      if (target && !target.hidden) shown.id = target.symbol.id;
      return shown;
    });
    const hidden = all.filter(({ type }) => plainText(type) === 'unspecified');
    return all.filter((base) => hidden.indexOf(base) < 1);
  }

  private parameter({ type, name, suffix, default: fallback }: ParameterSyntax): Parameter {
    const parameter: Parameter = { type: this.code(type, true) };
    if (name) parameter.name = name;
    if (suffix) parameter.suffix = this.code(suffix);
    if (fallback) parameter.default = this.code(fallback);
    return parameter;
  }

  private templateParameter(syntax: TemplateParameterSyntax): TemplateParameter {
    const parameter: TemplateParameter = { kind: syntax.kind, ...this.parameter(syntax) };
    // Whoever gives the argument must know its type.
    if (plainText(parameter.type) === 'unspecified') parameter.type = this.plain(syntax.type);
    if (syntax.pack) parameter.pack = true;
    if (syntax.constraint) parameter.constraint = this.plain(syntax.constraint);
    return parameter;
  }

  private code(span: Span, isType = false): Code {
    return codeOf(this.library, this.scope, span, isType ? { ...this.style, isType } : this.style);
  }

  /** A condition with its hidden names taken out would tell nothing. */
  private plain(span: Span): Code {
    return codeOf(this.library, this.scope, span, { bindings: this.style.bindings });
  }
}
