import { expect, it } from 'vitest';
import { decodeText } from '../../../src/support/decode.ts';
import { temporaryFolder } from '../../support/command.ts';
import { libraryAt } from '../../support/library.ts';

const CLEAN =
  '#pragma once\n#define PRICE(x) \\\n  (x)\n/// A café’s price in €.\n/// More.\ntemplate <class T>\nT price(T base);\n';

const utf16be = (text: string) => Buffer.from(text, 'utf16le').swap16();
const symbolsOf = (content: string | Uint8Array) =>
  libraryAt([temporaryFolder({ 'é b/menu.hpp': content })]).model.symbols;

it.each([
  ['a byte-order mark', `\ufeff${CLEAN}`],
  ['UTF-16LE', Buffer.from(`\ufeff${CLEAN}`, 'utf16le')],
  ['UTF-16BE', utf16be(`\ufeff${CLEAN}`)],
  ['UTF-16LE without a mark', Buffer.from(CLEAN, 'utf16le')],
  ['UTF-16BE without a mark', utf16be(CLEAN)],
  ['Windows-1252', Buffer.from(CLEAN.replace('’', '\x92').replace('€', '\x80'), 'latin1')],
  ['CRLF', CLEAN.replaceAll('\n', '\r\n')],
  ['CR', CLEAN.replaceAll('\n', '\r')],
  ['tabs', CLEAN.replace('T price(T ', 'T\tprice(T\t')],
  ['a splice in a word', CLEAN.replace('base', 'ba\\\nse')],
  ['a stray zero byte', `${CLEAN}\0`],
  ['no last newline', CLEAN.trimEnd()],
])('%s gives the model of the clean file', (_, content) => {
  const symbols = symbolsOf(content);
  expect(symbols[0].brief).toBe('A café’s price in €.');
  expect(symbols).toEqual(symbolsOf(CLEAN));
});

it('decodes in the encoding that is given, unless the file has a mark', () => {
  expect(decodeText(new Uint8Array([0xc4, 0xe0]), 'windows-1251')).toBe('Да');
  expect(decodeText(Buffer.from('\ufeffДа'), 'windows-1251')).toBe('Да');
  expect(() => decodeText(new Uint8Array([65]), 'klingon')).toThrow('unknown encoding "klingon"');
});

it('keeps the UTF-8 of a file that has a stray Latin-1 byte', () => {
  expect(decodeText(Buffer.concat([Buffer.from('Jürgen ', 'latin1'), Buffer.from('→ é')]))).toBe('Jürgen → é');
});

it('warns of a guessed encoding only where it shows in the documentation', () => {
  const latin1 = (text: string) => Buffer.from(text, 'latin1');
  const folder = temporaryFolder({
    'a.hpp': latin1('// © Zoë\nint a;'),
    'b.hpp': latin1('/// One.\n/// Café.\nint b;'),
  });
  expect(libraryAt([folder]).diagnostics).toMatchObject([{ name: 'encoding', file: 'b.hpp', line: 2 }]);
  expect(libraryAt([folder], { encoding: 'ISO-8859-1' }).diagnostics).toEqual([]);
});
