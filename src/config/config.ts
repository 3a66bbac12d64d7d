// Written by `npm run generate` from schema.ts.

/** The settings of `tparam.config.json`. Relative paths start at its folder. */
export interface Config {
  /** The JSON Schema, for editors. */
  $schema?: string;
  /** The version of this format. */
  formatVersion?: 1;
  /** A Doxyfile to take settings from. The keys beside it win. */
  doxyfile?: string;
  /** Headers, guides and folders. Paths on the command line replace them. */
  inputs?: string[];
  /** More guides, and folders that give only their guides, beside the inputs or a Doxyfile's. Paths on the command line replace them too. */
  guides?: string[];
  /** Globs for the files to take from a folder, in place of the usual endings. */
  filePatterns?: string[];
  /** Files, folders and globs to leave out. A glob without a slash matches at any depth. */
  exclude?: string[];
  /** Names to leave out, qualified or not. `*` stands for any text. */
  excludeSymbols?: string[];
  /** More folders in which to look for included headers, as `-I`. */
  includePaths?: string[];
  /** Macros, as after `-D`: `NAME`, `NAME=2`, `F(x)=x`. They win over a header's own definition. */
  defines?: string[];
  /** Macros to leave undefined, as `-U`. */
  undefines?: string[];
  /** A `compile_commands.json` to take include paths and definitions from. */
  compileCommands?: string;
  /** The language standard. */
  std?: 'c++98' | 'c++11' | 'c++14' | 'c++17' | 'c++20' | 'c++23';
  /** Find and define the library's documentation macro, such as `LIB_DOXYGEN_INVOKED`. */
  docMacros?: boolean;
  /** The encoding of files that are not Unicode, such as `Shift_JIS`. */
  encoding?: string;
  /** List private members and detail namespaces too. */
  internal?: boolean;
  /** What to leave out when it has no comment. */
  hideUndocumented?: {
    /** Leave out functions, variables, aliases and the like that have no comment. */
    members?: boolean;
    /** Leave out classes that have no comment. */
    classes?: boolean;
  };
  /** How comments are read. */
  comments?: {
    /** Commands of your own, keyed by `name`, or by `name{2}` for one whose text uses `\1` and `\2`. */
    aliases?: Record<string, string>;
    /** The labels of `\if` and `\cond` sections to show. */
    enabledSections?: string[];
    /** Folders for `\include`, `\snippet` and `\example`. */
    examplePaths?: string[];
    /** Folders for `\image`. */
    imagePaths?: string[];
    /** Give the first comment of a member group to the group's other members. */
    distributeGroupDoc?: boolean;
    /** The file of the guide that is the home page. */
    mainPage?: string;
  };
  /** Other projects' Doxygen or tparam tag files, each with the address of its site. */
  tagFiles?: { file: string; url: string }[];
  /** How the site looks, and where it is. */
  site?: {
    /** The library's name. */
    title?: string;
    /** The library's version. */
    version?: string;
    /** One sentence about the library. */
    description?: string;
    /** The address at which the site is published. It turns on the sitemap, canonical links and the 404 page. */
    url?: string;
    /** An image for the head of each page. */
    logo?: string;
    /** The colour of links and highlights, as in CSS. */
    accent?: string;
    /** Style sheets of your own, loaded after the theme. */
    css?: string[];
    /** A link to a line in your repository, with `{file}` and `{line}`. */
    sourceUrl?: string;
    /** The name of the Doxygen tag file in the site. */
    tagFile?: string;
    /** Addresses of other tparam sites whose search results join this one's. */
    mergeSearch?: string[];
    /** Files to copy to the top of the site as they are. */
    extraFiles?: string[];
    /** Write redirects from the addresses of Doxygen's pages. `subdirectories` is for a site made with `CREATE_SUBDIRS`. */
    doxygenRedirects?: 'flat' | 'subdirectories';
  };
  /** The compiler, which only examples and proofs need. */
  compiler?: {
    /** The compiler to run. Without it, tparam looks for one. */
    command?: string;
    /** More arguments for each compilation. */
    flags?: string[];
    /** How long one compilation or one run may take. */
    timeoutSeconds?: number;
  };
  /** Examples in comments and guides. */
  examples?: {
    /** Compile and run them, as `--examples` does. */
    enabled?: boolean;
    /** The file of recorded results, which builds without a compiler show. */
    results?: string;
  };
  /** The "Try it" links under whole examples. */
  compilerExplorer?: {
    /** Link whole examples to Compiler Explorer. */
    enabled?: boolean;
    /** The id that Compiler Explorer gives the compiler. */
    compiler?: string;
    /** More arguments for that compiler. */
    flags?: string[];
    /** Libraries that Compiler Explorer has: its ids for each and its version, and how the names of its headers start. */
    libraries?: { id: string; version: string; headers: string }[];
  };
  /** What a compiler proves that each template needs. */
  proofs?: {
    /** Prove what has no recorded answer yet, as `--prove` does. */
    enabled?: boolean;
    /** The file of recorded answers, which builds without a compiler show. */
    results?: string;
    /** How long all proofs together may take. The next run goes on from there. */
    budgetSeconds?: number;
    /** How much memory one compilation may take, on Linux. */
    memoryMegabytes?: number;
  };
  /** What is inferred and proved about requirements. */
  concepts?: {
    /** Read what each template needs from its body. */
    infer?: boolean;
    /** Make a concept page for a parameter name that several templates share. */
    synthesize?: boolean;
    /** Templates whose bodies are not read, and synthesized concepts to leave out. `*` stands for any text. */
    excludeInferred?: string[];
    /** Compile each template against the archetype of its inferred requirements. */
    verifyArchetypes?: boolean;
    /** Ask the compiler which types satisfy each concept. */
    testModels?: boolean;
    /** More types to try against each concept. */
    types?: string[];
  };
  /** What `tparam check` demands. */
  check?: {
    /** The least share of symbols with a comment, in percent. */
    minCoverage?: number;
    /** A file of known faults, which do not count. */
    baseline?: string;
  };
  /** The level of each lint. */
  lints?: {
    /** A `\param` that names no parameter, or names one twice. */
    'wrong-param'?: 'off' | 'warning' | 'error';
    /** A `\tparam` that names no template parameter, or names one twice. */
    'wrong-tparam'?: 'off' | 'warning' | 'error';
    /** A comment that describes some parameters and leaves one out. */
    'missing-param'?: 'off' | 'warning' | 'error';
    /** A comment that describes some template parameters and leaves one out. */
    'missing-tparam'?: 'off' | 'warning' | 'error';
    /** A listed symbol with no comment. */
    undocumented?: 'off' | 'warning' | 'error';
    /** A reference that leads nowhere. */
    'broken-reference'?: 'off' | 'warning' | 'error';
    /** A reference that fits several things. */
    'ambiguous-reference'?: 'off' | 'warning' | 'error';
    /** A comment command that tparam does not know. */
    'unknown-command'?: 'off' | 'warning' | 'error';
    /** A comment that cannot be read as written, such as a `\code` with no end. */
    'malformed-comment'?: 'off' | 'warning' | 'error';
    /** A comment whose `\fn`, `\class` or the like names nothing. */
    'unmatched-comment'?: 'off' | 'warning' | 'error';
    /** An `\include`, `\snippet` or `\image` whose file is not found. */
    'missing-file'?: 'off' | 'warning' | 'error';
    /** HTML, a link or a path that was dropped for safety. */
    'unsafe-content'?: 'off' | 'warning' | 'error';
    /** An example that does not do what it says. */
    'failed-example'?: 'off' | 'warning' | 'error';
    /** An example that could not be checked, and has no recorded result. */
    'unchecked-example'?: 'off' | 'warning' | 'error';
    /** A constraint that admits a type which the body rejects, as a proof has shown. */
    'unstated-requirement'?: 'off' | 'warning' | 'error';
    /** An `#include` whose header is not found. */
    'missing-include'?: 'off' | 'warning' | 'error';
    /** A directive or a use of a macro that cannot be carried out. */
    preprocessor?: 'off' | 'warning' | 'error';
    /** A declaration that cannot be parsed, and is left out. */
    'unparsed-declaration'?: 'off' | 'warning' | 'error';
    /** A file whose encoding had to be guessed. */
    encoding?: 'off' | 'warning' | 'error';
    /** A setting that cannot be followed. */
    configuration?: 'off' | 'warning' | 'error';
  };
  /** Make every warning an error. */
  strict?: boolean;
}
