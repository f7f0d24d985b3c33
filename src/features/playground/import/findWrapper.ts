/** Folders that imports name, so they stay even when everything is inside one of them. */
const SOURCE_FOLDER = /^(src|models?|services?|utils|components|routes|pages|layouts|mock)\/$/;

/** The folders around the whole project, such as `shop-main/` in a repository's zip; `''` for none. */
export function findWrapper(paths: string[]): string {
  let wrapper = '';
  for (;;) {
    const [folder] = /^[^/]+\//.exec(paths[0]?.slice(wrapper.length) ?? '') ?? [];
    if (!folder || !paths.every((path) => path.startsWith(wrapper + folder))) return wrapper;
    const isProject = paths.includes(`${wrapper}${folder}package.json`);
    if (SOURCE_FOLDER.test(folder) && !isProject) return wrapper;
    wrapper += folder;
  }
}
