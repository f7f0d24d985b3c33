export const toOptions = (users) =>
  users
    .filter((user) => {
      user.active;
    })
    .map((user) => ({ value: user.id, label: user.name }));
