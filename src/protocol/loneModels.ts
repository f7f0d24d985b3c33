import * as v from 'valibot';
import { WordsSchema } from './sentences/schema';

const ActionChoiceSchema = v.object({
  namespace: v.string(),
  type: v.string(),
  kind: v.picklist(['reducer', 'effect']),
});

export const LONE_MODEL_EVENTS = [
  /** Models have started without their app. */
  v.object({
    type: v.literal('models-started'),
    namespaces: v.array(v.string()),
    actions: v.array(ActionChoiceSchema),
  }),
  /** What has come of the latest `dispatch-written`, so far. */
  v.object({ type: v.literal('dispatch-result'), text: WordsSchema, isFault: v.boolean() }),
] as const;

export type ActionChoice = v.InferOutput<typeof ActionChoiceSchema>;

/** The dispatch form's fields, as the reader wrote them. */
export interface WrittenAction {
  type: string;
  payload: string;
  others: string;
}

export type LoneModelCommand = { type: 'dispatch-written'; written: WrittenAction };
