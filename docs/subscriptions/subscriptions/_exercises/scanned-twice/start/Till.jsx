import { connect } from 'dva';
import scanner from './utils/scanner';

function Till({ receipt = [], onNext }) {
  const scan = () => scanner.scan('Green tea, ¥12');
  return (
    <>
      <button onClick={scan}>Scan a tea</button>
      <button onClick={onNext}>Next customer</button>
      <ol>
        {receipt.map((item, line) => (
          <li key={line}>{item}</li>
        ))}
      </ol>
    </>
  );
}

export default connect(({ receipt }) => ({ receipt }))(Till);
