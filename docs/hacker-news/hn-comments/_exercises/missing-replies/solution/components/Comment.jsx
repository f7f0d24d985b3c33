import { useSelector } from 'dva';
import CommentBox from './CommentBox';

export default function Comment({ id }) {
  const comment = useSelector(({ items }) => items[id]);
  if (!comment) return null;
  return (
    <CommentBox comment={comment}>
      {comment.kids.map((kid) => (
        <Comment key={kid} id={kid} />
      ))}
    </CommentBox>
  );
}
