import { findProgram, howToInstall, PROGRAMS, type ProgramName } from '../tests/wide/browsers/programs';
import { installDebianPackages, isDebianRoot } from './debian';

const missing = (): ProgramName[] =>
  (Object.keys(PROGRAMS) as ProgramName[]).filter((name) => !findProgram(name));

try {
  if (missing().length > 0 && isDebianRoot())
    installDebianPackages(missing().map((name) => PROGRAMS[name].debianPackage));
  if (missing().length > 0) throw new Error(missing().map(howToInstall).join('\n'));
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
