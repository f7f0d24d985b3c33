import { connect } from 'dva';

function Verify({ open, checking, problem, dispatch }) {
  if (!open) return null;
  const close = () => dispatch({ type: 'verify/close' });
  function submit(event) {
    event.preventDefault();
    const code = new FormData(event.target).get('code');
    dispatch({ type: 'verify/submit', code });
  }
  return (
    <form onSubmit={submit}>
      <fieldset disabled={checking}>
        <legend>Enter the code from your phone</legend>
        <input name="code" aria-label="Code" size={8} />
        <button>Verify</button>
        <button type="button" onClick={close}>
          Cancel
        </button>
        {problem && <div role="alert">{problem}</div>}
      </fieldset>
    </form>
  );
}

export default connect(({ verify }) => verify)(Verify);
