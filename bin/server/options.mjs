import { parseArgs } from 'node:util';

const DEFAULT_PORT = '3000';
const LOOPBACK = '127.0.0.1';

export const HELP = `Usage: dva-knowledge-map [--port N] [--host H]

Serves the dva Knowledge Map site.

Options:
  --port N    The port to listen on; 0 takes any free one (default: ${DEFAULT_PORT})
  --host H    The address to listen on; 0.0.0.0 lets other machines in (default: ${LOOPBACK})
  -h, --help  Show this text`;

/** @param {string[]} args */
function parse(args) {
  try {
    return parseArgs({
      args,
      options: {
        port: { type: 'string', default: DEFAULT_PORT },
        host: { type: 'string', default: LOOPBACK },
        help: { type: 'boolean', short: 'h', default: false },
      },
    }).values;
  } catch (error) {
    throw new Error(`${error.message}\nSee dva-knowledge-map --help.`, { cause: error });
  }
}

/**
 * @param {string[]} args
 * @returns {{ port: number, host: string, help: boolean }}
 */
export function readOptions(args) {
  const { port, host, help } = parse(args);
  if (!/^\d+$/.test(port) || Number(port) > 65535) {
    throw new Error(`--port takes a whole number from 0 to 65535, not "${port}".`);
  }
  // Node reads an empty host as "every address", which an unset shell variable should never mean.
  if (host.trim() === '') throw new Error(`--host takes an address, such as ${LOOPBACK}.`);
  return { port: Number(port), host, help };
}
