/** What the practice server says of a request or a mock file. */
export const SERVER = {} as const;
