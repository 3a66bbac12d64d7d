// Block commands that nothing defines, such as `\cpp … \ecpp`. Most are aliases for `\code`.
import { codeBlock, languageOf } from '../code-block.ts';
import type { Scan } from '../scan.ts';

/** Those of poxy and m.css, which need no definition. */
const LANGUAGES = new Map(
  Object.entries({
    cpp: 'cpp',
    out: 'text',
    shell: 'sh',
    bash: 'sh',
    cmake: 'cmake',
    meson: 'meson',
    python: 'python',
    json: 'json',
    javascript: 'javascript',
    glsl: 'glsl',
  }),
);
const OTHER_LANGUAGES = /^(?:c|sh|xml|yaml|toml|ini|sql|rust|java|lua|cuda|console)$/;
const LOOKS_LIKE_CPP = /;[ \t]*(?:\/\/[^\n]*)?$|^[ \t]*#[ \t]*include/m;
const HOLDS_MARKUP =
  /^[ \t]*(?:```|~~~|[\\@](?:code|verbatim|include|snippet|brief|param|tparam|returns?|note|li|par)\b)/m;

/** Reads `\name … \endname`, or `\ename`, `\end_name`, `\beginname … \endname`, and m.css's `@cpp x @ce`. */
export function readUnknownBlock(scan: Scan, written: string, start: number): boolean {
  const { cursor } = scan;
  const name = written.slice(1);
  if (scan.openBlocks.delete(name)) return true;
  const stem = name.replace(/^(?:begin|start)_?(?=.)/, '');
  const isKnown = LANGUAGES.has(name) || name === 'cb';
  if (stem.length < 2) return false;
  const end = `[\\\\@](end_?${stem}|${stem}_?end|e${stem}${isKnown ? '|ce' : '(?=[ \\t]*$)'})\\b`;
  if (!cursor.hasAhead(end)) return false;

  const { at } = cursor;
  const option = cursor.options().join();
  const place = cursor.place();
  const closer = cursor.peek(new RegExp(end, 'gm'))?.[1] ?? '';
  const { text } = cursor.until(new RegExp(end, 'gm'));
  if (!isKnown && !scan.withheld) scan.host.unknownCommand(written, cursor.place(start));
  if (!isKnown && isProse(text)) {
    cursor.at = at;
    cursor.options();
    scan.openBlocks.add(closer);
  } else if (!text.includes('\n')) scan.write(scan.holdCodeSpan(text.trim()));
  else {
    const named = LANGUAGES.get(name) ?? (OTHER_LANGUAGES.test(stem) ? languageOf(stem) : undefined);
    const guessed = option.startsWith('.') ? languageOf(option) : LOOKS_LIKE_CPP.test(text) ? 'cpp' : 'text';
    // A formatter of Markdown does not know that this is code, and escapes its stars.
    const code = scan.form === 'guide' && named === 'cpp' ? text.replace(/(?<!\\)\\([*_])/g, '$1') : text;
    scan.add(codeBlock(code, named ?? guessed, place));
  }
  return true;
}

/** In doubt it is code: prose that is shown as code loses nothing. */
function isProse(text: string): boolean {
  if (HOLDS_MARKUP.test(text)) return true;
  const words = text.replace(/`[^`\n]*`|\*+\w[\w ]*\*+/g, 'Word').trim();
  return (
    /^\p{Lu}/u.test(words) && /[.!?]$/.test(words) && !/[;{}=<>#$*|]|\S {2,}\S/.test(words.replace(/; [a-z]/g, ''))
  );
}
