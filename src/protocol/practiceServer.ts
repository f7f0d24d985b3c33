import type { NetworkConditions } from './network';
import { isScript, type Files } from './program';

// A helper's name begins with `_`, and is imported by the mock files that need it.
const IN_MOCK_FOLDER = /^(src\/)?mock\/([^_/][^/]*\/)*[^_/][^/]*(?<!\.d|\.test)\.[jt]s$/;
const BESIDE_A_PAGE = /(^|\/)_mock\.[jt]s$/;
const NETWORK_WORDS = /\b(fetch|XMLHttpRequest|WebSocket|geolocation|axios|apisauce)\b/;

const isMockFile = (path: string): boolean =>
  IN_MOCK_FOLDER.test(path) || BESIDE_A_PAGE.test(path) || path === '.roadhogrc.mock.js';

/** The files whose routes umi or roadhog would serve. */
export const findMockFiles = (files: Files): string[] => Object.keys(files).filter(isMockFile);

/** Mock files get `defineMock` from these, which no other file of a project can import. */
export const MOCK_HELPER_PACKAGES = ['umi', '@umijs/max'];

/** A mock file, or a helper beside one. */
export const isMockCode = (path: string): boolean => /^(src\/)?mock\//.test(path) || isMockFile(path);

export const usesPracticeServer = (files: Files): boolean =>
  findMockFiles(files).length > 0 ||
  Object.entries(files).some(([path, text]) => isScript(path) && NETWORK_WORDS.test(text));

export const NORMAL_NETWORK: NetworkConditions = { delay: null, failNext: false, offline: false };
