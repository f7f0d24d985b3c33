import Item from './Item';

export default function Parcels(props) {
  return <p>Parcels to pack: {props.parcels.length}</p>;
}
