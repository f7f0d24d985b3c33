import { useDispatch } from 'dva';
import { useState } from 'react';

export default function NewUser() {
  const dispatch = useDispatch();
  const [name, setName] = useState('Ines Duarte');
  const type = (event) => setName(event.target.value);
  const save = () => dispatch({ type: 'users/create', name });
  return (
    <>
      <label>
        Name <input value={name} onChange={type} />
      </label>
      <button onClick={save} disabled={!name.trim()}>
        Save
      </button>
    </>
  );
}
