// cross-spawn finds `npm.cmd` and the other shims that Windows has in place of programs, and quotes for them.
import type { ChildProcessWithoutNullStreams, SpawnOptionsWithoutStdio as Options } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import spawn from 'cross-spawn';

export const IS_WINDOWS = process.platform === 'win32';

/** For `rm`. Windows holds a folder for a moment after the process that used it has ended. */
export const WHOLE_FOLDER = { recursive: true, force: true, maxRetries: 10 };

const launch = (command: string, args: string[], options: Options): ChildProcessWithoutNullStreams =>
  spawn(command, args, options) as ChildProcessWithoutNullStreams;

/** Runs a command to its end, and gives its standard output. A failure rejects with all that it printed. */
export async function run(command: string, args: string[], options: Options = {}): Promise<string> {
  const child = launch(command, args, options);
  child.stdin.end();
  const [stdout, stderr, [code, signal]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'close'),
  ]);
  if (code === 0) return stdout;
  throw new Error(`${[command, ...args].join(' ')} ended with ${code ?? signal}:\n${stdout}${stderr}`);
}

export const npm = (cwd: string, ...args: string[]): Promise<string> => run('npm', args, { cwd });

export const npmInstall = (cwd: string, ...args: string[]): Promise<string> =>
  npm(cwd, 'install', '--prefer-offline', '--no-audit', '--no-fund', ...args);

export interface Started {
  /** All that it has printed so far. */
  output(): string;
  /** Ends the command, and whatever it has started. */
  stop(): Promise<void>;
}

/** Starts a command that goes on until it is stopped, such as a server. */
export function start(command: string, args: string[], options: Options = {}): Started {
  // Outside Windows, this gives it a process group, which can be ended as one.
  const child = launch(command, args, { ...options, detached: !IS_WINDOWS });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (piece) => (output += piece));
  child.on('error', (error) => (output += error.message));
  return {
    output: () => output,
    async stop() {
      if (!child.pid || child.exitCode !== null || child.signalCode !== null) return;
      const closed = once(child, 'close');
      if (IS_WINDOWS) await run('taskkill', ['/pid', String(child.pid), '/t', '/f']);
      else process.kill(-child.pid);
      await closed;
    },
  };
}
