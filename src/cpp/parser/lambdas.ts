import type { Declaration } from '../syntax.ts';
import type { Cursor } from './cursor.ts';
import { SyntaxFault } from './cursor.ts';
import { parseFunctionBody, parseFunctionTail } from './functions.ts';
import { parseParameters } from './parameters.ts';
import { parseTemplateHead } from './templates.ts';

/** Reads a variable's initializer, when it is a lambda and nothing more, as the function that the variable is. */
export function parseLambda(cursor: Cursor, variable: Declaration): Declaration | undefined {
  const { name, at, span, access, comments, value, specifiers, template } = variable;
  if (!value) return undefined;
  [cursor.at, cursor.end] = [value.start, value.end];
  if (cursor.word() !== '[') return undefined;
  const call: Declaration = {
    kind: 'function',
    name,
    at,
    span,
    access,
    comments,
    template,
    parameters: [],
    specifiers: [],
  };
  if (specifiers.includes('constexpr')) call.specifiers.push('constexpr');
  if (variable.templateArguments) call.templateArguments = variable.templateArguments;
  try {
    cursor.skipBracket();
    if (cursor.word() === '<') {
      const own = parseTemplateHead(cursor);
      call.template = { ...own, parameters: [...(template?.parameters ?? []), ...own.parameters] };
    }
    if (cursor.word() === '(') call.parameters = parseParameters(cursor, cursor.skipBracket());
    parseFunctionTail(cursor, call);
    return parseFunctionBody(cursor, call) && cursor.at === cursor.end ? call : undefined;
  } catch (error) {
    if (error instanceof SyntaxFault) return undefined;
    throw error;
  }
}
