import { useState } from 'react';
import Step from './Step';

export default function Checkout() {
  const [current, setCurrent] = useState(1);
  const [failed, setFailed] = useState(false);
  const next = () => {
    setCurrent((current % 3) + 1);
    setFailed(false);
  };
  return (
    <>
      <ol>
        <Step
          number={1}
          current={current}
          failed={failed}
          name="Address"
        />
        <Step
          number={2}
          current={current}
          failed={failed}
          name="Delivery"
        />
        <Step
          number={3}
          current={current}
          failed={failed}
          name="Payment"
        />
      </ol>
      <button onClick={next}>Next</button>
      <button onClick={() => setFailed(true)}>
        Make it fail
      </button>
    </>
  );
}
