export default {
  namespace: 'settings',
  state: { theme: 'light', language: 'English' },
};
