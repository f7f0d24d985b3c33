import { useState } from 'react';

function Heading() {
  const [cups] = useState(0);
  return <h3>Cups in the basket: {cups}</h3>;
}

function AddCup() {
  const [cups, setCups] = useState(0);
  const add = () => setCups(cups + 1);
  return <button onClick={add}>Add a cup ({cups})</button>;
}

export default function Shop() {
  return (
    <>
      <Heading />
      <AddCup />
    </>
  );
}
