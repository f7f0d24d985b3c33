import { connect } from 'dva';

function Cities({ cities }) {
  return (
    <ul>
      {cities.map((city) => (
        <li key={city}>{city}</li>
      ))}
    </ul>
  );
}

export default connect(({ cities }) => ({ cities }))(Cities);
