export default function Address({
  label,
  street,
  city,
  selected,
  onChoose,
}) {
  return (
    <fieldset>
      <legend>{label}</legend>
      <p>
        {street}, {city}
      </p>
      {selected ? (
        <b>We will deliver here</b>
      ) : (
        <button onClick={() => onChoose()}>Deliver here</button>
      )}
    </fieldset>
  );
}
