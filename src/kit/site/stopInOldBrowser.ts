// A client module. React would replace a readable lesson with an error page at the first thing that the browser lacks.
import ExecutionEnvironment from '@docusaurus/ExecutionEnvironment';

if (ExecutionEnvironment.canUseDOM && document.documentElement.hasAttribute('data-old-browser'))
  throw new Error('unsupported-browser');
