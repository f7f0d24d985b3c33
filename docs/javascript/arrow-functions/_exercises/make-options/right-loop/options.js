export const toOptions = (users) => {
  const options = [];
  for (const { id, name, active } of users) {
    if (active) options.push({ value: id, label: name });
  }
  return options;
};
