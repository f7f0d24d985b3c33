// A real app would read this from localStorage.
export default { theme: 'dark' };
