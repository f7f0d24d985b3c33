export default function Price({ yuan }) {
  const currency = 'yuan';
  const text =
    currency === 'euro' ? `€${yuan / 8}` : `¥${yuan}`;
  return <b>{text}</b>;
}
