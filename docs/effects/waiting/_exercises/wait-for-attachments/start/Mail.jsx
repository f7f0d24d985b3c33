import { connect } from 'dva';

function Mail({ files, mail, dispatch }) {
  const attach = (name) => () =>
    dispatch({ type: 'files/upload', name });
  const send = () => dispatch({ type: 'mail/send' });
  return (
    <>
      <button onClick={attach('invoice.pdf')}>
        Attach the invoice
      </button>
      <button onClick={attach('photos.zip')}>
        Attach the photos
      </button>
      <button onClick={send} disabled={mail.sending}>
        Send
      </button>
      <p>
        {files.names.length} attached, {files.pending} uploading
      </p>
      <p role="status">{mail.text}</p>
    </>
  );
}

export default connect(({ files, mail }) => ({ files, mail }))(
  Mail,
);
