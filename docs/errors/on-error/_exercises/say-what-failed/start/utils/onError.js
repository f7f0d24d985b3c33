export default function onError(error, dispatch) {
  error.preventDefault();
  dispatch({ type: 'notice/show', text: error.message });
}
