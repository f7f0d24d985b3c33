import { connect } from 'dva';

function Walk({ place, problem }) {
  if (problem) return <p role="alert">{problem}</p>;
  if (!place) return <p>Finding your courier…</p>;
  return (
    <p>
      Courier at <b>{place.latitude.toFixed(4)}° N</b>,{' '}
      <b>{place.longitude.toFixed(4)}° E</b>
    </p>
  );
}

export default connect(({ walk }) => walk)(Walk);
