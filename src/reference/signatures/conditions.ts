import { bracketsOf } from '../../cpp/parser/brackets.ts';
import type { Span, TranslationUnit } from '../../cpp/unit.ts';
import type { Code } from '../../model/code.ts';
import { joinCode, plainText } from '../../model/code.ts';
import { codeOf } from '../code/code-of.ts';
import { textOf } from '../../sema/text.ts';
import type { Library } from '../../sema/library.ts';
import { writtenArgument } from '../../sema/lookup/types.ts';
import { leadingName } from '../../sema/lookup/written-name.ts';
import type { Condition } from './sfinae-forms.ts';

export function withoutParentheses(unit: TranslationUnit, span: Span): Span {
  let { start, end } = span;
  while (unit.tokens.text[start] === '(' && bracketsOf(unit).closer(start) === end - 1) {
    if (bracketsOf(unit).find({ start: start + 1, end: end - 1 }, '...') >= 0) break;
    [start, end] = [start + 1, end - 1];
  }
  return { start, end };
}

/** The conditions as one constraint, after the one that was written. */
export function constraintOf(library: Library, written: Code | undefined, conditions: Condition[]): Code {
  const terms = conditions.filter(({ form }) => form !== 'valid').map((one) => termOf(library, one));
  const checks = conditions.filter(({ form }) => form === 'valid').flatMap((one) => checksOf(library, one));
  if (checks.length) terms.push(joinCode(['requires { ', joinCode(checks, ' '), ' }']));
  const all = [...(written ? [written] : []), ...terms].filter((term) => plainText(term) !== 'true');
  const binds = (term: Code): boolean => all.length === 1 || !/\|\||\?| or /.test(outsideBrackets(plainText(term)));
  return joinCode(
    all.map((term) => (binds(term) ? term : joinCode(['(', term, ')']))),
    ' && ',
  );
}

function outsideBrackets(text: string): string {
  let rest = text;
  for (let last = ''; last !== rest; rest = rest.replace(/\([^()]*\)/g, '')) last = rest;
  return rest;
}

function termOf(library: Library, condition: Condition): Code {
  const { unit } = library;
  const { scope, bindings, span: whole } = writtenArgument(library, condition);
  const span = withoutParentheses(unit, whole);
  const code = codeOf(library, scope, span, { bindings });
  const sign = condition.negated ? '!' : '';
  if (condition.form === 'trait') return joinCode([sign, withoutTypename(code), '::value']);
  return joinCode(sign && leadingName(unit, span).end !== span.end ? ['!(', code, ')'] : [sign, code]);
}

function withoutTypename([first = '', ...rest]: Code): Code {
  return [typeof first === 'string' ? first.replace(/^typename /, '') : first, ...rest];
}

function checksOf(library: Library, condition: Condition): Code[] {
  const { unit } = library;
  const brackets = bracketsOf(unit);
  const { scope, bindings, span } = writtenArgument(library, condition);
  if (unit.tokens.text[span.start] !== 'decltype' || brackets.after(span.start + 1) !== span.end)
    return [joinCode(['typename ', withoutTypename(codeOf(library, scope, span, { bindings })), ';'])];
  return brackets
    .split(withoutParentheses(unit, brackets.inside(span.start + 1)))
    .filter((one) => !/^(void\(\)|\(void\) ?0|0|int\(\))$/.test(textOf(unit, one)))
    .map((one) => joinCode([codeOf(library, scope, one, { bindings }), ';']));
}
