// Precompiles the library's headers, in as few groups as will compile together.
import { errorsOf, type CompilerError } from '../../compiler/diagnostics.ts';
import { precompile, PREFIX_NAME, type Precompiled } from '../../compiler/precompiled.ts';
import { runCompiler } from '../../compiler/run-compiler.ts';
import type { TranslationUnit } from '../../cpp/unit.ts';
import { isFragment } from '../../model/header-names.ts';
import { grouped } from '../../support/grouped.ts';
import { MAKE, MINIMAL } from '../archetypes/program.ts';
import { borrowsMacros, headersBehind, umbrellaOf } from './headers.ts';
import { messageOf, placeOfError } from './reasons.ts';
import { NoProof, olderToolchains, optedIn, type Toolchain } from './toolchain.ts';
import { outOfTime, Trials } from './trials.ts';

/**
 * What probes name. These come first, since many a header forgets one and gets it by chance in its users' programs.
 * `<typeindex>` is the lightest header that declares `std::hash`.
 */
const FIRST_HEADERS = ['cstddef', 'cstdint', 'initializer_list', 'iosfwd', 'limits', 'type_traits', 'typeindex'];
/** Probes need only the tags, and all of libstdc++'s `<iterator>` takes longer to read than many a library. */
const ITERATOR_TAGS = [
  '#ifdef __GLIBCXX__',
  '#include <bits/stl_iterator_base_types.h>',
  '#else',
  '#include <iterator>',
  '#endif',
];
/** Reading many headers takes longer than any one run after it. */
const TIME_FOR_PREFIX = 5;
const NOT_FOUND = /^(.+): No such file or directory$|^'(.+)' file not found/;

export interface Prefix {
  trials: Trials;
  /** What was included in the end for the headers that were asked for. */
  headers: string[];
}

interface Entry {
  headers: string[];
  triedUmbrella?: boolean;
  resolve: (prefix: Prefix) => void;
  reject: (reason: unknown) => void;
}

export interface PrefixOptions {
  /** Text that follows the headers. */
  more?: string;
  backtrace?: number;
  /** Headers that do not compile are tried with an older standard, or with the macro that they ask for. */
  allowsOtherFlags?: boolean;
}

function putUnder(umbrella: string, entry: Entry): void {
  entry.headers = [umbrella, ...entry.headers];
  entry.triedUmbrella = true;
}

export class Prefixes {
  private readonly byHeaders = new Map<string, Promise<Prefix>>();
  private readonly made: Precompiled[] = [];
  /** For each error in a header, the toolchain that does not have it. */
  private readonly remedies = new Map<string, Promise<Toolchain | undefined>>();
  /** The errors that a header has led to in another. */
  private readonly metOnTheWay = new Set<string>();
  private readonly work: Promise<unknown>;

  /** `wanted` has the headers of each subject. */
  constructor(
    toolchain: Toolchain,
    private readonly unit: TranslationUnit,
    wanted: readonly string[][],
    private readonly options: PrefixOptions = {},
  ) {
    const entries: Entry[] = [];
    for (const headers of wanted) {
      if (this.byHeaders.has(headers.join())) continue;
      const prefix = new Promise<Prefix>((resolve, reject) => entries.push({ headers, resolve, reject }));
      // Whoever waits for it is told, but that may be later.
      prefix.catch(() => undefined);
      this.byHeaders.set(headers.join(), prefix);
    }
    const borrows = entries.length ? borrowsMacros(unit) : () => false;
    for (const entry of entries.filter(({ headers }) => borrows(headers))) {
      const umbrella = umbrellaOf(unit.files, entry.headers, (name) => !borrows([name, ...entry.headers]));
      if (umbrella && this.missesNoMore(umbrella, entry)) putUnder(umbrella, entry);
    }
    // A part that is read before the header that includes it may lack macros, and its guard then keeps it so.
    const sizes = new Map(entries.map((entry) => [entry, headersBehind(unit.files, entry.headers).size]));
    entries.sort((one, other) => sizes.get(other)! - sizes.get(one)!);
    // A compiler stops at the first header that it misses, so those that may miss one are kept apart.
    const groups = grouped(entries, ({ headers }) => this.missingBehind(headers).join());
    this.work = Promise.all([...groups.values()].map((group) => this.settleGroup(group, toolchain)));
  }

