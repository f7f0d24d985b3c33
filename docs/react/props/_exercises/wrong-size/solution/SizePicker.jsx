export default function SizePicker({ onPick }) {
  return (
    <>
      <button onClick={() => onPick('small')}>Small</button>
      <button onClick={() => onPick('large')}>Large</button>
    </>
  );
}
