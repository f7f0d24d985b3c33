import { useContext } from 'react';
import { Currency } from './currency';

export default function Price({ yuan }) {
  const currency = useContext(Currency);
  const text =
    currency === 'euro' ? `€${yuan / 8}` : `¥${yuan}`;
  return <b>{text}</b>;
}
