import { connect } from 'dva';

function Inbox({ subjects, at }) {
  return (
    <>
      <ul>
        {subjects.map((subject, index) => (
          <li key={subject}>
            {index === at ? <mark>{subject}</mark> : subject}
          </li>
        ))}
      </ul>
      <input aria-label="Reply" placeholder="Reply" />
    </>
  );
}

export default connect(({ inbox }) => inbox)(Inbox);
