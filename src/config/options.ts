import type { LintName } from '../model/diagnostic.ts';

export type Standard = 'c++98' | 'c++11' | 'c++14' | 'c++17' | 'c++20' | 'c++23';

/** Flags, configuration, Doxyfile and defaults, joined. Every path is absolute. */
export interface Options {
  /** The folder of the configuration, else the working folder. */
  root: string;
  /** All that is read: after the inputs proper, the main page and `guides`. */
  inputs: string[];
  /** The inputs that give guides and no headers. */
  guides: string[];
  /** Globs for the files to take from a folder; empty for the usual header and guide endings. */
  filePatterns: string[];
  /** Globs, matched against absolute paths. */
  exclude: string[];
  excludeSymbols: string[];
  includePaths: string[];
  /** As after `-D`: `NAME`, `NAME=1`, `F(x)=x`. They win over a header's own definition. */
  defines: string[];
  undefines: string[];
  compileCommands?: string;
  std: Standard;
  docMacros: boolean;
  encoding?: string;
  internal: boolean;
  hideUndocumented: { members: boolean; classes: boolean };
  comments: {
    /** Keyed by `name`, or `name{2}` for one with arguments. */
    aliases: Record<string, string>;
    enabledSections: string[];
    examplePaths: string[];
    imagePaths: string[];
    distributeGroupDoc: boolean;
    mainPage?: string;
  };
  tagFiles: { file: string; url: string }[];
  site: {
    title?: string;
    version?: string;
    description?: string;
    /** The address at which it is published. */
    url?: string;
    logo?: string;
    accent?: string;
    css: string[];
    /** A link to a line in the repository, with `{file}` and `{line}`. */
    sourceUrl?: string;
    /** The name of the tag file in the site. */
    tagFile: string;
    /** Addresses of other tparam sites whose search is merged into this one's. */
    mergeSearch: string[];
    /** Files that are copied to the top of the site. */
    extraFiles?: string[];
    doxygenRedirects?: 'flat' | 'subdirectories';
  };
  compiler: { command?: string; flags: string[]; timeoutSeconds: number };
  examples: { enabled: boolean; results: string };
  compilerExplorer: {
    enabled: boolean;
    compiler: string;
    flags: string[];
    libraries: { id: string; version: string; headers: string }[];
  };
  proofs: { enabled: boolean; results: string; budgetSeconds?: number; memoryMegabytes: number };
  concepts: {
    infer: boolean;
    synthesize: boolean;
    excludeInferred: string[];
    verifyArchetypes: boolean;
    testModels: boolean;
    types: string[];
  };
  check: { minCoverage?: number; baseline?: string };
  lints: Partial<Record<LintName, 'off' | 'warning' | 'error'>>;
  strict: boolean;
}

export function defaultOptions(root: string): Options {
  return {
    root,
    inputs: [],
    guides: [],
    filePatterns: [],
    exclude: [],
    excludeSymbols: [],
    includePaths: [],
    defines: [],
    undefines: [],
    std: 'c++20',
    docMacros: true,
    internal: false,
    hideUndocumented: { members: false, classes: false },
    comments: { aliases: {}, enabledSections: [], examplePaths: [], imagePaths: [], distributeGroupDoc: false },
    tagFiles: [],
    site: { css: [], tagFile: 'tparam.tag', mergeSearch: [] },
    compiler: { flags: [], timeoutSeconds: 60 },
    examples: { enabled: false, results: `${root}/tparam.examples.json` },
    compilerExplorer: { enabled: true, compiler: 'g142', flags: [], libraries: [] },
    proofs: { enabled: false, results: `${root}/tparam.proofs.json`, memoryMegabytes: 4096 },
    concepts: {
      infer: true,
      synthesize: true,
      excludeInferred: [],
      verifyArchetypes: false,
      testModels: false,
      types: [],
    },
    check: {},
    lints: {},
    strict: false,
  };
}
