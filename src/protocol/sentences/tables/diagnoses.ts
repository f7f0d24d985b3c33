/** Each is `diagnosis.ID.FORM`: what happened, then how to fix it. Code goes in backticks. */
export const DIAGNOSES = {} as const;
