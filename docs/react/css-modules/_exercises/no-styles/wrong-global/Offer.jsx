import './Offer.css';

export default function Offer() {
  return (
    <section className="offer">
      Clay teapot: <span className="old-price">¥60</span> ¥48
    </section>
  );
}
