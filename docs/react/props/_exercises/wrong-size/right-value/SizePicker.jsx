export default function SizePicker({ onPick }) {
  const pick = (event) => onPick(event.target.value);
  return (
    <>
      <button value="small" onClick={pick}>
        Small
      </button>
      <button value="large" onClick={pick}>
        Large
      </button>
    </>
  );
}
