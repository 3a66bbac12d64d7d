const words = (list: string): ReadonlySet<string> => new Set(list.split(/\s+/));

export const SPECIFIERS = words(
  'static inline constexpr consteval constinit extern friend virtual explicit mutable thread_local typedef register',
);

/** They say where a CUDA or HIP function runs, or where a variable lies. */
const GPU_WORDS = '__host__ __device__ __global__ __constant__ __shared__ __managed__';
export const GPU_QUALIFIERS = words(GPU_WORDS);

/** Compilers' own words, which are no part of a type. */
export const VENDOR_WORDS = words(
  `__extension__ __inline __inline__ __forceinline __cdecl __stdcall __fastcall __thiscall __vectorcall __thread
   __restrict __restrict__ __forceinline__ __noinline__ __grid_constant__ _Noreturn ${GPU_WORDS}`,
);

export const ATTRIBUTE_WORDS = words(
  '__attribute__ __attribute __declspec alignas _Alignas asm __asm__ __asm __pragma __launch_bounds__',
);

export const BUILTIN_TYPES = words(
  `void bool char wchar_t char8_t char16_t char32_t short int long signed unsigned float double auto
   __int64 __int128 __float128 _Complex __complex__`,
);

export const TYPE_OPERATORS = words('decltype __decltype typeof __typeof __typeof__ __underlying_type');

export const ALTERNATIVE_TOKENS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    and: '&&',
    or: '||',
    not: '!',
    bitand: '&',
    bitor: '|',
    xor: '^',
    compl: '~',
    not_eq: '!=',
    and_eq: '&=',
    or_eq: '|=',
    xor_eq: '^=',
  }),
);

export const CLASS_KEYS = words('class struct union');

export const KEYWORDS: ReadonlySet<string> = new Set([
  ...SPECIFIERS,
  ...BUILTIN_TYPES,
  ...TYPE_OPERATORS,
  ...CLASS_KEYS,
  ...words(
    `alignas alignof and and_eq asm bitand bitor break case catch co_await co_return co_yield compl const const_cast
     continue default delete do dynamic_cast else enum export false for goto if namespace new noexcept not not_eq
     nullptr operator or or_eq private protected public reinterpret_cast return sizeof static_assert static_cast switch
     template this throw true try typeid typename using volatile while xor xor_eq`,
  ),
]);

export const isCv = (word: string): boolean => word === 'const' || word === 'volatile';

export const isPointerMark = (word: string): boolean => word === '*' || word === '&' || word === '&&';

/** A name that is spelled as macros are. It is all that tells a macro whose definition was not found. */
export function looksLikeMacro(name: string): boolean {
  return /^_*[A-Z][A-Z0-9]*(?:_[A-Z0-9_]*|[A-Z]{2,}[A-Z0-9]*)$|^[A-Z]{2,}_\w+$|^__\w+__$/.test(name);
}
