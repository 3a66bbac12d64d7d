import { ESLint } from 'eslint';
import ts from 'typescript-eslint';
import { expect, test } from 'vitest';

const eslint = new ESLint({ overrideConfig: ts.configs.disableTypeChecked });
const rulesBrokenBy = async (filePath, code) =>
  (await eslint.lintText(code, { filePath }))[0].messages.map(({ ruleId }) => ruleId);

test('the linter lets data flow one way only', async () => {
  expect(await rulesBrokenBy('src/sema/a.ts', "import '../cpp/unit.ts';")).toEqual([]);
  expect(await rulesBrokenBy('src/cpp/a.ts', "await import('../sema/library.ts');")).toEqual(['tparam/layers']);
  expect(await rulesBrokenBy('src/model/a.ts', "export * from 'node:fs';")).toEqual(['tparam/layers']);
});
