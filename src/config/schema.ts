import * as z from 'zod';
import type { LintName } from '../model/diagnostic.ts';
import { DEFINITION, expectedAddress, WEB_ADDRESS } from './forms.ts';
import { LINTS } from './lints.ts';
import type { Options } from './options.ts';
import { STANDARDS } from './standards.ts';

export const CONFIG_FORMAT_VERSION = 1;

const text = (description: string) => z.string().min(1).describe(description);
const list = (description: string) => z.array(z.string().min(1)).describe(description);
const flag = (description: string) => z.boolean().describe(description);
const matching = (pattern: RegExp, expected: string) => z.string().regex(pattern, expected);

/** The type checker holds each section to the fields of `Options`, so that no option lacks its key. */
const section =
  <Fields>() =>
  <Shape extends Record<keyof Fields, z.ZodType>>(description: string, shape: Shape) =>
    z.strictObject(shape).partial().describe(description);

const hideUndocumented = section<Options['hideUndocumented']>()('What to leave out when it has no comment.', {
  members: flag('Leave out functions, variables, aliases and the like that have no comment.'),
  classes: flag('Leave out classes that have no comment.'),
});

const comments = section<Options['comments']>()('How comments are read.', {
  aliases: z
    .record(z.string(), z.string())
    .describe('Commands of your own, keyed by `name`, or by `name{2}` for one whose text uses `\\1` and `\\2`.'),
  enabledSections: list('The labels of `\\if` and `\\cond` sections to show.'),
  examplePaths: list('Folders for `\\include`, `\\snippet` and `\\example`.'),
  imagePaths: list('Folders for `\\image`.'),
  distributeGroupDoc: flag("Give the first comment of a member group to the group's other members."),
  mainPage: text('The file of the guide that is the home page.'),
});