  /** Rejects with `NoProof` when the headers do not compile. */
  for(headers: readonly string[]): Promise<Prefix> {
    return this.byHeaders.get(headers.join())!;
  }

  async dispose(): Promise<void> {
    await this.work;
    for (const precompiled of this.made) precompiled.dispose();
  }

  private missingBehind(headers: readonly string[]): string[] {
    const includes = [...headersBehind(this.unit.files, headers).values()].flatMap((file) => file.includes);
    return [...new Set(includes.flatMap(({ origin, target }) => (origin === 'missing' ? target : [])))].sort();
  }

  private missesNoMore(umbrella: string, { headers }: Entry): boolean {
    return this.missingBehind([umbrella]).length === this.missingBehind(headers).length;
  }

  private async precompile(entries: readonly Entry[], toolchain: Toolchain) {
    const { compiler, job, isCpp20 } = toolchain;
    const wanted = [...new Set(entries.flatMap((entry) => entry.headers))];
    // A fragment has no guard against being read twice.
    const behind = headersBehind(
      this.unit.files,
      wanted.filter((header) => !isFragment(header)),
    );
    const headers = wanted.filter((header) => !isFragment(header) || !behind.has(header));
    const all = [...FIRST_HEADERS, ...headers, ...(isCpp20 ? ['compare'] : [])];
    const source = [...includesOf(all), ...ITERATOR_TAGS, this.options.more ?? '', ...MINIMAL, MAKE, ''].join('\n');
    const timeoutSeconds = job.timeoutSeconds * TIME_FOR_PREFIX;
    const precompiled = await precompile(compiler, { ...job, source, timeoutSeconds });
    if (!precompiled.result.ok) {
      precompiled.dispose();
      if (job.signal?.aborted) throw outOfTime();
      return { ...precompiled.result, headers, trials: undefined };
    }
    this.made.push(precompiled);
    const trials = new Trials(toolchain, precompiled, new Set([...all, ...wanted]), this.options.backtrace ?? 2);
    return { ...precompiled.result, headers, trials };
  }

  private async settle(entries: Entry[], toolchain: Toolchain): Promise<void> {
    if (!entries.length) return;
    const { trials, headers, stderr, stopped } = await this.precompile(entries, toolchain);
    if (trials) return entries.forEach((entry) => entry.resolve({ trials, headers: entry.headers }));
    const [error] = errorsOf(stderr);
    const [, ofGcc, missing = ofGcc] = NOT_FOUND.exec(error?.text ?? '') ?? [];
    const lacking = new NoProof(`the compiler does not find ${missing}; name its folder with -I`, 'machine');
    if (missing && this.missingBehind(entries[0]!.headers).includes(missing)) throw lacking;
    const faulty = new Set(linesWithErrors(stderr).map((line) => headers[line - 1 - FIRST_HEADERS.length]));
    const [first] = entries as [Entry];
    const isBlamed = (entry: Entry): boolean => entry.headers.some((header) => faulty.has(header));
    // An error in a macro, or a note, names the way to an earlier header than the one at fault.
    if (entries.length > 1 && (!isBlamed(first) || (await compiles(toolchain, first.headers)))) {
      const blamed = entries.slice(1).filter(isBlamed);
      const later = blamed.length ? blamed : entries.slice(entries.length >> 1);
      await this.settleGroup(without(entries, later), toolchain);
      return this.settleGroup(later, toolchain);
    }
    const opted = error && this.options.allowsOtherFlags ? optedIn(toolchain, error, this.unit) : undefined;
    if (opted && (error!.text.includes(opted.define!) || (await compiles(opted, first.headers))))
      return this.settleOptedIn(entries, toolchain, opted);
    // Nothing stands before the first, so the fault is its own. What follows it may only have suffered from that.
    const umbrella = missing || stopped || first.triedUmbrella ? undefined : umbrellaOf(this.unit.files, first.headers);
    if (umbrella && (this.missesNoMore(umbrella, first) || (await compiles(toolchain, [umbrella])))) {
      putUnder(umbrella, first);
      return this.settle(entries, toolchain);
    }
    if (error && !missing) return this.settleAfterError(entries, error, toolchain);
    first.reject(missing ? lacking : new NoProof(`the compiler ${stopped ?? 'failed'} on its header`, 'limits'));
    return this.settle(entries.slice(1), toolchain);
  }

