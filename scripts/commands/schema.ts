import { readFileSync } from 'node:fs';
import { Argument, type Command } from 'commander';
import { packageFile } from '../../src/support/package-file.ts';
import { print } from '../cli/print.ts';

export default function defineSchema(command: Command): void {
  command
    .addArgument(new Argument('<name>', '`config` or `model`').choices(['config', 'model']))
    .action((name: string) => print(readFileSync(packageFile(`dist/${name}.schema.json`), 'utf8')));
}
