import Translate from '@docusaurus/Translate';
import { useState, type CSSProperties, type ReactNode } from 'react';
import type { LessonNode } from '../../../protocol/course/graph';
import { CARD, type HomeData, type MapLayout } from '../../../protocol/course/map';
import { useStanding } from '../progress/useStanding';
import { useLessons } from '../../../kit/site/useLessons';
import { AreaCard } from './AreaCard';
import { Caption } from './Caption';
import { Edges } from './Edges';
import styles from './KnowledgeMap.module.css';
import { Legend } from './Legend';
import { MapNode } from './MapNode';
import { spotlightOn } from './spotlight';

const measuresOf = ({ wide, narrow }: MapLayout): CSSProperties =>
  ({
    '--wide-width': wide.width,
    '--narrow-width': narrow.width,
    '--card-width': CARD.width,
    '--header': CARD.header,
    '--footer': CARD.footer,
    '--dot-x': CARD.dotX,
    '--label-x': CARD.labelX,
    '--font-size': CARD.fontSize,
    '--line-height': CARD.lineHeight,
  }) as CSSProperties;

/** One list of links, which the style sheets lay out as a drawing in five columns or three, or leave a list. */
export function KnowledgeMap({ data }: { data: HomeData }): ReactNode {
  const { layout, lessonDescriptions, areaDescriptions } = data;
  const { areas, lessons } = useLessons();
  const standing = useStanding();
  const [pointed, setPointed] = useState<LessonNode>();
  const [focused, setFocused] = useState<LessonNode>();
  const chosen = pointed ?? focused;
  const spotlight = chosen && spotlightOn(chosen, lessons);

  function focus(lesson: LessonNode | undefined): void {
    // The keyboard takes over from a pointer that was left lying on the map.
    if (lesson) setPointed(undefined);
    setFocused(lesson);
  }

  return (
    <section aria-labelledby="map">
      <div className={styles.top}>
        <h2 id="map">
          <Translate id="map.title">The map</Translate>
        </h2>
        <Legend hasPath={standing.path !== undefined} />
      </div>
      <div className={styles.sheet}>
        <div className={styles.canvas} style={measuresOf(layout)} data-tracing={chosen?.id}>
          <Edges arrangement={layout.wide} className={styles.wide} spotlight={spotlight} />
          <Edges arrangement={layout.narrow} className={styles.narrow} spotlight={spotlight} />
          {areas.map((area, index) => (
            <AreaCard
              key={area.id}
              area={area}
              description={areaDescriptions[area.id]}
              index={index}
              layout={layout}
            >
              {lessons
                .filter((lesson) => lesson.area === area.id)
                .map((lesson) => (
                  <MapNode
                    key={lesson.id}
                    lesson={lesson}
                    height={layout.rowHeights[lesson.id]}
                    standing={standing}
                    light={spotlight && (spotlight.onLesson(lesson.id) ?? 'dim')}
                    onPoint={setPointed}
                    onFocus={focus}
                  />
                ))}
            </AreaCard>
          ))}
        </div>
        <Caption lesson={chosen} description={chosen && lessonDescriptions[chosen.id]} />
      </div>
    </section>
  );
}
