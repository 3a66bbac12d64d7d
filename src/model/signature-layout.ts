import type { Code } from './code.ts';
import { plainText } from './code.ts';
import type { Parameter, Signature } from './declaration.ts';

const INDENT = '    ';

/** The declared name is given as a part, so that a caller can tell it from the rest. */
export function layOutSignature(name: Code, parts: Signature, width = Infinity): Code {
  const out = new Lines(width);
  const clauseBreak = width === Infinity ? ' ' : '\n';
  const indentedBreak = width === Infinity ? ' ' : `\n${INDENT}`;
  if (parts.templateParameters) {
    out.list('template <', parts.templateParameters.map(parameterCode), '>');
    if (parts.requires) out.constraint(indentedBreak, parts.requires);
    out.add([clauseBreak]);
  }
  if (parts.specifiers) out.add([...parts.specifiers, ' ']);
  if (parts.keyword) out.add([parts.keyword, ' ']);
  if (parts.type) {
    out.add(parts.type);
    if (!opensDeclarator(parts.type)) out.add([out.column > width / 2 ? '\n' : ' ']);
  }
  out.add(name);
  if (parts.templateArguments) out.list('<', parts.templateArguments, '>');
  if (parts.parameters) out.list('(', parts.parameters.map(parameterCode), ')');
  if (parts.suffix) out.add(attached(parts.suffix));
  if (parts.trailingReturn) out.clause(['-> ', ...parts.trailingReturn]);
  if (parts.trailingRequires) out.constraint(indentedBreak, parts.trailingRequires);
  parts.bases?.forEach((base, index) => {
    const implied = parts.keyword === 'class' ? 'private' : 'public';
    const lead = `${index ? '' : ': '}${base.access === implied ? '' : `${base.access} `}${base.virtual ? 'virtual ' : ''}`;
    if (index) out.add([',']);
    out.clause([lead, ...base.type]);
  });
  if (parts.value) out.clause(parts.keyword === '#define' ? parts.value : ['= ', ...parts.value]);
  return out.code;
}

export function parameterCode({ type, name, suffix, default: fallback }: Parameter): Code {
  const code = [...type];
  if (name) code.push(type.length && !opensDeclarator(type) ? ` ${name}` : name);
  if (suffix) code.push(...attached(suffix));
  if (fallback) code.push(' = ', ...fallback);
  return code;
}

/** True for `int (*`, which the name follows with no space. */
function opensDeclarator(type: Code): boolean {
  const last = type.at(-1);
  return typeof last === 'string' && /\([\w:]*[*&]+$|::\*$|\($/.test(last);
}

function attached(suffix: Code): Code {
  const [first] = suffix;
  return typeof first === 'string' && /^(\[(?!\[)|[(){])/.test(first) ? suffix : [' ', ...suffix];
}

class Lines {
  readonly code: Code = [];
  column = 0;

  constructor(private readonly width: number) {}

  add(code: Code): void {
    for (const part of code) {
      this.code.push(part);
      if (this.width === Infinity) continue;
      const text = typeof part === 'string' ? part : part.text;
      const lineStart = text.lastIndexOf('\n') + 1;
      this.column = (lineStart ? 0 : this.column) + text.length - lineStart;
    }
  }

  private fits(code: Code, extra = 0): boolean {
    return this.width === Infinity || this.column + plainText(code).length + extra <= this.width;
  }

  list(open: string, items: Code[], close: string): void {
    const inline = items.length < 2 || this.fits(items.flat(), open.length + items.length * 2);
    this.add([open]);
    items.forEach((item, index) => {
      if (index) this.add([inline ? ', ' : ',']);
      this.add(inline ? item : [`\n${INDENT}`, ...item]);
    });
    this.add([close]);
  }

  clause(code: Code): void {
    this.add([this.fits(code, 1) ? ' ' : `\n${INDENT}`]);
    this.terms(code);
  }

  constraint(lead: string, code: Code): void {
    this.add([lead, 'requires ']);
    this.terms(code);
  }

  /** Breaks a long condition before each `&&` and `||` that no bracket holds. */
  private terms(code: Code): void {
    if (this.fits(code)) return this.add(code);
    let depth = 0;
    const broken = (mark: string): string => {
      if (mark.startsWith(' '))
        return depth === 0 && /&&|\|\|/.test(mark) ? `\n${INDENT}${INDENT}${mark.slice(1)}` : mark;
      depth += '(<[{'.includes(mark) ? 1 : -1;
      return mark;
    };
    this.add(
      code.map((part) =>
        typeof part === 'string' ? part.replace(/ (?:&&|\|\||[<>]=?|->) |(?<!-)[(<[{)>\]}]/g, broken) : part,
      ),
    );
  }
}
