import { readFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import { expect, test } from 'vitest';
import { generatedFiles } from '../../scripts/package/generated.ts';
import { modelJson } from '../../src/model/model-json.ts';
import { runTparam } from '../support/command.ts';
import { libraryAt } from '../support/library.ts';

const validatorOf = async (name) =>
  new Ajv({ allowUnionTypes: true }).compile(JSON.parse((await runTparam(['schema', name])).stdout));

test('the generated type and tables are current', async () => {
  for (const [file, text] of Object.entries(await generatedFiles())) {
    expect(readFileSync(file, 'utf8'), `${file} is out of date: run \`npm run generate\``).toBe(text);
  }
});

test("the configuration's schema takes the manual's example, and refuses a wrong key", async () => {
  const validate = await validatorOf('config');
  const example = JSON.parse(/```json\n([^]*?)```/.exec(readFileSync('docs/configuration.md', 'utf8'))[1]);
  expect(validate(example)).toBe(true);
  expect(validate({ ...example, site: { titel: 'x' } })).toBe(false);
});

test.each(['content', '/usr/include/boost/hana', '/usr/include/boost/proto'])(
  "the model's schema describes the model of %s",
  async (path) => {
    const validate = await validatorOf('model');
    const model = JSON.parse([...modelJson(libraryAt([path]).model)].join(''));
    validate(model);
    expect(validate.errors).toBeNull();
    expect(validate({ ...model, symbols: [{ ...model.symbols[0], kind: 'thing' }] })).toBe(false);
  },
);

test('the lock file holds no download addresses', () => {
  expect(readFileSync('package-lock.json', 'utf8')).not.toContain('"resolved"');
});
