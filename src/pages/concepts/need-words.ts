// A list of needs as a reader would say it. The site and the Markdown output both show these words.
import { appendCode, type Code } from '../../model/code.ts';
import { ITERATOR_NEEDS, RANGE_NEEDS, ROLE_NEEDS, SUCH_AS, VALUE_NEEDS, type Need } from '../../model/needs.ts';
import type { InferredRequirement } from '../../model/requirements.ts';
import type { Text } from '../blocks.ts';
import { groupBy } from '../collections.ts';
import { cpp, joined, someOf } from '../compose.ts';

const CPPREFERENCE = 'https://en.cppreference.com/w/cpp/';
const PAGES = new Map<string, string>([
  ...[...VALUE_NEEDS, ...ITERATOR_NEEDS, ...ROLE_NEEDS, 'Callable', 'Predicate', 'TriviallyCopyable'].map(
    (name) => [name, `named_req/${name}`] as const,
  ),
  ...RANGE_NEEDS.map((name) => [name, `ranges/${name.replace(/\B[A-Z]/g, '_$&').toLowerCase()}`] as const),
  ['Hashable', 'utility/hash'],
]);
const IN_WORDS =
  /^(usable as a base class|(?:derived from|described by|convertible to|constructible from|of the form) )(.*)$/;
/** `CopyConstructible<typename Policy::cell>`. */
const OF_NESTED_TYPE = /^(\w+)<(?:typename )?(.+)>$/;
const KIND_OF_TYPE = /^an? [a-z][\w ,-]+$/;
const SIGNS = '+ - * / % += -= *= /= %= & | ^ << >> &= |= ^= <<= >>= == != < <= > >= ='.split(' ');
const OPERATOR = /^[\w.']+ (\S+) [\w.']+$/;
/** From this many on, operators are named by their signs alone. */
const MANY_OPERATORS = 4;
const MOST_EXPRESSIONS = 5;

/** What the words of one template may refer to. */
export interface Vocabulary {
  parameters: ReadonlySet<string>;
  rows: readonly InferredRequirement[];
}

export const isNamed = ({ name, call }: Need): boolean => PAGES.has(name) || call !== undefined;

export function withParameters(expression: string, parameters: ReadonlySet<string>): Code {
  const code: Code = [];
  for (const piece of expression.replaceAll('::template ', '::').split(/(\w+)/))
    appendCode(code, piece && parameters.has(piece) ? { text: piece, role: 'template-parameter' } : piece);
  return code;
}

/** A standard name, with a link to its meaning. */
export function standardName(name: string): Text | undefined {
  const page = PAGES.get(name);
  return page
    ? [{ type: 'link', target: { kind: 'external', url: CPPREFERENCE + page }, children: [name] }]
    : undefined;
}

/** An expression, and what it must give. */
export function expressionWords(expression: string, result: string | undefined, { parameters }: Vocabulary): Text {
  const gives = /^convertible to ([^,]+)$/.exec(result ?? '')?.[1] ?? (result === 'usable as a condition' && 'bool');
  const code = (text: string): Text[number] => cpp(withParameters(text, parameters));
  return gives ? [code(expression), ' → ', code(gives)] : [code(expression)];
}

function wordsOf({ name, call, parameter }: Need, vocabulary: Vocabulary): Text {
  const code = (text: string): Text[number] => cpp(withParameters(text, vocabulary.parameters));
  if (call) {
    const list = `(${call.arguments.join(', ')})`;
    if (call.result && call.result !== 'auto') return ['callable as ', code(call.result + list)];
    return call.arguments.length ? ['callable with ', code(list)] : ['callable with no arguments'];
  }
  if (name.startsWith(SUCH_AS)) {
    const examples = name.slice(SUCH_AS.length).split(' or ');
    return [
      SUCH_AS,
      ...joined(
        examples.map((type) => [code(type)]),
        ' or ',
      ),
    ];
  }
  if (KIND_OF_TYPE.test(name)) return [name];
  const [, words, rest] = IN_WORDS.exec(name) ?? [];
  if (words) return rest && !words.startsWith('of') ? [words, code(rest)] : [name];
  const row = vocabulary.rows.find((one) => one.expression === name && one.parameter === parameter);
  return standardName(name) ?? expressionWords(name, row?.result, vocabulary);
}

/** A standard name that a nested type must have. */
function ofNestedType({ name }: Need): { type: string; ability: Text } | undefined {
  const [, word = '', type = ''] = OF_NESTED_TYPE.exec(name) ?? [];
  const ability = standardName(word);
  return ability && { type, ability };
}

function listOf(needs: Need[], vocabulary: Vocabulary): Text {
  const signOf = ({ name }: Need): string | undefined => SIGNS.find((sign) => sign === OPERATOR.exec(name)?.[1]);
  const signs = new Set(needs.flatMap((need) => signOf(need) ?? []));
  const isSign = (need: Need): boolean => signs.size >= MANY_OPERATORS && signOf(need) !== undefined;
  const nested = groupBy(
    needs.flatMap((need) => ofNestedType(need) ?? []),
    ({ type }) => type,
  );
  const others = [
    ...[...nested].map(([type, all]): Text => {
      const abilities = joined(
        all.map(({ ability }) => ability),
        ' and ',
      );
      return [cpp(withParameters(type, vocabulary.parameters)), ' ', ...abilities];
    }),
    ...needs
      .filter((need) => !isNamed(need) && !isSign(need) && !ofNestedType(need))
      .map((need) => wordsOf(need, vocabulary)),
  ];
  return joined([
    ...needs.filter(isNamed).map((need) => wordsOf(need, vocabulary)),
    ...(needs.some(isSign) ? [['the operators ', cpp([SIGNS.filter((sign) => signs.has(sign)).join(' ')])]] : []),
    ...(others.length ? [someOf(others, MOST_EXPRESSIONS)] : []),
  ]);
}

/** `RandomAccessIterator; its elements MoveConstructible`, for the needs of one parameter. */
export function needWords(needs: Need[], vocabulary: Vocabulary): Text {
  const [own, ofElements] = [needs.filter(({ of }) => !of), needs.filter(({ of }) => of)];
  const parts = [listOf(own, vocabulary), ofElements.length ? ['elements: ', ...listOf(ofElements, vocabulary)] : []];
  return joined(
    parts.filter(({ length }) => length),
    '; ',
  );
}
