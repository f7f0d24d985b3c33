export const toOptions = (users) => users;
