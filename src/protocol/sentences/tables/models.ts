/** Models that are run without their app. */
export const MODELS = {} as const;
