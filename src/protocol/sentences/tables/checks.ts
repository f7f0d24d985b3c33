/** Why a requirement or a test failed. */
export const CHECKS = {} as const;
