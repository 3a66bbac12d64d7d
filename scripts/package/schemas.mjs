import { writeFileSync } from 'node:fs';

const writeJson = (file, value) => writeFileSync(file, `${JSON.stringify(value, null, 2)}\n`);

export async function writeConfigSchema() {
  const { tsImport } = await import('tsx/esm/api');
  const { configJsonSchema } = await tsImport('../../src/config/schema.ts', import.meta.url);
  writeJson('dist/config.schema.json', configJsonSchema());
}

export async function writeModelSchema() {
  const { createFormatter, createParser, DEFAULT_CONFIG, SchemaGenerator } = await import('ts-json-schema-generator');
  const { default: ts } = await import('typescript');
  const program = ts.createProgram(['src/model/model.ts'], { strict: true, types: [], lib: ['lib.es5.d.ts'] });
  const config = { ...DEFAULT_CONFIG, topRef: false };
  const generator = new SchemaGenerator(program, createParser(program, config), createFormatter(config), config);
  const schema = generator.createSchema('Model');
  writeJson('dist/model.schema.json', { title: 'tparam model', ...schema });
}
