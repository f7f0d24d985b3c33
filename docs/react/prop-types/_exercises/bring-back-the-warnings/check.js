import {
  allow,
  assert,
  expect,
  requirement,
  texts,
  warnings,
} from 'check';
import PropTypes from 'prop-types';
import { Component } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { checked } from './checked';

allow({ warns: 'Failed prop type' });

class Badge extends Component {
  static propTypes = { count: PropTypes.number.isRequired };

  render() {
    return (
      <b>
        {this.props.children}: {this.props.count}
      </b>
    );
  }
}

requirement('The lines are still drawn', () => {
  expect(texts('p')[0], 'the first line').toBe(
    'Green tea: ¥15',
  );
  expect(texts('p')[1], 'the second line').toContain(
    'Clay teapot',
  );
});

requirement('It tests any component, on every render', () => {
  const Checked = checked(Badge);
  const box = document.createElement('div');
  const root = createRoot(box);
  const warningsFor = (count) => {
    const before = warnings().length;
    flushSync(() =>
      root.render(<Checked count={count}>Inbox</Checked>),
    );
    return warnings().slice(before);
  };
  expect(warningsFor(2), 'the warnings for good props').toEqual(
    [],
  );
  expect(box.textContent, 'the text of a checked Badge').toBe(
    'Inbox: 2',
  );
  const [warning] = warningsFor('3');
  assert(
    warning,
    'A Badge was drawn again with a string as its count, and nothing warned.',
  );
  assert(
    /`count`.*`Badge`/.test(warning),
    `The warning should name count and Badge. It says: ${warning}`,
  );
});
