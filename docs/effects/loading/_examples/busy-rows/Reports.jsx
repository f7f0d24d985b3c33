import { connect } from 'dva';

function Reports({ building, dispatch }) {
  const build = (name) =>
    dispatch({ type: 'reports/build', name });
  return (
    <>
      {['yearly', 'weekly'].map((name) => (
        <p key={name}>
          <button
            disabled={building.includes(name)}
            onClick={() => build(name)}
          >
            Build {name} report
          </button>
          {building.includes(name) && (
            <progress aria-label={name} />
          )}
        </p>
      ))}
      <p role="status">
        {building.length > 0
          ? 'Building…'
          : 'Nothing is being built'}
      </p>
    </>
  );
}

export default connect(({ reports }) => reports)(Reports);
