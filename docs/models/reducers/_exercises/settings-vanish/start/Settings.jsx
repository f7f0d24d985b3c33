import { connect } from 'dva';

function Settings({ theme, size, dispatch }) {
  const enlarge = () => dispatch({ type: 'settings/enlarge' });
  const darken = () =>
    dispatch({ type: 'settings/setTheme', payload: 'dark' });
  return (
    <>
      <p style={{ fontSize: size }}>
        Theme: {theme}. Size: {size}.
      </p>
      <button onClick={enlarge}>Larger</button>
      <button onClick={darken}>Dark</button>
    </>
  );
}

export default connect(({ settings }) => settings)(Settings);
