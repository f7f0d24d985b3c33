import { expect, requirement, screen, text, user } from 'check';

requirement('The layout stays while pages change', async () => {
  await user.type(screen.getByLabelText('Search'), 'tea');
  await user.click(screen.getByText('Orders'));
  await screen.findByText('4 open orders');
  screen.getByText('You are at /orders');
  expect(
    screen.getByLabelText('Search').value,
    'the search',
  ).toBe('tea');
});

const files = {
  'components/Layout.jsx': `
    import { useParams, withRouter } from 'dva/router';
    export default withRouter(({ location }) =>
      location.pathname + JSON.stringify(useParams()));`,
};

requirement(
  'withRouter passes the location',
  { files, address: '/#/users' },
  () => {
    expect(text(), 'the page').toBe('/users{}');
  },
);
