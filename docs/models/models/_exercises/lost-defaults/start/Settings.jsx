import { connect } from 'dva';

function Settings({ theme, language }) {
  return (
    <ul>
      <li>Theme: {theme}</li>
      <li>Language: {language}</li>
    </ul>
  );
}

export default connect(({ settings }) => settings)(Settings);
