/** The parser is fetched when it is first needed. If it does not arrive, there is less to offer this time. */
export const loadOutline = (): Promise<typeof import('../../../../analysis/outline') | undefined> =>
  import('../../../../analysis/outline').catch(() => undefined);
