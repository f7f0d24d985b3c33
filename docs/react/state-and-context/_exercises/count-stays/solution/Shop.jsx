import { useState } from 'react';

function Heading({ cups }) {
  return <h3>Cups in the basket: {cups}</h3>;
}

function AddCup({ cups, onAdd }) {
  return <button onClick={onAdd}>Add a cup ({cups})</button>;
}

export default function Shop() {
  const [cups, setCups] = useState(0);
  return (
    <>
      <Heading cups={cups} />
      <AddCup cups={cups} onAdd={() => setCups(cups + 1)} />
    </>
  );
}
