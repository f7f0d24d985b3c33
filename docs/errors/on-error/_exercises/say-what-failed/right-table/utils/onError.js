const wordings = {
  'products/remove': ({ product }) =>
    `Could not delete ${product.name}`,
  'stats/track': () => null,
};

export default function onError(
  error,
  dispatch,
  { effectArgs: [action] },
) {
  const word = wordings[action.type] ?? (() => error.message);
  const text = word(action);
  if (text) dispatch({ type: 'notice/show', text });
  error.preventDefault();
}
