import type { LintName } from '../model/diagnostic.ts';
import type { Options } from './options.ts';

export type LintLevel = 'off' | 'warning' | 'error';

/** `check` is there to find faults, so it is stricter by default than the commands that make something. */
export type Purpose = 'build' | 'check';

type Lint = Record<Purpose, LintLevel> & { finds: string };

const warning = (finds: string): Lint => ({ build: 'warning', check: 'warning', finds });
const fault = (finds: string): Lint => ({ build: 'warning', check: 'error', finds });
const onlyInCheck = (check: LintLevel, finds: string): Lint => ({ build: 'off', check, finds });

export const LINTS: Record<LintName, Lint> = {
  'wrong-param': onlyInCheck('error', 'A `\\param` that names no parameter, or names one twice.'),
  'wrong-tparam': onlyInCheck('error', 'A `\\tparam` that names no template parameter, or names one twice.'),
  'missing-param': onlyInCheck('warning', 'A comment that describes some parameters and leaves one out.'),
  'missing-tparam': onlyInCheck('warning', 'A comment that describes some template parameters and leaves one out.'),
  undocumented: onlyInCheck('warning', 'A listed symbol with no comment.'),
  'broken-reference': fault('A reference that leads nowhere.'),
  'ambiguous-reference': warning('A reference that fits several things.'),
  'unknown-command': warning('A comment command that tparam does not know.'),
  'malformed-comment': warning('A comment that cannot be read as written, such as a `\\code` with no end.'),
  'unmatched-comment': warning('A comment whose `\\fn`, `\\class` or the like names nothing.'),
  'missing-file': fault('An `\\include`, `\\snippet` or `\\image` whose file is not found.'),
  'unsafe-content': warning('HTML, a link or a path that was dropped for safety.'),
  'failed-example': { build: 'error', check: 'error', finds: 'An example that does not do what it says.' },
  'unchecked-example': warning('An example that could not be checked, and has no recorded result.'),
  'unstated-requirement': onlyInCheck(
    'warning',
    'A constraint that admits a type which the body rejects, as a proof has shown.',
  ),
  'missing-include': warning('An `#include` whose header is not found.'),
  preprocessor: warning('A directive or a use of a macro that cannot be carried out.'),
  'unparsed-declaration': warning('A declaration that cannot be parsed, and is left out.'),
  encoding: warning('A file whose encoding had to be guessed.'),
  configuration: warning('A setting that cannot be followed.'),
};

export function levelOf(name: LintName, { lints, strict }: Options, purpose: Purpose): LintLevel {
  const level = lints[name] ?? LINTS[name][purpose];
  return strict && level === 'warning' ? 'error' : level;
}
