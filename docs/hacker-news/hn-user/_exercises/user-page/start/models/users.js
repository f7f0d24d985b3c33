import { getUser } from '../services/hn';
import loadOn from '../utils/loadOn';
import { USER } from '../utils/paths';

// Every user, by name: { kenji_s: { id: 'kenji_s', … } }
export default {
  namespace: 'users',
  state: {},
};
