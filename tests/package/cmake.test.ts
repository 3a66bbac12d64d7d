import { existsSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runProgram, temporaryFolder, TPARAM } from '../support/command.ts';

test.each([
  [
    'with',
    'target_include_directories(geo INTERFACE include "more headers")\ntarget_compile_definitions(geo INTERFACE ON A=1)',
    true,
  ],
  ['without', '', false],
])(
  "the manual's CMake target builds the site of a library %s include folders and definitions",
  async (_, settings, seesMore) => {
    const [, target] = /```cmake\n([^]*?)```/.exec(readFileSync('docs/getting-started.md', 'utf8'));
    const cwd = temporaryFolder({
      'CMakeLists.txt': `cmake_minimum_required(VERSION 3.16)\nproject(geo NONE)\nadd_library(geo INTERFACE)\n${settings}\n${target}`,
      'include/geo.hpp': '#include <settings.hpp>\nvoid plain();\n#if defined(ON) && A && B\nvoid more();\n#endif',
      'more headers/settings.hpp': '#define B 1',
    });
    mkdirSync(join(cwd, 'node_modules/.bin'), { recursive: true });
    symlinkSync(TPARAM, join(cwd, 'node_modules/.bin/tparam'));
    const run = await runProgram('sh', ['-c', 'cmake -B build && cmake --build build --target docs'], { cwd });
    expect(run.status, run.stderr).toBe(0);
    expect(['plain', 'more'].map((name) => existsSync(join(cwd, `build/docs/api/${name}.html`)))).toEqual([
      true,
      seesMore,
    ]);
  },
);
