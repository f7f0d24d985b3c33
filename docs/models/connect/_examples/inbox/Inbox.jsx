import { connect } from 'dva';

function Inbox({ unread, dispatch }) {
  const readAll = () => dispatch({ type: 'inbox/readAll' });
  return (
    <>
      <h3>Unread: {unread}</h3>
      <button onClick={readAll}>Mark all as read</button>
    </>
  );
}

function mapStateToProps(state) {
  return { unread: state.inbox.unread };
}

export default connect(mapStateToProps)(Inbox);
