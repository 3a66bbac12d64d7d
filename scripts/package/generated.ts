// What is written from the configuration's schema, the lints and the commands. A test keeps the files current.
import { readFileSync } from 'node:fs';
import { Command, type Option } from 'commander';
import { format, resolveConfig } from 'prettier';
import { LINTS } from '../../src/config/lints.ts';
import { defaultOptions } from '../../src/config/options.ts';
import { configJsonSchema, type JsonSchema } from '../../src/config/schema.ts';
import { withSharedFlags } from '../cli/shared-flags.ts';
import { COMMANDS } from '../commands/index.ts';

const fieldsOf = (schema: JsonSchema) => Object.entries(schema.properties ?? {}) as [string, JsonSchema][];

function typeText(schema: JsonSchema): string {
  const values = schema.enum ?? (schema.const === undefined ? undefined : [schema.const]);
  if (values) return values.map((value) => JSON.stringify(value)).join(' | ');
  if (schema.type === 'array') return `${typeText(schema.items as JsonSchema)}[]`;
  if (schema.type !== 'object') return String(schema.type);
  if (!schema.properties) return `Record<string, ${typeText(schema.additionalProperties as JsonSchema)}>`;
  const fields = fieldsOf(schema).map(([key, field]) => {
    const comment = field.description ? `\n/** ${field.description} */\n` : ' ';
    return `${comment}${/\W/.test(key.slice(1)) ? `'${key}'` : key}${schema.required?.includes(key) ? '' : '?'}: ${typeText(field)};`;
  });
  return `{${fields.join('')} }`;
}

function table(head: string[], rows: string[][]): string {
  const line = (cells: string[]) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return [head, head.map(() => '---'), ...rows].map(line).join('\n');
}

function keyRows(schema: JsonSchema, defaults: object): string[][] {
  return fieldsOf(schema).map(([key, field]) => {
    const value = (defaults as Record<string, unknown>)[key];
    const shown = value === undefined || typeof value === 'object' ? '' : `\`${JSON.stringify(value)}\``;
    return [`\`${key}\``, `\`${typeText(field).replace('; }', ' }')}\``, shown, field.description ?? ''];
  });
}

function keyTables(): string {
  const { properties, ...schema } = configJsonSchema();
  const defaults = defaultOptions('.');
  const head = ['Key', 'Type', 'Default', 'Meaning'];
  const [sections, plain] = [true, false].map((isSection) =>
    fieldsOf({ properties }).filter(([, field]) => Boolean(field.properties) === isSection),
  );
  const tables = (sections ?? []).map(([key, section]) => {
    const body =
      key === 'lints'
        ? 'Each is `"off"`, `"warning"` or `"error"`. [Checking](checking.md#lints) lists them.'
        : table(head, keyRows(section, defaults[key as 'site']));
    return `### \`${key}\`\n\n${section.description}\n\n${body}`;
  });
  return [table(head, keyRows({ ...schema, properties: Object.fromEntries(plain ?? []) }, defaults)), ...tables].join(
    '\n\n',
  );
}

function lintTable(): string {
  const rows = Object.entries(LINTS).map(([name, lint]) => [`\`${name}\``, lint.check, lint.build, lint.finds]);
  return table(['Lint', 'In `check`', 'Elsewhere', 'Finds'], rows);
}

/** The flags that every command but `init` and `schema` has, then each command with its own. */
async function commandTables(): Promise<string> {
  const rowsOf = (options: readonly Option[]) =>
    options.map(({ flags, description, argChoices, defaultValue }) => {
      const choices = argChoices ? `: ${argChoices.map((choice) => `\`${choice}\``).join(', ')}` : '';
      const fallback = typeof defaultValue === 'string' ? ` (default: \`${defaultValue}\`)` : '';
      return [`\`${flags}\``, description + choices + fallback];
    });
  const shared = withSharedFlags(new Command()).options;
  const sections: string[] = [];
  for (const [name, { summary, load }] of Object.entries(COMMANDS)) {
    const command = new Command(name);
    (await load()).default(command);
    const own = command.options.filter(({ flags }) => !shared.some((option) => option.flags === flags));
    const operands = command.registeredArguments.map((one) => [`\`${one.name()}\``, one.description]);
    const usage = `\`tparam ${name} ${command.usage()}\`: ${summary}.`;
    sections.push(`### ${name}\n\n${usage}\n\n${table(['Argument', 'Meaning'], [...operands, ...rowsOf(own)])}`);
  }
  return ['## Commands', ...sections, '## Shared flags', table(['Flag', 'Meaning'], rowsOf(shared))].join('\n\n');
}

function withGenerated(file: string, text: string): string {
  const region = /(<!-- generated -->\n)[^]*?(<!-- end of generated -->)/;
  return readFileSync(file, 'utf8').replace(region, (_, start: string, end: string) => `${start}\n${text}\n\n${end}`);
}

/** The right text of each generated file, by its path from the project's root. */
export async function generatedFiles(): Promise<Record<string, string>> {
  const schema = configJsonSchema();
  const filepath = 'src/config/config.ts';
  const source = `// Written by \`npm run generate\` from schema.ts.\n\n/** ${schema.description} */\nexport interface Config ${typeText(schema)}`;
  return {
    [filepath]: await format(source, { ...(await resolveConfig(filepath)), filepath }),
    'docs/configuration.md': withGenerated('docs/configuration.md', keyTables()),
    'docs/command-line.md': withGenerated('docs/command-line.md', await commandTables()),
    'docs/checking.md': withGenerated('docs/checking.md', lintTable()),
  };
}
