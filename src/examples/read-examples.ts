import type { Library } from '../sema/library.ts';
import { InputError } from '../support/errors.ts';
import { contextOf, otherContextsOf } from './instantiate/context.ts';
import { wordsOf } from './words.ts';
import { pointedAt } from './carets.ts';
import { readDirectives } from './directives.ts';
import type { Example, FoundBlock } from './example.ts';

/** A block that only asks for a figure of one of the library's templates gets the `#include` that it needs. */
function supplyContext(library: Library, example: Example): void {
  const [figure] = example.figures;
  if (!figure || example.continues || wordsOf(example.text).length || /^\s*#/m.test(example.text)) return;
  try {
    const context = contextOf(library, figure.subject);
    const written = example.text;
    // After the block's own lines, which so keep their numbers.
    const textWith = (lines: string) => `${written}\n${lines}\n`;
    example.text = textWith(context);
    example.formerTexts = () => otherContextsOf(library, figure.subject).map(textWith);
    for (const each of example.figures) each.askedAt = example.text.length;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    example.faults.push({ line: figure.line, message: error.message });
  }
}

/** Reads what each block asks for, and joins the blocks that continue one another. */
export function readExamples(library: Library, blocks: FoundBlock[]): Example[] {
  const programs = new Map<object, Example[]>();
  return blocks.map((found) => {
    const text = found.block.text.trimEnd();
    const directives = readDirectives(text);
    const earlier = directives.continues ? (programs.get(found.owner) ?? []) : [];
    const example: Example = { ...found, ...directives, text, pointed: [], earlier };
    if (example.continues && !earlier.length) {
      example.faults.push({ line: 0, message: 'there is no compile or run block above for this one to continue' });
    }
    for (const caret of example.carets) {
      const pointed = pointedAt(text, caret);
      if (pointed) example.pointed.push({ ...pointed, line: caret.line });
      else example.faults.push({ line: caret.line + 1, message: "'^?' stands under no name of a whole statement" });
    }
    supplyContext(library, example);
    // Code that is rejected can be no part of a program.
    if (example.mode !== 'fail') programs.set(found.owner, [...earlier, example]);
    return example;
  });
}
