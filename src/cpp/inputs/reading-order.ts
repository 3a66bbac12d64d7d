import { isFragment, isGenerated, isInPrivateFolder, isPreprocessedPart } from '../../model/header-names.ts';
import { reachedFrom } from '../../support/reached-from.ts';
import { DirectiveKind } from '../lexer/outline.ts';
import type { Header } from '../preprocessor/header.ts';
import type { Resolver } from '../preprocessor/resolver.ts';
import type { InputFile } from './find-inputs.ts';
import { namesInDefinitions, writtenIncludes } from './written-includes.ts';

/** These hold a variant for each machine, of which a build reads one. */
const VARIANT_FOLDER = /\/(?:arch|platform)\//;
/** How many of the headers that nobody includes have their whole reach measured. */
const MEASURED = 256;

interface ReadingOrder {
  order: Header[];
  /** If one of these is still unread in its turn, its declarations are a second version of another header's. */
  variants: Header[];
}

/**
 * The headers to read from the top, for as long as they are unread: first those that no other includes, the
 * widest first, so that each fragment is met where it belongs; then the public ones that only a skipped branch includes.
 */
export function readingOrder(headers: Header[], inputs: InputFile[], resolver: Resolver): ReadingOrder {
  const edges = headers.map((header) =>
    [...writtenIncludes(header.source), ...namesInDefinitions(header.source)].flatMap((name) => {
      const target = resolver.resolveInLibrary(name, header);
      return target && target !== header ? [target.index] : [];
    }),
  );
  const included = new Set(edges.flat());
  const pathInInput = ({ index, path }: Header): string => path.slice(inputs[index]!.folder.length);
  // An `_impl.hpp` beside its header is read even if only a skipped branch includes it: it has the bodies.
  const privates = headers
    .map(pathInInput)
    .map((path) => isInPrivateFolder(path) || VARIANT_FOLDER.test(path) || isFragment(path));
  const isPrivate = (header: Header): boolean => privates[header.index]!;
  const needsIncluder = (header: Header): boolean =>
    isGenerated(pathInInput(header)) ||
    (isPrivate(header) && header.source.directives.some(({ kind }) => kind === DirectiveKind.Error));
  const hasPublic = headers.some((header) => !isPrivate(header));

  const tops = headers.filter((header) => !included.has(header.index));
  const byWidth = tops.toSorted((a, b) => edges[b.index]!.length - edges[a.index]!.length);
  const depths = headers.map(({ path }) => path.split('/').length);
  const depthOf = (header: Header): number => depths[header.index]!;
  const measured = byWidth.toSorted((a, b) => depthOf(a) - depthOf(b)).slice(0, MEASURED);
  const reach = new Map(measured.map((header) => [header, reachedFrom([header.index], (index) => edges[index]).size]));
  const rank = (header: Header): number =>
    (isPrivate(header) ? 2 : 0) + (header.source.standsAlone || edges[header.index]!.length > 0 ? 0 : 1);
  // Headers that were named keep the order in which they were given.
  const widthOf = (header: Header): number =>
    inputs[header.index]!.named ? headers.length + 1 : (reach.get(header) ?? 1);
  const first = tops
    .filter((header) => header.source.standsAlone || !needsIncluder(header))
    .sort((a, b) => rank(a) - rank(b) || widthOf(b) - widthOf(a));
  const rest = headers
    .filter((header) => included.has(header.index))
    .filter((header) => inputs[header.index]!.named || (header.source.standsAlone && !(hasPublic && isPrivate(header))))
    .sort((a, b) => depthOf(a) - depthOf(b) || edges[b.index]!.length - edges[a.index]!.length);
  const order = [
    ...first.filter((header) => rank(header) < 2),
    ...rest,
    ...first.filter((header) => rank(header) >= 2),
  ];
  const variants = rest.filter(({ index, path }) => isPreprocessedPart(path) && !inputs[index]!.named);
  return { order: order.length > 0 ? order : headers, variants };
}
