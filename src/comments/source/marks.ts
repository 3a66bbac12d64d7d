// The parser marks places in text with Unicode's noncharacters, which no document and no HTML entity may hold.

/** A line end that an alias made, so that it is no line of the file. */
export const ADDED_LINE = '\uFDD0';
/** A line end of the file in text that was cut out. */
export const REMOVED_LINE = '\uFDD1';
/** Around the number of something that Markdown must not look into. */
export const PIECE_START = '\uFDD2';
export const PIECE_END = '\uFDD3';

export function withoutMarks(text: string): string {
  return text.replace(/[\uFDD0-\uFDD3\0]/g, '\uFFFD');
}

/**
 * Calls `replace` for each command outside code, in order. It gives the text to put in place of everything from the
 * command up to `end`, or nothing to leave the command as it is.
 */
export function replaceCommands(
  text: string,
  replace: (name: string, after: number, start: number) => { text: string; end: number } | undefined,
): string {
  const pattern =
    /[\\@][\\@]|(?:\\|(?<!\w)@)([A-Za-z_]\w*)|^[ \t]*(```+|~~~+)(?=[^`\n]*$)|(?<!`)(`{1,4})[^`\n]{1,2000}\3/gm;
  let result = '';
  let copied = 0;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const [, name, fence] = match;
    const replacement = name ? replace(name, pattern.lastIndex, match.index) : undefined;
    if (replacement) {
      result += text.slice(copied, match.index) + replacement.text;
      copied = pattern.lastIndex = replacement.end;
    } else if (fence || name === 'code' || name === 'verbatim') {
      const end = text.indexOf(fence ?? `end${name}`, pattern.lastIndex);
      if (end < 0) break;
      pattern.lastIndex = end + (fence?.length ?? 0);
    }
  }
  return result + text.slice(copied);
}

/** The line ends of text that is cut out, so that later lines keep their numbers. */
export function removedLines(text: string): string {
  return REMOVED_LINE.repeat(text.match(/[\n\uFDD1]/g)?.length ?? 0);
}
