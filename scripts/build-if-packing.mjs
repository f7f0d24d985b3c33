// npm's `prepare`, which is the only script that it runs before packing a git URL. It also runs after each
// `npm install` in a clone, where a build would be a waste. It may run before any dependency exists.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';

const { env } = process;
// npm sets this when it turns the folder into a package. It is "null" when it only links to the folder.
const isPacking = ![undefined, '', 'null'].includes(env.npm_package_resolved);
// npm 10 runs `prepare` in spite of --ignore-scripts.
const isSkipped = env.npm_config_ignore_scripts === 'true';

/** What describes the npm that is packing, and would mislead an `npm ci` inside the build. */
const OUTER_SETTINGS = /^npm_(package_resolved|config_(global|location|prefix|dry_run|json))$/i;

/**
 * For `npm install --global GIT_URL`, npm links the package's place to its temporary clone, unpacks through the
 * link and then deletes the clone, which leaves nothing installed. It works if the place is a real folder.
 */
function unlinkTemporaryClone() {
  const clone = realpathSync('.');
  if (env.npm_config_global !== 'true' || !basename(clone).startsWith('git-clone')) return;
  const modules = process.platform === 'win32' ? 'node_modules' : 'lib/node_modules';
  const place = join(env.npm_config_global_prefix, modules, env.npm_package_name);
  if (!existsSync(place) || realpathSync(place) !== clone) return;
  unlinkSync(place);
  mkdirSync(place);
}

if (isPacking && !isSkipped) {
  unlinkTemporaryClone();
  const { status } = spawnSync('npm run build', {
    env: Object.fromEntries(Object.entries(env).filter(([name]) => !OUTER_SETTINGS.test(name))),
    shell: true,
    // Standard output is left to `npm pack`, which prints the file's name there.
    stdio: ['ignore', 2, 2],
  });
  process.exit(status ?? 1);
}
