import { expect, requirement, screen, user } from 'check';
import styles from './Step.css';

const { step, current, 'has-error': hasError } = styles;

function expectClasses(name, classes) {
  expect(
    [...screen.getByText(name).classList].sort(),
    `the classes of ${name}`,
  ).toEqual(classes.sort());
}

requirement('At first, the later steps are muted', () => {
  expectClasses('Address', [step, current]);
  expectClasses('Delivery', [step, 'ui-muted']);
  expectClasses('Payment', [step, 'ui-muted']);
});

requirement('Next moves the classes on', async () => {
  await user.click(screen.getByText('Next'));
  expectClasses('Address', [step]);
  expectClasses('Delivery', [step, current]);
});

requirement('Only the current step fails', async () => {
  await user.click(screen.getByText('Make it fail'));
  expectClasses('Delivery', [step, current, hasError]);
  expectClasses('Address', [step]);
  expectClasses('Payment', [step, 'ui-muted']);
});
