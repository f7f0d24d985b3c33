export default function SignUp(props) {
  const width = (props.taken / props.places) * 100;
  return (
    <>
      <div className="track">
        <div className="bar" style={{ width: width }} />
      </div>
      <p>
        {props.taken} of {props.places} places taken
        <br />
        We meet on Fridays.
      </p>
      <label htmlFor="member">Your name</label>
      <input id="member" maxLength={30} />
    </>
  );
}
