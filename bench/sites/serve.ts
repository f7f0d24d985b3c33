import { spawn } from 'node:child_process';

export interface Served {
  url: string;
  stop(): void;
}

/** Serves a folder's build from a process of its own, so that serving does not hold up the measuring. */
export function serve(folder: string): Promise<Served> {
  const server = spawn(process.execPath, ['bin/dva-knowledge-map', '--port', '0'], {
    cwd: folder,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  return new Promise((resolve, reject) => {
    server.on('exit', () => reject(new Error(`The site in ${folder} could not be served.`)));
    server.stdout.on('data', (text) => {
      const url = /http:\S+/.exec(String(text))?.[0];
      if (url) resolve({ url, stop: () => server.kill() });
    });
  });
}
