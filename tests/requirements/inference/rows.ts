import { libraryOf, symbolNamed } from '../../support/library.ts';

export const requirementsIn = (source: string, name = 'f') =>
  symbolNamed(libraryOf(source), name).requirements ?? { rows: [], gaps: [] };

/** Each row as `Parameter: expression -> result`, with what limits it after that. */
export function rowsIn(source: string, name = 'f') {
  return requirementsIn(source, name).rows.map(
    ({ parameter, expression, result, condition, onlyFor, unlessSpecialized }) =>
      [
        `${parameter}: ${expression}`,
        result && `-> ${result}`,
        condition && `if ${condition}`,
        onlyFor && `for ${onlyFor.join()}`,
        unlessSpecialized && `unless ${unlessSpecialized}`,
      ]
        .filter(Boolean)
        .join(' '),
  );
}

/** The rows of a function template with one parameter `T`, without its name. */
export const rowsOfBody = (body: string, before = '') =>
  rowsIn(`${before}\ntemplate <class T> void f(T& t) { ${body} }`).map((row) => row.replace(/^T: /, ''));
