import { connect } from 'dva';
import Stars from './Stars';

function Review({ review, dispatch }) {
  const rate = (rating) =>
    dispatch({ type: 'review/rate', rating });
  return (
    <>
      <h3>
        {review.product}: {review.rating} of 5
      </h3>
      <Stars value={review.rating} onChange={rate} />
    </>
  );
}

export default connect(({ review }) => ({ review }))(Review);
