import { Refusal } from '../core/failures';
import type { Resource } from '../core/types';
import { demand, fieldsOf, isText } from './support/input';

const CODE = '246810';

/** A route that wants a second proof of identity before it acts. Each token is good for one request. */
export const transfers: Resource = () => {
  const tokens = new Set<unknown>();
  let issued = 0;
  let lastId = 0;
  let balance = 1000;

  return {
    routes: {
      'GET /api/balance': (_request, response) => response.json({ balance }),
      'POST /api/verify': (request, response) => {
        if (String(fieldsOf(request).code) !== CODE)
          throw new Refusal(400, 'WRONG_CODE', 'That code is wrong');
        const token = `verified-${++issued}`;
        tokens.add(token);
        response.json({ token });
      },
      'POST /api/transfers': (request, response) => {
        const { to, amount: written, verifyToken } = fieldsOf(request);
        const amount = Number(written);
        demand({
          to: !isText(to) && 'Say who the money is for',
          amount: !(amount > 0) && 'The amount must be more than 0',
        });
        if (amount > balance) throw new Refusal(400, 'LOW_BALANCE', `Your balance is only ${balance}`);
        if (!tokens.delete(request.get('x-verify-token') ?? verifyToken)) {
          throw new Refusal(400, 'VERIFICATION_REQUIRED', 'Enter the code that we sent you', { hint: CODE });
        }
        balance -= amount;
        response.status(201).json({ id: ++lastId, to, amount, balance });
      },
    },
  };
};
