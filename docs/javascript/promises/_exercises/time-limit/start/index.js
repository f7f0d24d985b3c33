import { withLimit } from './limit';

// This route takes three seconds to answer.
withLimit(fetch('/api/slow'), 500)
  .then((response) => console.log('Status', response.status))
  .catch((error) => console.log(error.message));
