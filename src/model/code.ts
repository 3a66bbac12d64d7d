/** A piece of C++ as it is shown: plain text, with the names that mean something set apart. */
export type Code = CodePart[];

export type CodePart = string | CodeName;

export interface CodeName {
  text: string;
  /** The symbol that the name stands for. */
  id?: string;
  /** The qualified name of something outside the library, such as `std::vector`. */
  external?: string;
  /** `unspecified` covers a whole hidden type, with its template arguments. */
  role?: 'template-parameter' | 'unspecified';
}

export function plainText(code: Code | undefined): string {
  let text = '';
  for (const part of code ?? []) text += typeof part === 'string' ? part : part.text;
  return text;
}
