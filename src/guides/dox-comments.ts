const OPENING = /\/\*|\/\/[/!][^\n]*(?:\n[ \t]*\/\/[/!][^\n]*)*|\/\/[^\n]*/g;
const IN_BLOCK = /\*\/|\/\*|[\\@](?:end)?(?:code|verbatim)\b|^[ \t*]{0,40}(?:```|~~~)/gm;

/** The comments of a `.dox` file. No compiler reads one, so its code may hold whole block comments of its own. */
export function* commentsIn(text: string): Generator<{ comment: string; index: number }> {
  const opening = new RegExp(OPENING);
  for (let match; (match = opening.exec(text));) {
    const { index } = match;
    if (match[0] === '/*') opening.lastIndex = blockEnd(text, index + 2);
    yield { comment: text.slice(index, opening.lastIndex), index };
  }
}

function blockEnd(text: string, start: number): number {
  let [inCode, inFence, nested] = [false, false, false];
  IN_BLOCK.lastIndex = start;
  for (let match; (match = IN_BLOCK.exec(text));) {
    const [mark] = match;
    if (mark === '*/' && !nested) return IN_BLOCK.lastIndex;
    if (mark === '*/' || mark === '/*') nested = mark === '/*' && (inCode || inFence);
    else if (/^[\\@]/.test(mark)) [inCode, nested] = [!inFence && !mark.includes('end'), false];
    else if (!inCode) [inFence, nested] = [!inFence, false];
  }
  return text.length;
}
