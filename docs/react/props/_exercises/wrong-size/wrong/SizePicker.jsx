export default function SizePicker({ onPick }) {
  return (
    <>
      <button onClick={(size) => onPick(size)}>Small</button>
      <button onClick={() => onPick('large')}>Large</button>
    </>
  );
}
