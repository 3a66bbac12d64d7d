import { INDENT, Lines } from './code-layout.ts';
import { plainText, type Code, type CodeName } from './code.ts';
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
    out.list(
      'template <',
      parts.templateParameters.map((one) => parameterCode(one, 'template-parameter')),
      '>',
    );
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
  if (parts.qualifier) out.add(parts.qualifier);
  out.add(name);
  if (parts.templateArguments) out.list('<', parts.templateArguments, '>');
  if (parts.parameters)
    out.list(
      '(',
      parts.parameters.map((one) => parameterCode(one)),
      ')',
    );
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

/** `role` marks the name of a template parameter. */
export function parameterCode({ type, name, suffix, default: fallback }: Parameter, role?: CodeName['role']): Code {
  const code = type.slice();
  if (name && type.length && !opensDeclarator(type)) code.push(' ');
  if (name) code.push(role ? { text: name, role } : name);
  if (suffix) code.push(...attached(suffix));
  if (fallback) code.push(' = ', ...fallback);
  return code;
}

/** True for `int (*`, which the name follows with no space. */
function opensDeclarator(type: Code): boolean {
  const last = type.at(-1);
  return typeof last === 'string' && /\([\w:]*[*&]+$|::\*$|[([]$/.test(last);
}

function attached(suffix: Code): Code {
  const [first] = suffix;
  return typeof first === 'string' && /^(\[(?!\[)|[(){,\]]|\.{3}$)/.test(first) ? suffix : [' ', ...suffix];
}
