import { describe, expect, it } from 'vitest';
import { scanText } from '../../../src/cpp/scan.ts';
import { TokenKind } from '../../../src/cpp/unit.ts';
import { readTexts } from '../support.ts';

const tokensOf = (text: string) => readTexts(text).unit.tokens.text;

describe('tokens', () => {
  it.each([
    ['a<=>b->*c...::d.*e', ['a', '<=>', 'b', '->*', 'c', '...', '::', 'd', '.*', 'e']],
    ['a>>=b<<=c', ['a', '>', '>', '=', 'b', '<<=', 'c']],
    ["1'000'000u 0x1p-3 .5e+2_km 1+2", ["1'000'000u", '0x1p-3', '.5e+2_km', '1', '+', '2']],
    [`u8"a\\"b" L'\\'' "s"_x "%"PRId64`, ['u8"a\\"b"', "L'\\''", '"s"_x', '"%"', 'PRId64']],
    ['R"x(a)" // b\n#define c)x" d', ['R"x(a)" // b\n#define c)x"', 'd']],
    ['größe $x', ['größe', '$x']],
    ['a /* b */ c // d\ne "/*" f', ['a', 'c', 'e', '"/*"', 'f']],
    ["it's\nb", ['it', "'", 's', 'b']],
    ['na\\\nme "a\\\nb" // c \\\n d\n+\\  \n+', ['name', '"ab"', '++']],
    ["int a = 1'0; /* ' */\n#define X 2\nX", ['int', 'a', '=', "1'0", ';', '2']],
    ['/* a */ # /* b */ define X 1 /* c\n d */ + 2\nX', ['1', '+', '2']],
  ])('of %j', (text, expected) => expect(tokensOf(text)).toEqual(expected));

  it('keep their kind and place, also after a splice', () => {
    const { tokens } = readTexts('a \\\n  1\n\t"s" \'c\';').unit;
    const { Identifier, Number, String, Character, Punctuator } = TokenKind;
    expect([...tokens.kind]).toEqual([Identifier, Number, String, Character, Punctuator]);
    expect([...tokens.line]).toEqual([1, 2, 3, 3, 3]);
    expect([...tokens.column]).toEqual([1, 3, 2, 6, 9]);
    expect([...tokens.spaced]).toEqual([1, 1, 1, 1, 0]);
  });
});

describe('documentation comments', () => {
  const commentsOf = (text: string) => readTexts(text).unit.comments;

  it('are the four marked forms, and no rules or plain comments', () => {
    const comments = commentsOf('/// a\nw\n//! b\nx /** c */ y /*! d */ z // e\n////////\n/*****/ /**/ /* f */');
    expect(comments.map(({ text, token }) => [text, token])).toEqual([
      ['/// a', 0],
      ['//! b', 1],
      ['/** c */', 2],
      ['/*! d */', 3],
    ]);
  });

  it('keep a backslash that ends a line, unless it cuts a word', () => {
    const texts = ['/** a \\\\\n * b */', '/// a \\\n/// b', '/// wo\\\nrd'];
    expect(commentsOf(texts.join('\n;')).map(({ text }) => text)).toEqual([texts[0], texts[1], '/// word']);
  });

  it('run over adjoining lines, but not from a trailing one into the next leading one', () => {
    const comments = commentsOf('/// a\n  /// b\n\n/// c\nint x; ///< d\n       /// e\n/// f\nint y;');
    expect(comments.map(({ line, endLine, trailing }) => [line, endLine, trailing])).toEqual([
      [1, 2, false],
      [4, 4, false],
      [5, 6, true],
      [7, 7, false],
    ]);
  });
});

it('scans a text for colouring with its directives and comments', () => {
  const text = '#include <a/b.h>\n# define S(x) \\\n #x // c\n/** d */ 1';
  const kinds = scanText(text).map(({ kind, start, end }) => `${kind} ${text.slice(start, end)}`);
  expect(kinds.filter((token) => !token.startsWith('identifier'))).toEqual([
    'directive #include',
    'header-name <a/b.h>',
    'directive # define',
    'punctuator (',
    'punctuator )',
    'punctuator \\',
    'punctuator #',
    'comment // c',
    'doc-comment /** d */',
    'number 1',
  ]);
});
