import { LATEST } from '../../model/versions.ts';
import { segmentOf } from '../../model/address-spelling.ts';
import { InputError } from '../../support/errors.ts';

const NUMBERED = /^\D*?(\d+(?:[._]\d+)*)(.*)$/;
/** Endings of the files that stand beside the versions. */
const FILE_ENDING = /\.(html|js|json|xml|txt)$/i;

export function checkVersionName(name: string): void {
  const isFolderName = /^\w[\w.+-]*$/.test(name) && segmentOf(name) === name.replace(/\++/g, '-');
  if (!isFolderName || FILE_ENDING.test(name)) {
    throw new InputError(
      `"${name}" cannot name a version's folder; use letters, digits, dots and hyphens, as in 1.2.0`,
    );
  }
  if (name.toLowerCase() === LATEST) {
    throw new InputError(
      `"${LATEST}" always follows another version; give this one a name of its own, and add --latest`,
    );
  }
}

/** `1.2`, `v1.2.3` and `boost-1.81.0` are releases; `2.0-rc1` and `main` are not. */
export function isRelease(name: string): boolean {
  const ending = NUMBERED.exec(name)?.[2];
  return ending === '' || ending?.startsWith('+') === true;
}

/** Names without a number, such as `main`, come first. A release comes before its own candidates. */
export function newestFirst(a: string, b: string): number {
  const [, numbersA, endingA = ''] = NUMBERED.exec(a) ?? [];
  const [, numbersB, endingB = ''] = NUMBERED.exec(b) ?? [];
  if (numbersA === undefined || numbersB === undefined) {
    return Number(numbersA !== undefined) - Number(numbersB !== undefined) || compare(a, b);
  }
  return (
    compare(numbersB, numbersA) ||
    Number(isRelease(b)) - Number(isRelease(a)) ||
    compare(endingB, endingA) ||
    compare(a, b)
  );
}

/** Compares runs of digits by their value, whatever the locale. */
function compare(a: string, b: string): number {
  const [left = '', right = ''] = [a, b].map((text) => text.replace(/\d+/g, (digits) => digits.padStart(16, '0')));
  return left < right ? -1 : Number(left > right);
}
