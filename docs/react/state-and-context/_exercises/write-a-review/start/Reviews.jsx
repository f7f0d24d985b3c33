import { connect } from 'dva';

function Reviews({ reviews }) {
  return (
    <ul>
      {reviews.map(({ id, product, text }) => (
        <li key={id}>
          {product}: {text}
        </li>
      ))}
    </ul>
  );
}

export default connect(({ reviews }) => ({ reviews }))(Reviews);
