import { connect } from 'dva';

function Scores({ live, latest }) {
  return (
    <>
      <h3>
        Latest votes{' '}
        <small>{live ? 'Live' : 'Not connected'}</small>
      </h3>
      {latest.map(({ id, score }, index) => (
        <div key={index}>
          Story {id} has {score} points
        </div>
      ))}
    </>
  );
}

export default connect(({ scores }) => scores)(Scores);
