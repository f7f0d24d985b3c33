// npm's `prepare`, which is the only script that it runs before packing a git URL. It also runs after each
// `npm install` in a clone, where a build would be a waste. It may run before any dependency exists.
import { spawnSync } from 'node:child_process';

// npm sets this whenever it turns the folder into a package: for `npm pack`, or to install it elsewhere.
const isPacking = Boolean(process.env.npm_package_resolved);
// npm 10 runs `prepare` in spite of --ignore-scripts.
const isSkipped = process.env.npm_config_ignore_scripts === 'true';

/** What describes the npm that is packing, and would mislead an `npm ci` inside the build. */
const OUTER_SETTINGS = /^npm_(package_resolved|config_(global|location|prefix|dry_run|json))$/i;

if (isPacking && !isSkipped) {
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !OUTER_SETTINGS.test(name)));
  // Standard output is left to `npm pack`, which prints the file's name there.
  const { status } = spawnSync('npm run build', { env, shell: true, stdio: ['ignore', 2, 2] });
  process.exit(status ?? 1);
}
