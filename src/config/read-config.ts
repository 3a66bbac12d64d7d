import { findNodeAtLocation, getNodeValue, parseTree, printParseErrorCode, visit } from 'jsonc-parser';
import type { Node, ParseError } from 'jsonc-parser';
import type { Place } from '../model/place.ts';
import { placeText } from '../support/diagnostic-text.ts';
import { InputError } from '../support/errors.ts';
import { configFaults, type ConfigFault } from './config-faults.ts';
import type { Config } from './config.ts';
import type { SettingsReporter } from './load-options.ts';
import { pathFrom } from './locate-file.ts';
import { CONFIG_FORMAT_VERSION } from './schema.ts';
import { readSettingsText, warnOfGuess } from './settings-text.ts';

const MOST_DEPTH = 64;

const SYNTAX_HINTS: Record<string, string> = {
  InvalidEscapeCharacter: 'a backslash must be written as two',
  InvalidSymbol: 'keys and strings need straight double quotes',
};

interface PlacedFault {
  offset: number;
  message: string;
}

export function readConfig(path: string, folder: string, reporter: SettingsReporter): Config {
  const file = pathFrom(folder, path);
  return parseConfig(readSettingsText(path, 'the configuration', undefined, warnOfGuess(file, reporter)), file);
}

/** Comments and trailing commas are allowed. The error lists every fault, each with its place. */
export function parseConfig(text: string, file: string): Config {
  const placeAt = (offset: number): Place => {
    const lines = text.slice(0, offset).split('\n');
    return { file, line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
  };
  const refuse = (faults: PlacedFault[]): void => {
    const [first, ...others] = faults.sort((a, b) => a.offset - b.offset);
    if (!first) return;
    const more = others.map(({ offset, message }) => `\n${placeText(placeAt(offset))}: error: ${message}`);
    throw new InputError(first.message + more.join(''), placeAt(first.offset));
  };

  refuseDepth(text, (offset) => refuse([{ offset, message: `nested more than ${MOST_DEPTH} deep` }]));
  const errors: ParseError[] = [];
  const tree = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  // What follows a first slip in the syntax is rarely a fault of its own.
  refuse(errors.slice(0, 1).map(syntaxFault));
  if (!tree) return {};

  const version = findNodeAtLocation(tree, ['formatVersion']);
  if (version?.type === 'number' && version.value > CONFIG_FORMAT_VERSION) {
    const message = `its format version is ${version.value}, and this tparam reads up to ${CONFIG_FORMAT_VERSION}; update tparam`;
    refuse([{ offset: version.offset, message }]);
  }
  const config: unknown = getNodeValue(tree);
  const faults = configFaults(config).map((fault) => ({ offset: offsetOf(tree, fault), message: fault.message }));
  refuse([...faults, ...repeatedKeys(tree)]);
  return config as Config;
}

/** The parser recurses, so depth is measured first. */
function refuseDepth(text: string, refuse: (offset: number) => void): void {
  let depth = 0;
  const enter = (offset: number) => (++depth > MOST_DEPTH ? refuse(offset) : undefined);
  const leave = () => void depth--;
  visit(text, { onObjectBegin: enter, onArrayBegin: enter, onObjectEnd: leave, onArrayEnd: leave });
}

function syntaxFault({ error, offset }: ParseError): PlacedFault {
  const code = printParseErrorCode(error);
  const words = SYNTAX_HINTS[code] ?? code.replace(/\B[A-Z]/g, ' $&').toLowerCase();
  return { offset, message: `not valid JSON: ${words}` };
}

function offsetOf(tree: Node, { path, inKey }: ConfigFault): number {
  const node = findNodeAtLocation(tree, path) ?? findNodeAtLocation(tree, path.slice(0, -1)) ?? tree;
  return ((inKey && node.parent) || node).offset;
}

function repeatedKeys(node: Node): PlacedFault[] {
  const faults = (node.children ?? []).flatMap(repeatedKeys);
  const seen = new Set<unknown>();
  for (const { children, offset } of node.type === 'object' ? (node.children ?? []) : []) {
    const key = String(children?.[0]?.value);
    if (seen.has(key)) faults.push({ offset, message: `the key "${key}" is given twice` });
    seen.add(key);
  }
  return faults;
}
