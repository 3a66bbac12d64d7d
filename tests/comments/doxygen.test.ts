import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DomUtils, parseDocument } from 'htmlparser2';
import { beforeAll, describe, expect, test } from 'vitest';
import { defaultOptions } from '../../src/config/options.ts';
import { NAMED_FIELDS, plainProse, proseOf } from '../../src/model/prose.ts';
import { temporaryFolder } from '../support/command.ts';
import { libraryAt, symbolNamed } from '../support/library.ts';

const COMMENTS = [
  'First sentence. Second sentence.',
  '\\brief Two lines\nof brief.\n\nDetails.',
  '@short Short.\n@details More.\n\n@par Title\nUnder it.\n@par\nAnd more.',
  'Sorts, e.g.\\ by key. Stable.',
  'Fields.\n\\param[in,out] a one\n\\tparam T two\n\\return three\n\\retval 0 four\n\\throws error five',
  'Lists.\n\\pre one\n\\post two\n\\invariant three\n\\since four\n\\sa five\n\\remark six\n\\attention seven\n\\note eight\n\\warning nine',
  'Block.\n\\param a\n\\parblock\none\n\ntwo\n\\endparblock',
  'Fonts: \\a one, \\b two; \\c three \\e four \\em five \\p six.',
  'Escapes: \\\\ \\@ \\& \\$ \\# \\< \\> \\% \\" \\:: \\| %Word.',
  'Items.\n\\li one\n\\arg two\n\n-# three\n   - four\n   .\n-# five',
  'Sections. \\if ON one \\else two \\endif \\ifnot ON three \\elseif (ON && !OFF) four \\endif',
  'Open.\n\\internal\nhidden\n\\endinternal\nshown',
  'Languages. \\~english one \\~german eins \\~ all',
  'Code.\n\\code{.py}\n@param x\n\\endcode\n\\verbatim\n<b>y</b>\n\\endverbatim\n\n    indented \\c z\n\n```\nfenced\n```',
  'Files.\n\\include use.cpp\n\\snippet use.cpp part\n\\verbinclude use.cpp',
  'Walk.\n\\dontinclude use.cpp\n\\skip first\n\\until second\n\\skipline third\n\\line fourth',
  'Marks: *one* **two** `three` ~~four~~ snake_case a*b*c.',
  'Table.\n\n| one | two |\n|---|---|\n| three | four |',
  'Links: [one](https://example.org) [two][label] <https://example.org/three> \\ref f0 "four" \\link f0 five\\endlink.\n\n[label]: https://example.org',
  'Tags: <b>one</b> <tt>two</tt> &lt;three&gt;. <ul><li>four<li>five</ul> <!-- six -->',
  '<summary>Xml.</summary>\n<param name="a">one</param>\n<returns>two</returns>\n<remarks>three <paramref name="a"/></remarks>',
  'Aliases. \\both{one,two} \\side three',
  '\\copydoc f1',
  '\\copybrief f1',
  'Own. \\copydetails f1',
];
const aliases = { 'both{2}': '\\2 then \\1', side: '\\par Side^^' };

const wordsOf = (text) => (text.match(/[\w\\@&$#<>%|]+/g) ?? []).sort();

describe('the words of a comment are those that Doxygen keeps', () => {
  let library;
  let members;

  beforeAll(() => {
    const functions = COMMENTS.map(
      (text, index) => `/**\n${text.replace(/^/gm, ' * ')}\n */\ntemplate <class T> int f${index}(T a);\n`,
    );
    const root = temporaryFolder({
      'lib.hpp': `/// \\file\n\n${functions.join('\n')}`,
      'use.cpp': 'zero;\n// [part]\nfirst;\nsecond;\n// [part]\nthird;\nfourth;\n',
      Doxyfile:
        'INPUT=lib.hpp\nEXAMPLE_PATH=.\nENABLED_SECTIONS=ON\nJAVADOC_AUTOBRIEF=YES\nGENERATE_XML=YES\nGENERATE_HTML=NO\nGENERATE_LATEX=NO\nHAVE_DOT=NO\n' +
        Object.entries(aliases)
          .map(([name, text]) => `ALIASES += "${name}=${text}"\n`)
          .join(''),
    });
    execFileSync('doxygen', [], { cwd: root, stdio: 'pipe' });
    const xml = readFileSync(join(root, 'xml/lib_8hpp.xml'), 'utf8');
    const spaced = xml.replace(/<sp\/>|<\/(?:para|codeline|title)>/g, ' $&');
    members = DomUtils.getElementsByTagName('memberdef', parseDocument(spaced, { xmlMode: true }));
    const comments = { ...defaultOptions(root).comments, aliases, enabledSections: ['ON'], examplePaths: [root] };
    library = libraryAt([join(root, 'lib.hpp')], { root, comments });
  });

  test.each(COMMENTS.map((text, index) => [text, index]))('%j', (_, index) => {
    const [brief, details] = ['briefdescription', 'detaileddescription'].map((tag) =>
      DomUtils.textContent(DomUtils.getElementsByTagName(tag, members[index])),
    );
    const { comment } = symbolNamed(library, `f${index}`);
    const names = NAMED_FIELDS.flatMap((field) => comment[field] ?? []).map(({ name }) => name);
    const rest = `${names.join(' ')} ${plainProse(proseOf({ ...comment, brief: [] }))}`;
    expect([wordsOf(plainProse(comment.brief)), wordsOf(rest)]).toEqual([wordsOf(brief), wordsOf(details)]);
  });
});
