import { devDependencies, overrides } from '../../package.json';

export interface RecordedStack {
  id: string;
  /** For the package.json of the folder that the cases run in. */
  manifest: { dependencies: Record<string, string>; overrides?: object };
}

const versionsOf = (...names: (keyof typeof devDependencies)[]): Record<string, string> =>
  Object.fromEntries(names.map((name) => [name, devDependencies[name]]));

/** The first writes `NAME.out`. Another writes `NAME.ID.out`, where it prints something else. */
export const STACKS: [RecordedStack, ...RecordedStack[]] = [
  {
    id: 'dva-3',
    manifest: { dependencies: versionsOf('dva', 'dva-loading', 'history', 'react', 'react-dom'), overrides },
  },
];
