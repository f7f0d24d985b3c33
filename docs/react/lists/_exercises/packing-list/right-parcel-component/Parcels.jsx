import Item from './Item';

function Parcel({ parcel }) {
  const rows = [];
  for (const { code, name } of parcel.items) {
    rows.push(
      <Item key={`${parcel.id}-${code}`} name={name} />,
    );
  }
  return (
    <section>
      <h3>{parcel.customer}</h3>
      <ul>{rows}</ul>
    </section>
  );
}

export default function Parcels({ parcels }) {
  return parcels.map((parcel) => (
    <Parcel key={parcel.id} parcel={parcel} />
  ));
}
