export default function SizePicker({ onPick }) {
  return (
    <>
      <button onClick={onPick}>Small</button>
      <button onClick={onPick}>Large</button>
    </>
  );
}
