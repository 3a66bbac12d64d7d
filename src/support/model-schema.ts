import { readFileSync } from 'node:fs';
import { packageFile } from './package-file.ts';

/** The model's JSON Schema, which the package's build generates from the types. */
export function modelSchemaText(): string {
  return readFileSync(packageFile('dist/model.schema.json'), 'utf8');
}
