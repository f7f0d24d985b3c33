export const OWN_DECLARATIONS = 'src/plugins/bundling/types/declarations';
export const WORKER_SOURCE = 'src/workbench/editor/assist/typescript';

/** One of the site's static directories, and the folder in it that holds the type assets. */
export const STATIC_DIRECTORY = '.generated/editor';
export const ASSET_FOLDER = 'types';
