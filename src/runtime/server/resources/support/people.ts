/** Invented people. A person's id is their place in this list, from 1. */
export const PEOPLE = [
  'Mei Lin', 'Omar Haddad', 'Sofia Rossi', 'Kenji Sato', 'Amara Okafor', 'Lucas Meyer', 'Priya Nair',
  'Diego Vargas', 'Hana Novak', 'Wei Zhang', 'Ingrid Berg', 'Tariq Aziz', 'Chloe Martin', 'Jun Park',
  'Elena Petrova', 'Noah Fischer', 'Yara Costa', 'Lei Wang', 'Maya Cohen', 'Sam Whitaker', 'Linh Tran',
  'Marek Zielinski', 'Zoe Adler',
]; // prettier-ignore

export const usernameOf = (name: string): string => name.replace(/ .*/, '').toLowerCase();
