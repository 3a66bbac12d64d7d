import type { Declaration, ParameterSyntax, TemplateParameterSyntax } from '../../cpp/syntax.ts';
import type { Span } from '../../cpp/unit.ts';
import type { Code } from '../../model/code.ts';
import { joinCode } from '../../model/code.ts';
import type { Parameter, Signature } from '../../model/declaration.ts';
import type { CodeStyle } from '../code/code-of.ts';
import { codeOf } from '../code/code-of.ts';
import { textOf } from '../../sema/text.ts';
import type { Entity, Library } from '../../sema/library.ts';
import type { TypeUse } from '../../sema/lookup/types.ts';
import { defaultArgument, headOf, UNBOUND, writtenArgument } from '../../sema/lookup/types.ts';
import { constraintOf } from './conditions.ts';
import type { Condition, Switch } from './sfinae-forms.ts';
import { flagOf, probeOf, switchOf } from './sfinae-forms.ts';

/** The signature with its SFINAE told as a constraint, or nothing when it has none. */
export function withConstraints(
  library: Library,
  entity: Entity,
  declaration: Declaration,
  written: Signature,
  style: CodeStyle,
): Signature | undefined {
  if (!declaration.template?.parameters.length || declaration.kind === 'concept') return undefined;
  const finder = new Finder(library, entity, style);
  const { template, parameters, templateArguments, type, trailingReturn, kind } = declaration;
  const parts = { ...written };
  parts.templateParameters = written.templateParameters?.filter(
    (_, index) => !finder.isSwitchParameter(template.parameters[index]),
  );
  if (templateArguments)
    parts.templateArguments = written.templateArguments?.filter(
      (_, index) => !finder.isSwitchPattern(templateArguments[index], index),
    );
  if (parameters)
    parts.parameters = written.parameters?.flatMap((one, index) => finder.parameter(one, parameters[index]));
  if (kind === 'function' && type && parts.type) parts.type = finder.resultOf(type) ?? parts.type;
  if (trailingReturn) parts.trailingReturn = finder.resultOf(trailingReturn) ?? parts.trailingReturn;
  if (!finder.conditions.length) return undefined;

  const keepsHead = parts.templateParameters?.length || !parameters;
  const key = keepsHead ? 'requires' : 'trailingRequires';
  const constraint = constraintOf(library, parts[key], finder.conditions);
  if (constraint.length) parts[key] = constraint;
  if (!keepsHead) delete parts.templateParameters;
  return parts;
}

class Finder {
  readonly conditions: Condition[] = [];
  private readonly scope: Entity;

  constructor(
    private readonly library: Library,
    private readonly entity: Entity,
    private readonly style: CodeStyle,
  ) {
    this.scope = headOf(library, entity);
  }

  /** `class = enable_if_t<…>`, `enable_if_t<…, int> = 0` or `class = decltype(…)`. */
  isSwitchParameter(parameter: TemplateParameterSyntax | undefined): boolean {
    if (!parameter || !(parameter.default ?? parameter.pack)) return false;
    const span = parameter.kind === 'value' ? parameter.type : parameter.default;
    if (!span) return false;
    const found = switchOf(this.library, this.use(span));
    // With a name and a result, the body may use it as a type.
    if (found && parameter.kind === 'type' && parameter.name && found.result) return false;
    return this.add(found?.conditions ?? (parameter.name ? undefined : probeOf(this.library, this.use(span))));
  }

  /** What a specialization puts in the place of the primary's `class = void`. */
  isSwitchPattern(span: Span | undefined, index: number): boolean {
    const { library, entity } = this;
    if (!span) return false;
    const found = switchOf(library, this.use(span));
    if (
      found &&
      (!found.result || /^(void|int|bool)$/.test(textOf(library.unit, writtenArgument(library, found.result).span)))
    )
      return this.add(found.conditions);
    const fallback = entity.primary && defaultArgument(entity.primary, index);
    // A documentation branch may leave out the declaration that has the default.
    const isUnnamed = index > 0 && !entity.primary?.declaration.template?.parameters[index]?.name;
    if (!fallback) return isUnnamed && this.add(flagOf(library, this.use(span)));
    if (!/^void$|<true>$/.test(textOf(library.unit, fallback))) return false;
    return this.add(probeOf(library, this.use(span)) ?? flagOf(library, this.use(span)));
  }

  parameter(shown: Parameter, syntax: ParameterSyntax | undefined): Parameter[] {
    const found = syntax && switchOf(this.library, this.use(syntax.type));
    if (!syntax || !found) return [shown];
    this.add(found.conditions);
    const isDummy = syntax.default && (!syntax.name || !found.result || /^(dummy|enable|_)/i.test(syntax.name));
    return isDummy ? [] : [{ ...shown, type: this.around(syntax.type, found) }];
  }

  resultOf(span: Span): Code | undefined {
    const found = switchOf(this.library, this.use(span));
    return found && this.add(found.conditions) ? this.around(span, found) : undefined;
  }

  /** The type with the switch's result in the place of the switch. */
  private around({ start, end }: Span, { result, lazy, span }: Switch): Code {
    const { library, scope, style } = this;
    const inner = result
      ? codeOf(library, result.scope, result.span, { ...style, bindings: result.bindings })
      : ['void'];
    const concealed = inner.length === 1 && typeof inner[0] === 'object' && inner[0].role === 'unspecified';
    const before = codeOf(library, scope, { start, end: span.start }, { ...style, isType: true });
    const after = codeOf(library, scope, { start: span.end, end }, { ...style, isType: true });
    const gap = /^\w/.test(library.unit.tokens.text[span.end] ?? '') && after.length ? ' ' : '';
    const own = lazy && !concealed ? ['typename ', inner, '::type'] : [inner];
    return joinCode([before, before.length ? ' ' : '', ...own, gap, after]);
  }

  private use(span: Span): TypeUse {
    return { span, scope: this.scope, bindings: this.style.bindings ?? UNBOUND };
  }

  private add(conditions: Condition[] | undefined): boolean {
    this.conditions.push(...(conditions ?? []));
    return conditions !== undefined;
  }
}
