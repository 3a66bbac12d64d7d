import type { Standard } from '../../config/options.ts';
import { words, YEARS } from './features.ts';

const C_HEADERS = 'assert ctype errno float iso646 limits locale math setjmp signal stdarg stddef stdio stdlib string';
const LATER_C_HEADERS = 'complex fenv inttypes stdalign stdbool stdint tgmath uchar';

const BY_YEAR: [number, string[]][] = [
  [1998, words(`${C_HEADERS} time wchar wctype ${LATER_C_HEADERS}`).flatMap((name) => [`c${name}`, `${name}.h`])],
  [
    1998,
    words(`algorithm bitset complex deque exception fstream functional iomanip ios iosfwd iostream istream iterator
      limits list locale map memory new numeric ostream queue set sstream stack stdexcept streambuf string strstream
      typeinfo utility valarray vector version`),
  ],
  [
    2011,
    words(`array atomic chrono codecvt condition_variable forward_list future initializer_list mutex random ratio regex
      scoped_allocator system_error thread tuple type_traits typeindex unordered_map unordered_set`),
  ],
  [2014, ['shared_mutex']],
  [2017, words('any charconv execution filesystem memory_resource optional string_view variant')],
  [
    2020,
    words(`barrier bit compare concepts coroutine format latch numbers ranges semaphore source_location span stop_token
      syncstream`),
  ],
  [2023, words('expected flat_map flat_set generator mdspan print spanstream stacktrace stdatomic.h stdfloat')],
];

const YEAR_OF = new Map(BY_YEAR.flatMap(([year, names]) => names.map((name) => [name, year])));

/** Headers of POSIX, of Linux and of the compiler, which are there wherever the standard ones are. */
const PLATFORM_HEADERS = new Set(
  words(`aio alloca byteswap cpuid cxxabi dirent dlfcn elf endian execinfo fcntl features fnmatch getopt glob grp iconv
    ifaddrs langinfo libgen link malloc memory netdb nl_types poll pthread pwd regex sched semaphore spawn strings syslog
    termios ucontext unistd unwind utime`).map((name) => `${name}.h`),
);
const PLATFORM_FOLDER = /^(?:sys|bits|ext|tr1|linux|asm|net|netinet|arpa|gnu)\/|^\w*intrin\.h$/;

/** It is never read, so that the result does not depend on what the machine has installed. */
export function isStandardHeader(name: string): boolean {
  return YEAR_OF.has(name) || PLATFORM_HEADERS.has(name) || PLATFORM_FOLDER.test(name);
}

export function isHeaderOf(standard: Standard, name: string): boolean {
  return (YEAR_OF.get(name) ?? 0) <= YEARS[standard];
}
