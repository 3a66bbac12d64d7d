// What the name of a header says of it.

const PRIVATE_FOLDER = /(?:^|\/)(?:details?|impl|internal|aux_?|priv|private|src|bits|_\w+|\w+_detail)\//i;
const GENERATED_FOLDER = /(?:^|\/)preprocessed\w*\//;
const IMPLEMENTATION_PART = /[_-](?:impl|inl)\.\w+$/i;
const FORWARD_PART = /(?:^|\/)fwd(?=\/)|(?:[_-](?:fwd|forward)|Fwd)(?=\.\w+$)/;
const FORWARD_NAME = /(?:^|\/)(?:fwd|forward_?decl\w*|declarations)\.\w+$/;

const FRAGMENT_ENDINGS = ['ipp', 'tpp', 'txx', 'tcc', 'inl', 'inc', 'icc'];
/** Lists that are pasted between two definitions of a macro. They are read only where they are included. */
const LIST_ENDINGS = ['def', 'defs', 'tbl', 'list', 'x', 'in'];
export const HEADER_ENDINGS = ['hpp', 'h', 'hh', 'hxx', 'h++', 'hp', 'cuh'];
const MODULE_ENDINGS = ['ixx', 'cppm', 'ccm', 'cxxm', 'c++m', 'mpp', 'mxx'];
/** The files of a library that are read without being asked for. */
export const INPUT_ENDINGS = [...HEADER_ENDINGS, ...FRAGMENT_ENDINGS, ...MODULE_ENDINGS];
export const SOURCE_ENDINGS = ['c', 'cpp', 'cc', 'cxx', 'c++', 'cu'];
export const INCLUDE_FOLDER = /^(?:includes?|inc)$/i;
/** The names of folders with other projects' code. */
export const VENDORED =
  /^_*(third.?part(y|ies)|3rd.?party|vendor(ed|s)?|bundled|subprojects|submodules|deps|dependencies)$/i;
/** These hold another project's code in one library, and adapters to other projects in the next. */
export const MAYBE_VENDORED = /^(ext|externa?l?s?|contrib|libs?)$/i;

export function hasEnding(name: string, endings: readonly string[]): boolean {
  const dot = name.lastIndexOf('.');
  return dot >= 0 && endings.includes(name.slice(dot + 1).toLowerCase());
}

export const isInPrivateFolder = (name: string): boolean => PRIVATE_FOLDER.test(name);
export const isGenerated = (name: string): boolean => GENERATED_FOLDER.test(name);
/** Where only a skipped branch includes it, it stands in for variadic templates in an older standard. */
export const isPreprocessedPart = (name: string): boolean => /(?:^|\/)preprocessed_\w+\.\w+$/.test(name);
export const isModuleUnit = (name: string): boolean => hasEnding(name, MODULE_ENDINGS);
export const isFragment = (name: string): boolean => hasEnding(name, [...FRAGMENT_ENDINGS, ...LIST_ENDINGS]);

/** Users never include it: no `#include` line names it, and it may go without breaking their code. */
export function isPrivateHeader(name: string): boolean {
  return isInPrivateFolder(name) || isGenerated(name) || isFragment(name) || IMPLEMENTATION_PART.test(name);
}

/** It holds forward declarations. */
export const isForwardHeader = (name: string): boolean => FORWARD_PART.test(name) || FORWARD_NAME.test(name);

/** `lib/box.hpp` for `lib/box_fwd.hpp` and `lib/fwd/box.hpp`. */
export const withoutForwardPart = (name: string): string => name.replace(FORWARD_PART, '').replace(/^\//, '');

export const isSourceFile = (name: string): boolean => hasEnding(name, SOURCE_ENDINGS);
