/** The tokens of a piece of C++. */
export type Words = string[];

/** With spaces around it, `<` compares; it keeps them, and so is no bracket. */
const WORD =
  /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|\d[\w.']*|[\p{L}_$][\p{L}\p{N}_$]*|::|->|\.\.\.|&&|\|\||[<=!]=| (?:<|>=) |<<|\S/gu;
const SILENT = new Set(['typename', 'template', 'struct', 'class']);
const OPENERS = new Set(['(', '[', '{', '<']);
const CLOSERS = new Set([')', ']', '}', '>']);

export function wordsOf(text: string): Words {
  return text.match(WORD) ?? [];
}

/** `unsigned int` is `unsigned`, and `signed long int` is `long`. */
function isImplied(word: string, before = '', after = ''): boolean {
  return word === 'int'
    ? /^(unsigned|long|short)$/.test(before)
    : word === 'signed' && /^(int|long|short)$/.test(after);
}

/** Parameters go by their position, a qualified name is one word, and `const` stands before its type. */
export function canonical(tokens: Words, positions: ReadonlyMap<string, string>): Words {
  const written = tokens.filter((word, at) => !isImplied(word, tokens[at - 1], tokens[at + 1]));
  const words: Words = [];
  /** Where the type that is being read began, for each open bracket; -1 after a `*`. */
  const starts = [0];
  for (const [at, word] of written.entries()) {
    const previous = written[at - 1] ?? '';
    const start = starts.at(-1) ?? 0;
    if (SILENT.has(word)) continue;
    if (word === 'const' && start >= 0) words.splice(start, 0, word);
    else if (previous === '::' && /^\w/.test(words.at(-2) ?? '')) words.splice(-2, 2, `${words.at(-2)}::${word}`);
    else words.push(/^(::|\.|->)$/.test(previous) ? word : (positions.get(word) ?? word));
    if (OPENERS.has(word)) starts.push(words.length);
    else if (CLOSERS.has(word) && starts.length > 1) starts.pop();
    else if (word === ',' || word === '*') starts[starts.length - 1] = word === ',' ? words.length : -1;
  }
  return words;
}

/** The index of the bracket that closes the one at `open`. A `<` that is never closed compares, and is passed over. */
export function closerOf(words: Words, open: number): number {
  const stack: string[] = [];
  for (let at = open; at < words.length; at++) {
    const word = words[at] ?? '';
    if (OPENERS.has(word)) stack.push(word);
    else if (word === '>' && stack.at(-1) === '<') stack.pop();
    else if (word !== '>' && CLOSERS.has(word)) {
      while (stack.at(-1) === '<') stack.pop();
      if (stack.pop() === undefined) return open;
    }
    if (stack.length === 0) return at;
  }
  return open;
}

/** Splits at the separators that no bracket holds. */
export function split(words: Words, ...separators: string[]): Words[] {
  const pieces: Words[] = [];
  let start = 0;
  for (let at = 0; at < words.length; at = closerOf(words, at) + 1) {
    if (!separators.includes(words[at] ?? '')) continue;
    pieces.push(words.slice(start, at));
    start = at + 1;
  }
  return [...pieces, words.slice(start)].filter((piece) => piece.length > 0);
}