  /** The first entry's own headers have that error. */
  private async settleAfterError(entries: Entry[], error: CompilerError, toolchain: Toolchain): Promise<void> {
    const [first] = entries as [Entry];
    const message = messageOf(this.unit, error);
    const file = placeOfError(this.unit, error)?.file ?? '';
    const alike = entries.filter((entry) => entry === first || headersBehind(this.unit.files, entry.headers).has(file));
    // Met by two ways, it is no matter of order, and each other header that leads there would cost a run.
    // Naming the file is no such way: the others may include it only for another platform.
    const isOnTheWay = !first.headers.includes(file);
    const isCertain = isOnTheWay && this.metOnTheWay.has(message);
    if (isOnTheWay) this.metOnTheWay.add(message);
    const key = `${toolchain.define ?? ''} ${message}`;
    if (!this.remedies.has(key)) this.remedies.set(key, this.olderToolchainFor(first, toolchain));
    const older = await this.remedies.get(key);
    const isRemedy = older && older.olderStandard !== toolchain.olderStandard;
    const affected = isRemedy || isCertain ? alike : [first];
    if (isRemedy) await this.settleGroup(affected, older);
    else for (const { reject } of affected) reject(new NoProof(`the headers do not compile: ${message}`));
    return this.settle(without(entries, affected), toolchain);
  }

  /** All the headers that ask for the macro go together, since each would cost a run of its own. */
  private async settleOptedIn(entries: Entry[], toolchain: Toolchain, opted: Toolchain): Promise<void> {
    const asks = new RegExp(`#\\s*(error|if)\\w*\\b.*\\b${opted.define}\\b`);
    const asking = this.unit.files.filter(({ text }) => asks.test(text));
    const affected = entries.filter((entry, index) => {
      const behind = headersBehind(this.unit.files, entry.headers);
      return index === 0 || asking.some(({ name }) => behind.has(name));
    });
    await this.settleGroup(affected, opted);
    return this.settle(without(entries, affected), toolchain);
  }

  private async olderToolchainFor(entry: Entry, toolchain: Toolchain): Promise<Toolchain | undefined> {
    for (const older of this.options.allowsOtherFlags ? olderToolchains(toolchain) : [])
      if (await compiles(older, entry.headers)) return older;
    return undefined;
  }

  private settleGroup(entries: Entry[], toolchain: Toolchain): Promise<void> {
    return this.settle(entries, toolchain).catch((error) => entries.forEach(({ reject }) => reject(error)));
  }
}

const includesOf = (headers: readonly string[]): string[] => headers.map((header) => `#include <${header}>`);
const compiles = async ({ compiler, job }: Toolchain, headers: readonly string[]): Promise<boolean> =>
  (await runCompiler(compiler, { ...job, source: includesOf([...FIRST_HEADERS, ...headers]).join('\n') })).ok;
const without = (entries: Entry[], dropped: Entry[]): Entry[] => entries.filter((entry) => !dropped.includes(entry));

/** The lines of the prefix whose headers have errors. A compiler names the way to a header before its first message. */
function linesWithErrors(stderr: string): number[] {
  const lines: number[] = [];
  let current = 0;
  for (const printed of stderr.split('\n')) {
    const at = printed.indexOf(`${PREFIX_NAME}:`);
    if (at >= 0) current = parseInt(printed.slice(at + PREFIX_NAME.length + 1)) || current;
    if (/: (fatal )?error: /.test(printed)) lines.push(current);
  }
  return lines;
}
