function Progress({ share }) {
  const style = { width: `${Math.round(share * 100)}%` };
  return (
    <div className="track">
      <div className="bar" style={style}></div>
    </div>
  );
}

export default function SignUp({ taken, places }) {
  const summary = `${taken} of ${places} places taken`;
  return (
    <>
      <Progress share={taken / places} />
      <p>
        {summary}
        <br />
        We meet on Fridays.
      </p>
      <label htmlFor="member">Your name</label>
      <input id="member" maxLength="30" />
    </>
  );
}
