import { isScript, type Files } from '../../protocol/program';
import { withoutComments } from '../skim/tokens';

const SIGNS = /dva-immer|\bimmer\s*:\s*(true|\{)|\bImmerReducer\b/;

/** Whether the project's models were written for dva-immer, by its package list, umi settings or types. */
export const usesImmer = (files: Files): boolean =>
  Object.entries(files).some(
    ([path, text]) => SIGNS.test(text) && (!isScript(path) || SIGNS.test(withoutComments(path, text))),
  );
