import { Delivery, Items, NoSuchTab } from './tabs';

export default function Order({ match }) {
  const { number } = match.params;
  return (
    <>
      <h2>Order {number}</h2>
      {/* The menu and the tabs go here. */}
    </>
  );
}
