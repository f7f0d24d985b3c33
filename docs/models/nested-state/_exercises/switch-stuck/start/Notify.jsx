import { connect } from 'dva';

function Notify({ notify, dispatch }) {
  const toggle = (channel, topic) =>
    dispatch({ type: 'account/toggle', channel, topic });

  return Object.entries(notify).map(([channel, topics]) => (
    <section key={channel}>
      <h3>By {channel}</h3>
      {Object.entries(topics).map(([topic, isOn]) => (
        <label key={topic} style={{ display: 'block' }}>
          <input
            type="checkbox"
            checked={isOn}
            onChange={() => toggle(channel, topic)}
          />
          {topic}
        </label>
      ))}
    </section>
  ));
}

export default connect(({ account }) => ({
  notify: account.notify,
}))(Notify);
