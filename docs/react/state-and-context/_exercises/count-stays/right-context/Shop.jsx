import { createContext, useContext, useState } from 'react';

const Cups = createContext();

function Heading() {
  const [cups] = useContext(Cups);
  return <h3>Cups in the basket: {cups}</h3>;
}

function AddCup() {
  const [cups, setCups] = useContext(Cups);
  const add = () => setCups(cups + 1);
  return <button onClick={add}>Add a cup ({cups})</button>;
}

export default function Shop() {
  return (
    <Cups.Provider value={useState(0)}>
      <Heading />
      <AddCup />
    </Cups.Provider>
  );
}
