// Makes dist/.
import { buildCommand } from './command.mjs';
import { writeDeclarations } from './declarations.mjs';
import { writeNotices } from './notices.mjs';
import { writeConfigSchema, writeModelSchema } from './schemas.mjs';
import { buildTheme } from './theme.mjs';
import { whenChanged } from './when-changed.mjs';

await whenChanged('bundles', ['src', 'scripts', 'astro.config.mjs', 'package.json', 'tsconfig.json'], async () => {
  writeNotices(await buildCommand());
});
await buildTheme();
await whenChanged('types', ['src/model', 'src/api/index.ts', 'src/config/config.ts', 'src/support/errors.ts'], () =>
  writeDeclarations('src/api/index.ts'),
);
await whenChanged('config-schema', ['src/config'], writeConfigSchema);
await whenChanged('model-schema', ['src/model'], writeModelSchema);
