export default function onError(error, dispatch, source) {
  const { key, effectArgs } = source;
  if (key === 'products/remove') {
    const text = `Could not delete ${effectArgs[0].product.name}`;
    dispatch({ type: 'notice/show', text });
    return;
  }
  error.preventDefault();
  if (key === 'stats/track') return;
  dispatch({ type: 'notice/show', text: error.message });
}
