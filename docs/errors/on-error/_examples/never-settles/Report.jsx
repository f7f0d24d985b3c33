import { useState } from 'react';
import { connect } from 'dva';

function Report({ dispatch }) {
  const [sending, setSending] = useState(false);
  async function send() {
    setSending(true);
    try {
      await dispatch({ type: 'report/send' });
    } catch (error) {
      console.log('component:', error.message);
    } finally {
      setSending(false);
    }
  }
  return (
    <button onClick={send} disabled={sending}>
      {sending ? 'Sending…' : 'Send the report'}
    </button>
  );
}

export default connect()(Report);
