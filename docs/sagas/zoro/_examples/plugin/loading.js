const model = {
  namespace: 'loading',
  state: 0,
  reducers: {
    change: ({ payload }, count) => count + payload,
  },
};

export default function loading(plugin, { PLUGIN_EVENT }) {
  const change =
    (payload) =>
    (action, { store }) => {
      store.dispatch({ type: 'loading/change', payload });
    };

  plugin.on(PLUGIN_EVENT.INJECT_MODELS, () => [model]);
  plugin.on(PLUGIN_EVENT.ON_WILL_EFFECT, change(+1));
  plugin.on(PLUGIN_EVENT.ON_DID_EFFECT, change(-1));
  plugin.on(PLUGIN_EVENT.ON_ERROR, (error, action) => {
    console.log(action.type, 'failed:', error.message);
  });
}
