import Item from './Item';

export default function Parcels(props) {
  return (
    <>
      {props.parcels.map((parcel) => (
        <section key={parcel.id}>
          <h3>{parcel.customer}</h3>
          <ul>
            {parcel.items.map((item, index) => (
              <Item key={index} name={item.name} />
            ))}
          </ul>
        </section>
      ))}
    </>
  );
}
