import { connect } from 'dva';
import Pager from '../components/Pager';
import Placeholder from '../components/Placeholder';
import StoryList from '../components/StoryList';
import { PAGE_SIZE } from '../services/hn';
import { listOf } from '../utils/paths';

function ListPage({ type, page, stories, total }) {
  if (!stories) return <Placeholder />;
  const start = (page - 1) * PAGE_SIZE + 1;
  const pages = Math.ceil(total / PAGE_SIZE);
  return (
    <>
      <StoryList stories={stories} start={start} />
      <Pager type={type} page={page} pages={pages} />
    </>
  );
}

function mapStateToProps({ items, lists }, { match }) {
  const { type, page } = listOf(match.params);
  const { ids, total } = lists[`${type}/${page}`] ?? {};
  const stories = ids?.map((id) => items[id]);
  return { type, page, stories, total };
}

export default connect(mapStateToProps)(ListPage);
