const LENGTH = 6;

export default function Coupon() {
  return (
    <>
      <label htmlFor="code">Coupon code </label>
      <input
        id="code"
        maxLength={LENGTH}
        style={{ width: '9em' }}
      />
      <p className="note">A code has {LENGTH} letters.</p>
    </>
  );
}
