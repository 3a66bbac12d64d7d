// The C++ within a name that a comment writes, as tokens that the type evaluator can read.
import { defaultOptions } from '../config/options.ts';
import { parseUnit } from '../cpp/parser/index.ts';
import { unitOfTexts } from '../cpp/read-unit.ts';
import type { TranslationUnit } from '../cpp/unit.ts';
import type { WrittenName } from './written-name.ts';
import type { WrittenFunction } from '../sema/overloads/named.ts';
import { memoize } from '../support/memoize.ts';
import { SILENT } from '../support/reporter.ts';

const LONGEST_CODE = 2000;
const MOST_CACHED_UNITS = 500;

export const unitOfCode = memoize(
  (code: string): TranslationUnit | undefined =>
    code.length > LONGEST_CODE
      ? undefined
      : unitOfTexts({ 'name.hpp': code.replace(/[\s#]+/g, ' ') }, defaultOptions('/'), SILENT),
  MOST_CACHED_UNITS,
);

export function writtenFunction({
  parameters = [],
  isConst,
  reference = '',
  scopeArguments,
}: WrittenName): WrittenFunction | undefined {
  const unit = unitOfCode(`struct s { void f(${parameters.join(', ')}) ${isConst ? 'const' : ''} ${reference}; };`);
  const declaration = unit && parseUnit(unit).declarations[0]?.members?.[0];
  return unit && declaration?.parameters ? { unit, declaration, instantiates: !!scopeArguments } : undefined;
}
