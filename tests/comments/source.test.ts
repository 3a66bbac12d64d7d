import { describe, expect, test } from 'vitest';
import { proseOf, walkProse } from '../../src/model/prose.ts';
import { parsed } from '../support/prose.ts';

function codePlaces(text, setting?) {
  const places = [];
  walkProse(proseOf(parsed(text, setting).comment), (node) => {
    if (node.type === 'code') places.push(`${node.place.file}:${node.place.line} ${node.text}`);
  });
  return places;
}

describe('aliases', () => {
  const aliases = {
    fast: '\\note Fast.',
    effect: '\\par Effect:^^',
    old: '\\par Old:\\n',
    'pair{1}': '(\\1)',
    'pair{2}': '\\b \\1 and \\2',
    warning: '\\warning Beware:',
    ping: 'a \\pong',
    pong: 'b \\ping',
  };

  test.each([
    ['@fast', '<note><p>Fast.</p></note>'],
    ['\\effect None.', '<par Effect><p>None.</p></par>'],
    ['\\old None.', '<par Old><p>None.</p></par>'],
    [
      '\\pair{a\\,b} \\pair{a,\\pair{c}} \\pair{a,b,c}',
      '<p>(a,b) <strong>a</strong> and (c) <strong>a</strong> and b,c</p>',
    ],
    ['\\warning hot', '<warning><p>Beware: hot</p></warning>'],
    ['\\ping', '<p>a b \\ping</p>'],
    ['`\\fast` \\\\fast\n\\code\n\\fast\n\\endcode', '<p><code>\\fast</code> \\fast</p>{cpp|\\fast}'],
  ])('%j', (text, details) => expect(parsed(`Brief.\n\n${text}`, { aliases }).details).toBe(details));

  test('that multiply without end are cut short, and reported', () => {
    const doubling = Object.fromEntries(Array.from({ length: 30 }, (_, n) => [`a${n}`, `\\a${n + 1} \\a${n + 1}`]));
    expect(parsed('\\a0', { aliases: doubling }).faults[0]).toContain('million characters');
  });
});

describe('conditions', () => {
  test.each([
    ['\\if A a \\else b \\endif', 'a'],
    ['\\if C a \\elseif B b \\else c \\endif', 'b'],
    ['\\ifnot A a \\else b \\endif', 'b'],
    ['\\if (A && !(C || D)) a \\endif b', 'a b'],
    ['\\if C \\if A a \\else b \\endif \\endif c', 'c'],
    ['a\n\\if C\nb\n\\endif\nc', 'a c'],
    ['a \\cond b \\endcond c \\cond A d \\endcond', 'a c d'],
  ])('%j', (text, brief) => {
    expect(parsed(text, { enabledSections: ['A', 'B'] })).toMatchObject({ brief, faults: [] });
  });

  test('that do not pair are reported', () => {
    expect(parsed('a \\endif').faults).toEqual(['1: \\endif has no \\if before it [malformed-comment]']);
    expect(parsed('a \\if C b').faults).toEqual(['1: \\if has no \\endif [malformed-comment]']);
  });
});

describe('a code block knows the line of its first line', () => {
  test('in each spelling', () => {
    const text = 'A.\n\\code\n\na\n\\endcode\n\n```\nb\n```\n\n    c\n\n\\param x\n\\code d \n\\endcode';
    expect(codePlaces(text)).toEqual(['lib.hpp:4 a', 'lib.hpp:8 b', 'lib.hpp:11 c', 'lib.hpp:14 d']);
  });

  test('after aliases that add lines and conditions that remove them', () => {
    const text = '\\two\n\\if C\nx\n\\endif\n\\one{a\nb}\n\\code\na\n\\endcode';
    expect(codePlaces(text, { aliases: { two: 'a^^b^^c', 'one{1}': '\\1\\1' } })).toEqual(['lib.hpp:8 a']);
  });

  const files = {
    'a.cpp': '\nint a;\n//! [use]\n  f();\n//! [use]\ng();\nh();\n',
    'b.txt': '*Told.*\n\\includedoc b.txt',
  };

  test.each([
    ['\\include a.cpp', `a.cpp:2 ${files['a.cpp'].trim()}`],
    ['\\snippet a.cpp use', 'a.cpp:4 f();'],
    ['\\dontinclude a.cpp\n\\skipline g()\n\\until h()', 'a.cpp:6 g();\nh();'],
    ['\\dontinclude a.cpp\n\\skip g()\n\\line g', 'a.cpp:6 g();'],
  ])('from %j', (text, place) => expect(codePlaces(text, { files })).toEqual([place]));

  test('a missing snippet is reported, and a text that includes itself ends', () => {
    expect(parsed('\\snippet a.cpp other', { files }).faults).toEqual([expect.stringContaining('[other]')]);
    const { brief, faults } = parsed('\\include{doc} b.txt', { files });
    expect(brief).toContain('<em>Told.</em>');
    expect(faults).toEqual([expect.stringContaining('too deeply')]);
  });
});
