import { delimiter } from 'node:path';
import { isExecutable, within } from '../../support/findBrowser';

interface Needed {
  /** The environment variable that may name it. */
  setting: string;
  commands: string[];
  debianPackage: string;
}

/** What the tests in Firefox and WebKit start. */
export const PROGRAMS = {
  Firefox: {
    setting: 'FIREFOX_PATH',
    commands: ['firefox-esr', 'firefox', 'firefox.exe'],
    debianPackage: 'firefox-esr',
  },
  WebKitWebDriver: {
    setting: 'WEBKIT_DRIVER_PATH',
    commands: ['WebKitWebDriver'],
    debianPackage: 'webkit2gtk-driver',
  },
  Xvfb: { setting: 'XVFB_PATH', commands: ['Xvfb'], debianPackage: 'xvfb' },
} satisfies Record<string, Needed>;

export type ProgramName = keyof typeof PROGRAMS;

export function findProgram(name: ProgramName): string | undefined {
  const { setting, commands } = PROGRAMS[name];
  const { [setting]: chosen, PATH = '' } = process.env;
  if (!chosen) return within(PATH.split(delimiter), commands).find(isExecutable);
  if (isExecutable(chosen)) return chosen;
  throw new Error(`${setting} is "${chosen}", which is not an executable file.`);
}

export function howToInstall(name: ProgramName): string {
  const { setting, debianPackage } = PROGRAMS[name];
  return `The tests in other browsers need ${name} (Debian's package ${debianPackage}): install it and put it on PATH, or set ${setting} to its executable.`;
}

/** A missing browser fails its tests. It never skips them. */
export function requireProgram(name: ProgramName): string {
  const path = findProgram(name);
  if (!path) throw new Error(howToInstall(name));
  return path;
}
