import './Offer.css';

export default function Offer() {
  return (
    <section className="offer">
      Clay teapot: ¥48, was{' '}
      <span className="old-price">¥60</span>
    </section>
  );
}
