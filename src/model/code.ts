/** A piece of C++ as it is shown: plain text, with the names that mean something set apart. */
export type Code = CodePart[];

export type CodePart = string | CodeName;

export interface CodeName {
  text: string;
  /** The symbol that the name stands for. */
  id?: string;
  /** The qualified name of something outside the library, such as `std::vector`. */
  external?: string;
  /** Where a tag file says that `external` is documented: absolute, or relative to the site's root. */
  url?: string;
  /** `unspecified` covers a whole hidden type, with its template arguments. */
  role?: 'template-parameter' | 'unspecified';
}

export function plainText(code: Code | undefined): string {
  let text = '';
  for (const part of code ?? []) text += typeof part === 'string' ? part : part.text;
  return text;
}

/** Joins plain text to the text before it, which keeps the model small. */
export function appendCode(code: Code, part: CodePart): void {
  const last = code[code.length - 1];
  if (typeof part === 'string' && typeof last === 'string') code[code.length - 1] = last + part;
  else if (part) code.push(part);
}

export function joinCode(pieces: (Code | string)[], separator = ''): Code {
  const code: Code = [];
  pieces.forEach((piece, index) => {
    if (index) appendCode(code, separator);
    for (const part of typeof piece === 'string' ? [piece] : piece) appendCode(code, part);
  });
  return code;
}
