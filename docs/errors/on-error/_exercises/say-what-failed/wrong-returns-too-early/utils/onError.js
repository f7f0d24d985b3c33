export default function onError(error, dispatch, source) {
  const { key, effectArgs } = source;
  if (key === 'stats/track') return;
  error.preventDefault();
  const text =
    key === 'products/remove'
      ? `Could not delete ${effectArgs[0].product.name}`
      : error.message;
  dispatch({ type: 'notice/show', text });
}
