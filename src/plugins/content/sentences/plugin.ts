import type { LoadContext, Plugin } from '@docusaurus/types';
import { SENTENCES } from '../../../protocol/sentences/catalogue';
import type { Sentences } from '../../../protocol/sentences/say';

const mapValues = <From, To>(
  record: Readonly<Record<string, From>>,
  change: (value: From, key: string) => To,
) => Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value, key)]));

/** Lists the sentences for a frame's facts in `write-translations`, and gives the page those of its language. */
export default function sentencesPlugin({ codeTranslations }: LoadContext): Plugin<Sentences> {
  return {
    name: 'sentences',
    loadContent: () => SENTENCES,
    getTranslationFiles: ({ content }) => [
      { path: 'sentences', content: mapValues(content, (message) => ({ message })) },
    ],
    translateContent: ({ content, translationFiles: [file] }) =>
      mapValues(content, (english, id) => {
        const translated = file?.content[id]?.message ?? english;
        // A team may have its translation of a sentence in code.json.
        return translated === english ? (codeTranslations[id] ?? english) : translated;
      }),
    async contentLoaded({ content, actions }) {
      await actions.createData('sentences.json', content);
    },
  };
}
