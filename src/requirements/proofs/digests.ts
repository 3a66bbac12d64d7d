// Tells whether an answer still holds. A digest is the same on any machine, and comments are no part of it.
import { createHash } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import { dirname, resolve, sep } from 'node:path';
import { macroFlags } from '../../compiler/run-compiler.ts';
import type { Options } from '../../config/options.ts';
import type { SourceFile, TranslationUnit } from '../../cpp/unit.ts';
import { decodeText } from '../../support/decode.ts';
import { memoize } from '../../support/memoize.ts';

/** Literals and numbers, which stay, and comments. Each also ends where its line or the text does. */
const LITERAL_OR_COMMENT =
  /(R"([^\s()\\]{0,16})\([^]*?(?:\)\2"|$)|"(?:[^"\\\n]|\\[^])*"?|\b\d[\w.']*|'(?:[^'\\\n]|\\[^])*'?)|\/\/(?:[^\n\\]|\\[^])*|\/\*[^]*?(?:\*\/|$)/g;
const INCLUDE = /^ ?# ?include(?:_next)? ?[<"]([^>"\n]+)/gm;

const hashOf = (text: string): string => createHash('sha256').update(text).digest('hex').slice(0, 16);

/** Without comments, empty lines and spaces at the end of a line. */
export function codeOf(text: string): string {
  return text
    .replace(LITERAL_OR_COMMENT, (_, literal?: string) => literal ?? ' ')
    .split('\n')
    .flatMap(
      (line) =>
        line
          .trim()
          .replace(/^#\s+/, '#')
          .replace(/^(#include\w*)\s+/, '$1 ') || [],
    )
    .join('\n');
}

export class Digests {
  private readonly byName: Map<string, SourceFile>;
  private readonly byPath: Map<string, SourceFile>;
  private readonly own: string[];
  private readonly folders: string[];
  private readonly flags: string;

  constructor(unit: TranslationUnit, options: Options) {
    this.byName = new Map(unit.files.map((file) => [file.name, file]));
    this.byPath = new Map(unit.files.map((file) => [file.path, file]));
    this.own = [options.root, ...options.inputs].filter((folder) => dirname(folder) !== folder);
    this.folders = [...unit.includeRoots, ...options.includePaths];
    this.flags = JSON.stringify([options.std, macroFlags(options), options.compiler.flags]);
  }

  of(headers: readonly string[]): string {
    return this.ofList(headers.join('\n'));
  }

  private readonly ofList = memoize((headers: string): string => {
    const paths = new Set(headers.split('\n').flatMap((name) => this.byName.get(name)?.path ?? []));
    for (const path of paths) for (const included of this.read(path).includes) paths.add(included);
    return hashOf([this.flags, ...[...paths].map((path) => this.read(path).hash).sort()].join());
  });

  /** Every directive counts, since a compiler may take branches that the documentation does not. */
  private readonly read = memoize((path: string): { hash: string; includes: string[] } => {
    const file = this.byPath.get(path);
    const code = codeOf(file?.text ?? decodeText(readFileSync(path)));
    const written = [...code.matchAll(INCLUDE)].flatMap(([, name]) => this.find(name!, dirname(path)) ?? []);
    const taken = file?.includes.flatMap(({ target }) => this.byName.get(target)?.path ?? []) ?? [];
    return { hash: hashOf(code), includes: [...written, ...taken] };
  });

  private find(name: string, beside: string): string | undefined {
    return [beside, ...this.folders].map((folder) => resolve(folder, name)).find(this.isOwnFile);
  }

  private readonly isOwnFile = memoize((path: string): boolean => {
    if (this.byPath.has(path)) return true;
    try {
      return this.own.some((folder) => path.startsWith(folder + sep)) && statSync(path).isFile();
    } catch {
      return false;
    }
  });
}
