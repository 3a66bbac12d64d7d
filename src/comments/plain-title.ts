import { Parser } from 'htmlparser2';
import { withoutMarks } from './source/marks.ts';

/** A title as plain text: without its font commands, escapes and backticks. */
export function plainTitle(written: string): string {
  const text = written
    .replace(/[\\@](?:[abcep]|em|ref)\s+|<\/?(?:b|i|em|tt|code|strong)>|`|\*\*|(?<!\w)%(?=[a-z])/gi, '')
    .replace(/\\([\\@&$#<>%".|])/g, '$1');
  return decodeEntities(text).replace(/\s+/g, ' ').trim();
}

export function decodeEntities(written: string): string {
  if (!written.includes('&')) return written;
  let text = '';
  new Parser({ ontext: (part) => (text += part) }).end(
    written.replace(/&(?!#?\w+;)/g, '&amp;').replaceAll('<', '&lt;'),
  );
  return withoutMarks(text);
}