const site = section<Options['site']>()('How the site looks, and where it is.', {
  title: text("The library's name."),
  version: text("The library's version."),
  description: text('One sentence about the library.'),
  url: z
    .string()
    .regex(WEB_ADDRESS, { error: ({ input }) => expectedAddress(input) })
    .describe('The address at which the site is published. It turns on the sitemap, canonical links and the 404 page.'),
  logo: text('An image for the head of each page.'),
  accent: matching(/^(#[\da-fA-F]{3,8}|[a-zA-Z]+(\([-\w\s.,%/]*\))?)$/, 'a CSS colour, such as #7a3ea1').describe(
    'The colour of links and highlights, as in CSS.',
  ),
  css: list('Style sheets of your own, loaded after the theme.'),
  sourceUrl: matching(/^https?:\/\/.*\{file\}/, 'an https:// or http:// address with {file} in it').describe(
    'A link to a line in your repository, with `{file}` and `{line}`.',
  ),
  tagFile: matching(/^[^/\\.][^/\\]*$/, 'a file name without a folder').describe(
    'The name of the Doxygen tag file in the site.',
  ),
  mergeSearch: list("Addresses of other tparam sites whose search results join this one's."),
  extraFiles: list('Files to copy to the top of the site as they are.'),
  doxygenRedirects: z
    .enum(['flat', 'subdirectories'])
    .describe(
      "Write redirects from the addresses of Doxygen's pages. `subdirectories` is for a site made with `CREATE_SUBDIRS`.",
    ),
});

const compiler = section<Options['compiler']>()('The compiler, which only examples and proofs need.', {
  command: text('The compiler to run. Without it, tparam looks for one.'),
  flags: list('More arguments for each compilation.'),
  timeoutSeconds: z.number().positive().describe('How long one compilation or one run may take.'),
});

const examples = section<Options['examples']>()('Examples in comments and guides.', {
  enabled: flag('Compile and run them, as `--examples` does.'),
  results: text('The file of recorded results, which builds without a compiler show.'),
});

const compilerExplorer = section<Options['compilerExplorer']>()('The "Try it" links under whole examples.', {
  enabled: flag('Link whole examples to Compiler Explorer.'),
  compiler: text('The id that Compiler Explorer gives the compiler.'),
  flags: list('More arguments for that compiler.'),
  libraries: z
    .array(z.strictObject({ id: z.string().min(1), version: z.string().min(1), headers: z.string().min(1) }))
    .describe(
      'Libraries that Compiler Explorer has: its ids for each and its version, and how the names of its headers start.',
    ),
});

const proofs = section<Options['proofs']>()('What a compiler proves that each template needs.', {
  enabled: flag('Prove what has no recorded answer yet, as `--prove` does.'),
  results: text('The file of recorded answers, which builds without a compiler show.'),
  budgetSeconds: z
    .number()
    .positive()
    .describe('How long all proofs together may take. The next run goes on from there.'),
  memoryMegabytes: z.number().positive().describe('How much memory one compilation may take, on Linux.'),
});

const concepts = section<Options['concepts']>()('What is inferred and proved about requirements.', {
  infer: flag('Read what each template needs from its body.'),
  synthesize: flag('Make a concept page for a parameter name that several templates share.'),
  excludeInferred: list(
    'Templates whose bodies are not read, and synthesized concepts to leave out. `*` stands for any text.',
  ),
  verifyArchetypes: flag('Compile each template against the archetype of its inferred requirements.'),
  testModels: flag('Ask the compiler which types satisfy each concept.'),
  types: list('More types to try against each concept.'),
});

const check = section<Options['check']>()('What `tparam check` demands.', {
  minCoverage: z.number().min(0).max(100).describe('The least share of symbols with a comment, in percent.'),
  baseline: text('A file of known faults, which do not count.'),
});

const level = z.enum(['off', 'warning', 'error']);
const lintShape = Object.fromEntries(Object.entries(LINTS).map(([name, { finds }]) => [name, level.describe(finds)]));

/** `tparam.config.json`. The JSON Schema, the `Config` type and the manual's table are generated from this. */
export const configSchema = section<Omit<Options, 'root'>>()(
  'The settings of `tparam.config.json`. Relative paths start at its folder.',
  {
    $schema: text('The JSON Schema, for editors.'),
    formatVersion: z.literal(CONFIG_FORMAT_VERSION).describe('The version of this format.'),
    doxyfile: text('A Doxyfile to take settings from. The keys beside it win.'),
    inputs: list('Headers, guides and folders. Paths on the command line replace them.'),
    guides: list(
      "More guides, and folders that give only their guides, beside the inputs or a Doxyfile's. Paths on the command line replace them too.",
    ),
    filePatterns: list('Globs for the files to take from a folder, in place of the usual endings.'),
    exclude: list('Files, folders and globs to leave out. A glob without a slash matches at any depth.'),
    excludeSymbols: list('Names to leave out, qualified or not. `*` stands for any text.'),
    includePaths: list('More folders in which to look for included headers, as `-I`.'),
    defines: z
      .array(matching(DEFINITION, 'NAME, NAME=value or F(x)=value'))
      .describe("Macros, as after `-D`: `NAME`, `NAME=2`, `F(x)=x`. They win over a header's own definition."),
    undefines: list('Macros to leave undefined, as `-U`.'),
    compileCommands: text('A `compile_commands.json` to take include paths and definitions from.'),
    std: z.enum(STANDARDS).describe('The language standard.'),
    docMacros: flag("Find and define the library's documentation macro, such as `LIB_DOXYGEN_INVOKED`."),
    encoding: text('The encoding of files that are not Unicode, such as `Shift_JIS`.'),
    internal: flag('List private members and detail namespaces too.'),
    hideUndocumented,
    comments,
    tagFiles: z
      .array(z.strictObject({ file: z.string().min(1), url: z.string() }))
      .describe("Other projects' Doxygen or tparam tag files, each with the address of its site."),
    site,
    compiler,
    examples,
    compilerExplorer,
    proofs,
    concepts,
    check,
    lints: z
      .strictObject(lintShape as Record<LintName, typeof level>)
      .partial()
      .describe('The level of each lint.'),
    strict: flag('Make every warning an error.'),
  },
);

export type JsonSchema = z.core.JSONSchema.JSONSchema;

export function configJsonSchema(): JsonSchema {
  return { title: 'tparam configuration', ...z.toJSONSchema(configSchema, { target: 'draft-7' }) };
}
