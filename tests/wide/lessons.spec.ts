import { SAMPLE_LESSONS, testPagesOf } from '../browser/lessonPages';
import { siteLessons } from '../support/siteLessons';

testPagesOf(siteLessons.filter((lesson) => !SAMPLE_LESSONS.includes(lesson)));
