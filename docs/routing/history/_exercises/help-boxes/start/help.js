import dva from 'dva';
import router from './router';

export function startHelp(selector, path) {
  // Start a help app here.
}
