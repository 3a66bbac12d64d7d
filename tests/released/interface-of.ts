import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';

/** Each property and each allowed constant of a JSON Schema, by its path. */
function namesIn(schema, path = '') {
  if (typeof schema !== 'object' || schema === null) return [];
  const constants = 'const' in schema ? [schema.const] : (schema.enum ?? []);
  const named = Object.entries({ ...schema.definitions, ...schema.$defs, ...schema.properties });
  const unnamed = [schema.items, schema.additionalProperties, schema.anyOf, schema.oneOf, schema.allOf].flat();
  return [
    ...constants.map((value) => `${path} = ${value}`),
    ...named.flatMap(([name, inner]) => [`${path}.${name}`, ...namesIn(inner, `${path}.${name}`)]),
    ...unnamed.flatMap((inner) => namesIn(inner, path)),
  ];
}

function exportsOf(declarations: string) {
  const program = ts.createProgram([declarations], { noLib: true, types: [], module: ts.ModuleKind.Preserve });
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(program.getSourceFile(declarations)!)!;
  return checker.getExportsOfModule(module).map(({ name }) => name);
}

/** All the names that a program may rely on in a built package, one a line. */
export function interfaceOf(packageFolder: string): string[] {
  const dist = join(packageFolder, 'dist');
  const help = (...command: string[]) =>
    execFileSync(process.execPath, [join(dist, 'tparam.js'), ...command, '--help'], { encoding: 'utf8' });
  const read = (path: string) => JSON.parse(readFileSync(join(packageFolder, path), 'utf8'));
  const commands = help().match(/(?<=^ {2})(?!help)[a-z]+/gm) ?? [];
  const flagsOf = (command: string) => help(command).match(/(?<=^ {2}(-\w, )?)--?[\w-]+/gm) ?? [];
  const names = [
    ...commands.flatMap((command) => flagsOf(command).map((flag) => `command ${command} ${flag}`)),
    ...namesIn(read('dist/config.schema.json')).map((name) => `configuration ${name.slice(1)}`),
    ...namesIn(read('dist/model.schema.json')).map((name) => `model ${name.slice(1)}`),
    ...exportsOf(join(dist, 'types/api/index.d.ts')).map((name) => `export ${name}`),
    ...Object.keys(read('package.json').exports).map((name) => `entry ${name}`),
  ];
  return [...new Set(names)].sort();
}
