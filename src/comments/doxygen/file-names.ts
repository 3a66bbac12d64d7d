// How Doxygen names the files of its HTML. A test compares these with what Doxygen writes.
import { createHash } from 'node:crypto';

/** Each of these signs is an underscore and the code at its index. */
const SIGNS = [...'_:/<>*&|.!, {}?^%()+=$\\@][#"~\';`'];
const CODES = [...'_12345678', '9', ...[...'0123456789abcdefghijkl'].map((digit) => `0${digit}`)];
const CODE_OF_SIGN = new Map(SIGNS.map((sign, index) => [sign, `_${CODES[index]}`]));
const LONGEST_NAME = 128;

const md5 = (text: string) => createHash('md5').update(text).digest('hex');

/** A name as Doxygen spells it with `CASE_SENSE_NAMES` on, and with it off where that differs. */
export function doxygenNames(name: string, keepsUnderscores = false): string[] {
  const escaped = name.replace(
    keepsUnderscores ? /[^\w-]/g : /[^a-zA-Z\d-]/g,
    (sign) => CODE_OF_SIGN.get(sign) ?? bytesOf(sign),
  );
  const folded = escaped.replace(/_x[\dA-F]{2}|[A-Z]/g, (found) =>
    found.length > 1 ? found : `_${found.toLowerCase()}`,
  );
  return [...new Set([escaped, folded])].map((one) =>
    one.length < LONGEST_NAME ? one : one.slice(0, LONGEST_NAME - 32) + md5(one),
  );
}

function bytesOf(character: string): string {
  return Buffer.from(character).toString('hex').toUpperCase().replace(/../g, '_x$&');
}

/** Where `CREATE_SUBDIRS` puts a file. */
export function subdirectoryOf(name: string): string {
  const digest = md5(name);
  return `d${digest.charAt(29)}/d${digest.slice(30)}/`;
}

/** Template arguments with the spaces that Doxygen gives them: `< T *, list< int > >`. */
export function doxygenArguments(written: string[]): string {
  return `<${written.join(',')}>`
    .replace(/\s+(?=\W)|(?<=\W)\s+/g, '')
    .replace(/(?<=\w)[*&]/g, ' $&')
    .replace(/<(?!>)|,/g, '$& ')
    .replace(/(?<![<)])>/g, ' >');
}
