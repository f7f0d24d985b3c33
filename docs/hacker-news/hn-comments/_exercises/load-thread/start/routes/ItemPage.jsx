import { connect } from 'dva';
import Comment from '../components/Comment';
import Discussion from '../components/Discussion';
import Placeholder from '../components/Placeholder';

function ItemPage({ item, hasComments }) {
  if (!item) return <Placeholder />;
  if (item.type === 'comment') return <Comment id={item.id} />;
  return (
    <Discussion key={item.id} story={item}>
      {item.kids.map((id) => (
        <Comment key={id} id={id} />
      ))}
      {!hasComments && <Placeholder rows={3} />}
    </Discussion>
  );
}

function mapStateToProps({ items }, { match }) {
  const item = items[Number(match.params.id)];
  const hasComments = item?.kids.every((id) => id in items);
  return { item, hasComments };
}

export default connect(mapStateToProps)(ItemPage);
