import Link from '@docusaurus/Link';
import Translate from '@docusaurus/Translate';
import codeTranslations from '@generated/codeTranslations';
import type { ReactNode } from 'react';
import { useLessons } from '../../../kit/site/useLessons';
import type { SourceLocation } from '../../../protocol/location';
import type { EventOf } from '../../../protocol/messages';
import styles from './DiagnosisNote.module.css';

interface Props {
  diagnosis: EventOf<'diagnosis'>;
  onReveal(location: SourceLocation): void;
}

/** The message in the page's language. It is split at its backticks first, so the reader's names stay plain text. */
function wordsOf({ id, form, message, values }: EventOf<'diagnosis'>): ReactNode[] {
  // Looked up directly, because `translate` is for ids that the build can see in the source.
  const template = codeTranslations[`diagnosis.${id}.${form}`] ?? message;
  return template.split('`').map((part, index) => {
    const text = part.replace(
      /\{(\w+)\}/g,
      (whole, name: string) => (Object.hasOwn(values, name) && values[name]) || whole,
    );
    return index % 2 === 0 ? (
      text
    ) : (
      <code key={index} translate="no">
        {text}
      </code>
    );
  });
}

export function DiagnosisNote({ diagnosis, onReveal }: Props): ReactNode {
  const { id, topic, location } = diagnosis;
  const lesson = useLessons().lessons.find(({ covers }) => covers.includes(topic));
  return (
    <div className={styles.note} data-diagnosis={id}>
      <svg className={styles.icon} width="16" height="16" viewBox="0 0 16 16" aria-hidden>
        <path d="M6 11.5v-.7c0-.9-2.25-1.9-2.25-4.55a4.25 4.25 0 0 1 8.5 0C12.25 8.9 10 9.9 10 10.8v.7zM6.5 14h3" />
      </svg>
      <p className={styles.message}>{wordsOf(diagnosis)}</p>{' '}
      <div className={styles.actions}>
        {location && (
          <button type="button" className={styles.location} translate="no" onClick={() => onReveal(location)}>
            {`${location.file}:${location.line}`}
          </button>
        )}{' '}
        {lesson && (
          <Link className={styles.lesson} to={lesson.url}>
            <Translate id="inspector.diagnoses.lesson" values={{ title: lesson.label }}>
              {'Lesson: {title}'}
            </Translate>
          </Link>
        )}
      </div>
    </div>
  );
}
