const orders = {
  1041: { items: 'One clay teapot', delivery: 'Left Hangzhou' },
  1042: {
    items: 'Three tins of tea',
    delivery: 'Due on Friday',
  },
};

export const Items = ({ match }) => (
  <p>{orders[match.params.number]?.items}</p>
);

export const Delivery = ({ match }) => (
  <p>{orders[match.params.number]?.delivery}</p>
);

export const NoSuchTab = () => <p>No such tab</p>;
