import { bracketsOf } from '../../cpp/parser/brackets.ts';
import { isPointerMark, SPECIFIERS, TYPE_OPERATORS, VENDOR_WORDS } from '../../cpp/parser/words.ts';
import type { Declaration, ParameterSyntax, TemplateHead } from '../../cpp/syntax.ts';
import type { Span, TranslationUnit } from '../../cpp/unit.ts';
import { TokenKind } from '../../cpp/unit.ts';
import { aroundName, decayed } from './decay.ts';

const SILENT = new Set([...SPECIFIERS, ...VENDOR_WORDS, 'typename', 'struct', 'class', 'enum', 'template']);
/** A return type that takes part in choosing the overload. Others are often spelled anew in the definition. */
const SELECTS_OVERLOAD = /able_if|decltype|void_t|requires?|constrain|(?:^|[ _])if_|sfinae|when/i;
const ENDS_TYPE = new Set([',', '>', ')', '*', '&', '&&', '...']);

/**
 * Spells the parts of a declaration so that its redeclarations read the same: parameters go by position, and `const`
 * always follows its type. A loose spelling also leaves out namespaces and classes before `::`.
 */
export class Speller {
  /** Spells what the name that starts at a token is an alias of. */
  aliased: ((token: number, limit: number) => { spelled: string; end: number } | undefined) | undefined;
  private readonly positions = new Map<string, string>();

  constructor(
    private readonly unit: TranslationUnit,
    private readonly declaration: Declaration,
    private readonly loose = false,
    outer: TemplateHead[] = [],
  ) {
    const note = (list: ParameterSyntax[] | undefined, mark: string): void =>
      list?.forEach(({ name }, index) => name && this.positions.set(name, `${mark}${index}`));
    outer.forEach((head, depth) => note(head.parameters, `^${depth}.`));
    note(declaration.template?.parameters, '$');
    note(declaration.parameters, '%');
  }

  /** Equal for all declarations of one function. */
  identity(): string {
    return this.overload(true);
  }

  /** Ids and anchors are made of this, so it must never change: it leaves the rarer arrays as they are written. */
  overload(decays = this.loose): string {
    const { template, type, trailingReturn } = this.declaration;
    let returned = template?.parameters.length ? this.spell(trailingReturn ?? type) : '';
    if (this.loose && !SELECTS_OVERLOAD.test(returned)) returned = '';
    return `${this.pattern()}${this.parameters(decays)}${this.objectQualifiers()}${this.spell(this.declaration.trailingRequires)}:${returned}`;
  }

  /** What tells one specialization from another. */
  pattern(): string {
    const { template, templateArguments } = this.declaration;
    const head = template?.parameters.map((one) =>
      one.kind === 'value' ? this.spell(one.type) : one.pack ? '...' : '',
    );
    const pattern = templateArguments?.map((argument) => this.spell(argument));
    return `${head ? `[${head.join()}]` : ''}${pattern ? `<${pattern.join()}>` : ''}${this.spell(template?.requires)}`;
  }

  parameters(decays = this.loose): string {
    return `(${(this.declaration.parameters ?? []).map((parameter) => this.parameter(parameter, decays)).join()})`;
  }

  objectQualifiers(): string {
    const { start, end } = this.declaration.qualifiers ?? { start: 0, end: 0 };
    let marks = '';
    for (let at = start; at < end; at = bracketsOf(this.unit).after(at)) {
      const word = this.unit.tokens.text[at] ?? '';
      if (word === 'const' || word === 'volatile' || isPointerMark(word)) marks += word;
    }
    return marks;
  }

  private parameter(parameter: ParameterSyntax, decays: boolean): string {
    const [type, suffix] = decays ? aroundName(this.unit, parameter) : [parameter.type, parameter.suffix];
    const [before, after] = [this.spell(type), this.spell(suffix)];
    return decays || /^(\[[^\]]*\]$|\(|$)/.test(after) ? decayed(before, after) : before + after;
  }

  spell(span: Span | undefined): string {
    if (!span) return '';
    const { text, kind } = this.unit.tokens;
    let spelled = '';
    let constant = false;
    let sized = false;
    const outer: boolean[] = [];
    for (let at = span.start; at < span.end; at++) {
      const word = text[at] ?? '';
      if (word === 'const') constant = true;
      else if (kind[at] === TokenKind.Identifier) {
        const position = text[at - 1] === '::' ? undefined : this.positions.get(word);
        sized ||= word === 'unsigned' || word === 'long' || word === 'short' || word === 'signed';
        const aliased = position ? undefined : this.aliased?.(at, span.end);
        if (aliased) {
          spelled += aliased.spelled;
          at = aliased.end - 1;
        } else if (this.loose && !position && text[at + 1] === '::') at++;
        else if (!SILENT.has(word)) spelled += `${position ?? word} `;
      } else {
        if (constant && (ENDS_TYPE.has(word) || (word === '(' && !TYPE_OPERATORS.has(text[at - 1] ?? ''))))
          [spelled, constant] = [`${spelled}const `, false];
        if (word === '<' || word === '(') {
          outer.push(constant);
          constant = false;
        } else if (word === '>' || word === ')') constant = outer.pop() ?? false;
        if (word !== '::' || text[at - 1] === '>' || (!this.loose && at > span.start)) spelled += word;
      }
    }
    if (sized) spelled = spelled.replace(INTEGER_TYPE, integerType);
    return constant ? `${spelled}const ` : spelled;
  }
}

const INTEGER_TYPE = /\b(?:(?:unsigned|signed|long|short|int) )+(?!char )/g;

/** `long int`, `signed long` and `long` are one type. */
function integerType(written: string): string {
  const words = written.trim().split(' ');
  const size = words.filter((word) => word === 'long' || word === 'short');
  return `${words.includes('unsigned') ? 'unsigned ' : ''}${size.join(' ') || 'int'} `;
}

/** FNV-1a, short enough for an id and an anchor. */
export function shortHash(text: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return (hash >>> 0).toString(36);
}
