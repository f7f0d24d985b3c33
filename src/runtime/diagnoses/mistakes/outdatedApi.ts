import type { FormOf } from '../../../protocol/diagnosis';
import type { SourceLocation } from '../../../protocol/location';
import { defineDiagnosis } from '../diagnosis';
import { watchAbsentExports } from '../evidence/absentExports';

type Forms = Record<string, FormOf<'outdated-api'>>;

const ROUTER: Forms = {
  browserHistory: 'history',
  hashHistory: 'history',
  useRouterHistory: 'history',
  IndexRoute: 'indexRoute',
  IndexRedirect: 'indexRoute',
  IndexLink: 'indexRoute',
};

/** By library, what it once exported. */
const REMOVED: Record<string, Forms> = {
  react: { PropTypes: 'propTypes', createClass: 'createClass', createFactory: 'factory', DOM: 'factory' },
  'react-dom': {
    render: 'root',
    hydrate: 'root',
    unmountComponentAtNode: 'root',
    findDOMNode: 'findDOMNode',
  },
  'dva/router': ROUTER,
  'react-router-dom': ROUTER,
  history: { createHistory: 'history', useQueries: 'history', useBasename: 'history' },
  'path-to-regexp': { default: 'pathToRegexp' },
};

export const outdatedApi = defineDiagnosis({
  id: 'outdated-api',
  topic: 'versions',

  watch(watch) {
    const { run, tracing, source, report } = watch;
    const reportUse = (name: string, location: SourceLocation, library: string): void => {
      const form = REMOVED[library]?.[name];
      if (form) report({ form, values: { name }, location, cause: `${location.file} ${name}` });
    };
    const names = Object.entries(REMOVED).map(([library, forms]) => [library, Object.keys(forms)] as const);
    watchAbsentExports(watch, Object.fromEntries(names), reportUse);

    tracing.observe({
      // Given `history: undefined`, dva falls back on a hash history and nothing fails.
      appCreated() {
        const location = run.locate();
        const { line = '', after = '' } = location ? source.around(location) : {};
        const name = /^[^;]*\bhistory\s*:\s*(?:[\w$]+\.)?((?:browser|hash)History)\s*[,}]/.exec(
          line + after,
        )?.[1];
        if (!location || !name) return;
        const isOwn = source.find(`\\b${name}\\s*(=(?!=)|:)|\\bas\\s+${name}\\b|import\\s+${name}\\b`);
        if (!isOwn) reportUse(name, location, 'dva/router');
      },
    });
  },
});
