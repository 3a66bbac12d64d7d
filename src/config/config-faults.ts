import type { core } from 'zod';
import { nearest } from '../support/nearest.ts';
import { configJsonSchema, configSchema, type JsonSchema } from './schema.ts';

export type KeyPath = (string | number)[];

export interface ConfigFault {
  path: KeyPath;
  /** The key itself is wrong, not its value. */
  inKey: boolean;
  message: string;
}

const TYPE_WORDS: Record<string, string> = {
  array: 'a list',
  boolean: 'true or false',
  number: 'a number',
  object: 'an object',
  record: 'an object',
  string: 'a string',
};

/** Everything that is wrong with a configuration, in words. */
export function configFaults(config: unknown): ConfigFault[] {
  const issues = configSchema.safeParse(config, { reportInput: true }).error?.issues ?? [];
  return issues.flatMap((issue): ConfigFault[] => {
    const path = issue.path as KeyPath;
    if (issue.code === 'unrecognized_keys') {
      return issue.keys.map((key) => ({ path: [...path, key], inKey: true, message: unknownKey(path, key) }));
    }
    const message = `${pathText(path) || 'the configuration'}: expected ${expected(issue)}, received ${received(issue.input)}`;
    return [{ path, inKey: false, message }];
  });
}

function pathText(path: KeyPath): string {
  return path.map((key, at) => (typeof key === 'number' ? `[${key}]` : at > 0 ? `.${key}` : key)).join('');
}

function expected(issue: core.$ZodIssue): string {
  if (issue.code === 'invalid_type') return TYPE_WORDS[issue.expected] ?? issue.expected;
  if (issue.code === 'invalid_value') return issue.values.map((value) => JSON.stringify(value)).join(' or ');
  if (issue.code === 'too_big') return `at most ${issue.maximum}`;
  if (issue.code !== 'too_small') return issue.message;
  if (issue.origin === 'string') return 'a string that is not empty';
  return `${issue.inclusive ? 'at least' : 'more than'} ${issue.minimum}`;
}

function received(value: unknown): string {
  const text = JSON.stringify(value) ?? 'nothing';
  return text.length > 60 ? `${text.slice(0, 59)}…` : text;
}

function unknownKey(path: KeyPath, key: string): string {
  const all = keyPaths(configJsonSchema(), []);
  const section = pathText(path.filter((part) => typeof part === 'string'));
  const siblings = all.filter((known) => pathText(known.slice(0, -1)) === section).map((known) => known.at(-1) ?? '');
  const head = `unknown key "${pathText([...path, key])}"`;
  // A right key in the wrong section, or a section and its key written as one.
  const misplaced = all.find((known) => known.at(-1) === key || known.join('.') === key);
  if (misplaced) {
    const home = misplaced.length > 1 ? `inside "${pathText(misplaced.slice(0, -1))}"` : 'at the top level';
    return `${head}; "${misplaced.at(-1)}" belongs ${home}`;
  }
  const { word, isClose } = nearest(key, siblings);
  if (isClose) return `${head}; did you mean "${word}"?`;
  return `${head}; the nearest is "${word}", of ${siblings.join(', ')}`;
}

function keyPaths(schema: JsonSchema, path: string[]): string[][] {
  const { properties = {} } = (schema.items ?? schema) as JsonSchema;
  return Object.entries(properties).flatMap(([key, value]) => [
    [...path, key],
    ...keyPaths(value as JsonSchema, [...path, key]),
  ]);
}
