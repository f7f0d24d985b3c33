/** An error whose message is already written for the reader. */
export class Failure extends Error {}
