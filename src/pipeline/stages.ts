// Every stage from tokens to the model, in the order in which they run.
import { attachComments } from '../comments/attach/attach-comments.ts';
import { applySynopses } from '../comments/attach/standardese.ts';
import { copyComments } from '../comments/copy.ts';
import { type Graphs, linkComments } from '../comments/link/link-comments.ts';
import { linkExternalNames, listGuideLabels, readTagFiles } from '../comments/link/tag-files.ts';
import type { ParseCache } from '../comments/parse-cache.ts';
import { CommentReader } from '../comments/reader.ts';
import type { Options } from '../config/options.ts';
import type { TranslationUnit } from '../cpp/unit.ts';
import { findDependencies } from '../graphs/dependencies/find-dependencies.ts';
import { describeFromGuides } from '../guides/describe-symbols.ts';
import { redirectDoxygenPages } from '../guides/doxygen-redirects.ts';
import { readGuides } from '../guides/read-guides.ts';
import { ANALYSIS_VERSION, MODEL_FORMAT_VERSION, type Model } from '../model/model.ts';
import { assignAddresses } from '../reference/addresses/assign-addresses.ts';
import { foldArities } from '../reference/fold/arities.ts';
import { foldFunctionObjects } from '../reference/fold/function-objects.ts';
import { adoptFromHiddenBases, listInheritedMembers } from '../reference/fold/inheritance.ts';
import { findOtherNames } from '../reference/fold/using-names.ts';
import { hideInternals, listSymbols, listWithheld } from '../reference/hide/index.ts';
import { findPublicIncludes } from '../reference/includes/find-includes.ts';
import { findMetafunctionResults } from '../reference/metafunctions/find-results.ts';
import { describeProject } from '../reference/project.ts';
import { writeSignatures } from '../reference/signatures/index.ts';
import { spellSignatures } from '../reference/signatures/text.ts';
import { describeConcepts } from '../requirements/concepts/index.ts';
import { findModelsByMembers } from '../requirements/concepts/member-models.ts';
import { synthesizeConcepts } from '../requirements/concepts/synthesized.ts';
import { inferRequirements } from '../requirements/inference/infer-requirements.ts';
import type { Library } from '../sema/library.ts';
import { mergeDeclarations } from '../sema/merge/index.ts';
import type { Reporter } from '../support/reporter.ts';
import { Pipeline } from './pipeline.ts';

export interface Input {
  unit: TranslationUnit;
  options: Options;
  reporter: Reporter;
}

/** What the stages leave for the commands. */
export interface Extraction extends Input, Graphs {
  library: Library;
  model: Model;
  /** For each address in `model.assets`, the file to copy. */
  assetPaths: ReadonlyMap<string, string>;
}

/** Settles what is declared, what it is called and which header gives it. */
export function namingStages(input: Input, cache?: ParseCache) {
  return new Pipeline({ ...input, ...describeProject(input), reader: new CommentReader(input, cache) })
    .run('merge declarations', mergeDeclarations)
    .run('read guides', readGuides)
    .run('attach comments', attachComments)
    .run('describe from guides', describeFromGuides)
    .run('hide internals', hideInternals)
    .run('write signatures', writeSignatures)
    .run('apply synopses', applySynopses)
    .run('copy comments', copyComments)
    .run('adopt from hidden bases', adoptFromHiddenBases)
    .run('list symbols', listSymbols)
    .run('find metafunction results', findMetafunctionResults)
    .run('fold function objects', foldFunctionObjects)
    .run('fold arities', foldArities)
    .run('list inherited members', listInheritedMembers)
    .run('find other names', findOtherNames)
    .run('find public includes', findPublicIncludes)
    .run('spell signatures', spellSignatures);
}

function linkingStages(input: Input, cache?: ParseCache) {
  // The parsed comments stay behind, so that their memory is free for inference.
  const { reader, documentParts, descriptions, ...products } = namingStages(input, cache)
    .run('read tag files', readTagFiles)
    .run('list guide labels', listGuideLabels)
    .run('link comments', linkComments)
    .run('describe concepts', describeConcepts)
    .run('link external names', linkExternalNames)
    .run('assign addresses', assignAddresses)
    .run("redirect Doxygen's pages", redirectDoxygenPages).products;
  return new Pipeline({ ...products, assetPaths: reader.files.assetPaths });
}

/** The costly stages. They add to what a page says, and take nothing back, so a preview shows the page before them. */
function analysisStages(linked: ReturnType<typeof linkingStages>) {
  return linked
    .run('find dependencies', findDependencies)
    .run('infer requirements', inferRequirements)
    .run('synthesize concepts', synthesizeConcepts)
    .run('find models by their members', findModelsByMembers);
}

/** A model without dependencies and inferred requirements, and the step that gives the whole one. */
export function runStagesInSteps(input: Input, cache?: ParseCache): { partial: Extraction; analyse: () => Extraction } {
  const linked = linkingStages(input, cache);
  return {
    partial: extractionOf(input, linked.products),
    analyse: () => extractionOf(input, analysisStages(linked).products),
  };
}

/** All that can be known without a compiler. */
export function runStages(input: Input): Extraction {
  return runStagesInSteps(input).analyse();
}

function extractionOf(input: Input, products: ReturnType<typeof linkingStages>['products']): Extraction {
  const { library, assetPaths, project, symbols, headers, guides, groups, concepts, redirects, graphs } = products;
  const assets = [...assetPaths.keys()].map((url) => ({ url }));
  const model: Model = {
    formatVersion: MODEL_FORMAT_VERSION,
    analysisVersion: ANALYSIS_VERSION,
    ...(input.unit.skipsDocBranches && { skipsDocBranches: true }),
    project,
    symbols,
    ...listWithheld(library),
    headers,
    guides,
    groups,
    concepts,
    assets,
    ...(redirects.length > 0 && { redirects }),
  };
  return { ...input, library, model, assetPaths, graphs };
}
