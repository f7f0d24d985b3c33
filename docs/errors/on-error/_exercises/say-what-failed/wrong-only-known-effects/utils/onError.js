export default function onError(error, dispatch, source) {
  error.preventDefault();
  const { key, effectArgs } = source;
  if (!key.startsWith('products/')) return;
  const text =
    key === 'products/remove'
      ? `Could not delete ${effectArgs[0].product.name}`
      : error.message;
  dispatch({ type: 'notice/show', text });
}
