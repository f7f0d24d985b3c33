export default function Stars({ value, onChange }) {
  return [1, 2, 3, 4, 5].map((star) => (
    <button
      key={star}
      aria-label={`Rate ${star}`}
      onClick={() => onChange(star)}
    >
      {star <= value ? '★' : '☆'}
    </button>
  ));
}
