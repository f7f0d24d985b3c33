export const Orders = ({ data }) => (
  <p>{data.count} orders today</p>
);

export const Weather = ({ data }) => (
  <p>{data.degrees} °C outside</p>
);
