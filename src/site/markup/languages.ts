export interface Grammar {
  name: string;
  load: () => Promise<unknown>;
}

const CPP = ['cpp', 'c++', 'c', 'cc', 'cxx', 'h', 'hpp'];

/** Shiki's grammars that ship, each under the names that a fence may give it. */
const GRAMMARS: [string[], Grammar['load']][] = [
  [CPP, () => import('@shikijs/langs/cpp')],
  [['shellscript', 'sh', 'bash', 'shell', 'zsh'], () => import('@shikijs/langs/shellscript')],
  [['shellsession', 'console'], () => import('@shikijs/langs/shellsession')],
  [['cmake'], () => import('@shikijs/langs/cmake')],
  [['diff', 'patch'], () => import('@shikijs/langs/diff')],
  [['ini'], () => import('@shikijs/langs/ini')],
  [['jsonc', 'json'], () => import('@shikijs/langs/jsonc')],
  [['make', 'makefile'], () => import('@shikijs/langs/make')],
  [['python', 'py'], () => import('@shikijs/langs/python')],
  [['toml'], () => import('@shikijs/langs/toml')],
  [['typescript', 'ts', 'javascript', 'js'], () => import('@shikijs/langs/typescript')],
  [['css'], () => import('@shikijs/langs/css')],
  [['yaml', 'yml'], () => import('@shikijs/langs/yaml')],
  [['rust', 'rs'], () => import('@shikijs/langs/rust')],
  [['haskell', 'hs'], () => import('@shikijs/langs/haskell')],
];

const BY_NAME = new Map(
  GRAMMARS.flatMap(([names, load]) => {
    const grammar: Grammar = { name: names[0] ?? '', load };
    return names.map((name) => [name, grammar] as const);
  }),
);

export const grammarOf = (language: string): Grammar | undefined => BY_NAME.get(language);

export const isCpp = (language: string): boolean => CPP.includes(language);
