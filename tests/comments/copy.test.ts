import { expect, test } from 'vitest';
import { libraryOf, symbolNamed, symbolsNamed } from '../support/library.ts';
import { shown } from '../support/prose.ts';

const SOURCE = '/// One. Two.\n/// \\param x the x\n/// \\param y the y\n/// \\return it\nint source(int x, int y);\n';

test.each([
  ['\\copydoc source', 'One.', '<p>Two.</p>', ['x']],
  ['\\copydoc source()\nMine.', 'One.', '<p>Two.</p><p>Mine.</p>', ['x']],
  ['Mine.\n\\copydoc source', 'Mine.', '<p>One.</p><p>Two.</p>', ['x']],
  ['\\brief \\copybrief source\n\nMine.', 'One.', '<p>Mine.</p>', undefined],
  ['Mine. \\copydetails source', 'Mine.', '<p>Two.</p>', ['x']],
])('%j', (text, brief, details, parameters) => {
  const symbol = symbolNamed(libraryOf(`${SOURCE}/** ${text} */\nint copy(int x);`), 'copy');
  const { comment } = symbol;
  expect([symbol.brief, shown(comment.details), comment.parameters?.map(({ name }) => name)]).toEqual([
    brief,
    details,
    parameters,
  ]);
});

test('a copy follows a chain, and picks the overload', () => {
  const library = libraryOf(
    '/// \\copydoc b\nint a;\n/// \\copydoc f(char)\nint b;\n/// Int.\nvoid f(int);\n/// Char.\nvoid f(char);\n/// \\copydoc f(int)\nvoid f(long);',
  );
  expect(library.model.symbols.map(({ brief }) => brief)).toEqual(['Char.', 'Char.', 'Int.', 'Char.', 'Int.']);
});

test('loops and unknown names are reported, and own text is kept', () => {
  const library = libraryOf('/// A. \\copydoc b\nint a;\n/// \\copydoc a\nint b;\n/// \\copydoc gone\nint c;');
  expect(symbolNamed(library, 'a').brief).toBe('A.');
  expect(library.diagnostics.map(({ line, message }) => `${line} ${message}`)).toEqual([
    '3 \\copydoc a: the copies form a loop',
    '5 \\copydoc gone: nothing has that name',
  ]);
});

test('copies that double at each step end', () => {
  const steps = Array.from({ length: 40 }, (_, n) => `/// S. \\copydoc v${n} \\copydoc v${n}\nint v${n + 1};`);
  const { diagnostics } = libraryOf(`/// Start. More.\nint v0;\n${steps.join('\n')}`);
  expect(diagnostics[0].message).toContain('too large to copy');
});

test('\\overload takes the brief of the overload above it', () => {
  const library = libraryOf(
    '/// Fills. Slowly.\nvoid f(int);\n/** \\overload */\nvoid f(char);\n/// \\overload\n/// Own.\nvoid f(long);\nvoid f(bool);\n/// \\overload void f(bool)',
  );
  expect(symbolsNamed(library, 'f').map(({ brief }) => brief)).toEqual(['Fills.', 'Fills.', 'Own.', 'Fills.']);
});

test('an override inherits the comment of a virtual function', () => {
  const library = libraryOf(
    'struct a {\n/// Runs.\nvirtual void run();\n/// Stops.\nvoid stop(); };\nstruct b : a { void run() override; void stop(); };',
  );
  expect(['b::run', 'b::stop'].map((name) => symbolNamed(library, name).brief)).toEqual(['Runs.', '']);
});

test('\\overload above a function is about it, whichever overload it spells out, and can be copied', () => {
  const library = libraryOf(
    '/// \\copydoc f(char)\nvoid g();\n/// Fills.\nvoid f(int);\n/// \\overload void f(int)\nvoid f(char);',
  );
  expect(library.model.symbols.map(({ brief }) => brief)).toEqual(['Fills.', 'Fills.', 'Fills.']);
});
