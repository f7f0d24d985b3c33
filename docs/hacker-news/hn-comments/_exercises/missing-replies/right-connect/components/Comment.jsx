import { connect } from 'dva';
import CommentBox from './CommentBox';

function Thread({ comment }) {
  if (!comment) return null;
  return (
    <CommentBox comment={comment}>
      {comment.kids.map((kid) => (
        <Comment key={kid} id={kid} />
      ))}
    </CommentBox>
  );
}

const Comment = connect(({ items }, { id }) => ({
  comment: items[id],
}))(Thread);

export default Comment;
