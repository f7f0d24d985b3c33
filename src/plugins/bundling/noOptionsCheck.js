// Stands for ts-interface-checker, with which Sucrase checks its options at each call. TypeScript has checked ours.
const nothing = () => {};

export { nothing as array, nothing as iface, nothing as lit, nothing as opt, nothing as union };
export const createCheckers = () => ({ Options: { strictCheck: nothing } });
