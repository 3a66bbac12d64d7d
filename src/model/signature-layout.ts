import { INDENT, Lines } from './code-layout.ts';
import { plainText, type Code } from './code.ts';
import type { Parameter, Signature } from './declaration.ts';

/** The declared name is given as a part, so that a caller can tell it from the rest. */
export function layOutSignature(name: Code, parts: Signature, width = Infinity): Code {
  const out = new Lines(width);
  const breakLine = (indent: number) => (width === Infinity ? out.add([' ']) : out.newLine(indent));
  const ownLine = (code: Code) => {
    breakLine(INDENT);
    out.wrap(code, INDENT);
  };
  const clause = (code: Code) => (out.fits(plainText(code).length + 1) ? out.add([' ', ...code]) : ownLine(code));

  if (parts.templateParameters) {
    out.list('template <', parts.templateParameters.map(templateParameterCode), '>');
    if (parts.requires) ownLine(['requires ', ...parts.requires]);
    breakLine(0);
  }
  if (parts.specifiers) out.add([...parts.specifiers, ' ']);
  if (parts.keyword) out.add([parts.keyword, ' ']);
  if (parts.type) {
    out.wrap(parts.type, 0);
    const isLong = out.column > width / 2 || plainText(parts.type).length > width / 2;
    if (!opensDeclarator(parts.type)) {
      if (isLong && (parts.parameters || !out.fits(plainText(name).length + 1))) breakLine(0);
      else out.add([' ']);
    }
  }
  out.add(name);
  if (parts.templateArguments) out.list('<', parts.templateArguments, '>');
  if (parts.parameters) out.list('(', parts.parameters.map(parameterCode), ')');
  if (parts.suffix) {
    const suffix = attached(parts.suffix);
    if (suffix === parts.suffix) out.wrap(suffix, 0);
    else clause(parts.suffix);
  }
  if (parts.trailingReturn) clause(['-> ', ...parts.trailingReturn]);
  if (parts.trailingRequires) ownLine(['requires ', ...parts.trailingRequires]);
  parts.bases?.forEach((base, index) => {
    const implied = parts.keyword === 'class' ? 'private' : 'public';
    const lead = `${index ? '' : ': '}${base.access === implied ? '' : `${base.access} `}${base.virtual ? 'virtual ' : ''}`;
    if (index) out.add([',']);
    clause([lead, ...base.type]);
  });
  if (parts.value) clause(parts.keyword === '#define' ? parts.value : ['= ', ...parts.value]);
  return out.code;
}

export function parameterCode({ type, name, suffix, default: fallback }: Parameter): Code {
  const code = [...type];
  if (name) code.push(type.length && !opensDeclarator(type) ? ` ${name}` : name);
  if (suffix) code.push(...attached(suffix));
  if (fallback) code.push(' = ', ...fallback);
  return code;
}

function templateParameterCode({ name, ...rest }: Parameter): Code {
  const code = parameterCode({ name, ...rest });
  const written = code[rest.type.length];
  if (!name || typeof written !== 'string') return code;
  return code.toSpliced(rest.type.length, 1, written.slice(0, -name.length), {
    text: name,
    role: 'template-parameter',
  });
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
