import Link from '@docusaurus/Link';
import Translate from '@docusaurus/Translate';
import type { ReactNode } from 'react';
import { sentences } from '../../../kit/site/sentences';
import { useLessons } from '../../../kit/site/useLessons';
import type { SourceLocation } from '../../../protocol/location';
import type { EventOf } from '../../../protocol/messages';
import { Icon } from '../../../kit/controls/Icon';
import styles from './DiagnosisNote.module.css';

interface Props {
  diagnosis: EventOf<'diagnosis'>;
  onReveal(location: SourceLocation): void;
}

/** The message in the page's language. It is split at its backticks first, so the reader's names stay plain text. */
function wordsOf({ id, form, values }: EventOf<'diagnosis'>): ReactNode[] {
  const template = sentences[`diagnosis.${id}.${form}`] ?? id;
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
      <Icon name="bulb" size="medium" className={styles.icon} />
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
