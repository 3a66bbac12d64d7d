import type { Place } from './place.ts';

export type LintName =
  | 'missing-include'
  | 'preprocessor'
  | 'unparsed-declaration'
  | 'encoding'
  | 'unknown-command'
  | 'malformed-comment'
  | 'unmatched-comment'
  | 'missing-file'
  | 'unsafe-content'
  | 'broken-reference'
  | 'ambiguous-reference'
  | 'wrong-param'
  | 'missing-param'
  | 'wrong-tparam'
  | 'missing-tparam'
  | 'undocumented'
  | 'failed-example'
  | 'unchecked-example'
  | 'unstated-requirement'
  | 'configuration';

export interface Diagnostic extends Place {
  name: LintName;
  severity: 'warning' | 'error';
  message: string;
}
