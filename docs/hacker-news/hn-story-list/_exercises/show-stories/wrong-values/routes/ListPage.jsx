import { connect } from 'dva';
import { useEffect } from 'react';
import Placeholder from '../components/Placeholder';
import StoryList from '../components/StoryList';

function ListPage({ stories, dispatch }) {
  useEffect(() => {
    dispatch({ type: 'lists/load' });
  }, [dispatch]);

  if (!stories) return <Placeholder />;
  return <StoryList stories={stories} />;
}

function mapStateToProps({ items, lists }) {
  return { stories: lists.ids && Object.values(items) };
}

export default connect(mapStateToProps)(ListPage);
