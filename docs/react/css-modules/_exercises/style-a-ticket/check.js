import { assert, expect, requirement } from 'check';
import styles from './Ticket.less';

const looks = (selector, property) =>
  [...document.querySelectorAll(selector)].map(
    (element) => getComputedStyle(element)[property],
  );

// Borders are rounded to the screen's pixels, so compare with one that went through the same.
function drawn(width) {
  const sample = document.createElement('div');
  sample.style.border = `${width} solid`;
  document.body.append(sample);
  const { borderTopWidth } = getComputedStyle(sample);
  sample.remove();
  return borderTopWidth;
}

requirement('Every ticket has the shared styles', () => {
  expect(looks('article', 'padding'), 'the paddings').toEqual([
    '8px',
    '8px',
    '8px',
  ]);
  expect(
    looks('article h3', 'fontSize'),
    "the headings' sizes",
  ).toEqual(['14px', '14px', '14px']);
  assert(
    !document.querySelector('article[style], article [style]'),
    'Put the styles in the sheet, not in a style attribute.',
  );
});

requirement('The priority changes the look', () => {
  expect(
    looks('article', 'borderTopWidth'),
    'the borders of high, normal and low',
  ).toEqual(['3px', '1px', '1px'].map(drawn));
  expect(
    looks('article', 'opacity'),
    'the opacities of high, normal and low',
  ).toEqual(['1', '1', '0.6']);
});

requirement('The sheet is used as a module', () => {
  const generated = Object.values(styles).flatMap((names) =>
    names.split(' '),
  );
  assert(
    generated.some(
      (name) =>
        document.getElementsByClassName(name).length > 0,
    ),
    'No element has a generated class name. Import Ticket.less with a name, and take the classes from that object.',
  );
});

requirement('The rest of the page is unchanged', () => {
  assert(
    !looks('header h3', 'fontSize').includes('14px'),
    'The rule for h3 also reaches the heading “Help desk”.',
  );
  assert(
    looks('header *', 'borderTopWidth').every(
      (width) => width === '0px',
    ) &&
      looks('header *', 'opacity').every(
        (opacity) => opacity === '1',
      ),
    'Your rules also reach the line about the waiting time. Is the sheet imported as a module?',
  );
});
