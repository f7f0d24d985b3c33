import { translate } from '@docusaurus/Translate';
import type { ReactNode } from 'react';
import type { Exchange, LoggedRequest, LoggedSocket } from '../log/NetworkLog';
import { Details } from '../parts/Details';
import { Fact } from '../parts/Fact';
import parts from '../parts/parts.module.css';
import styles from './network.module.css';
import { prettyBody, summarize } from './summarize';

type TextFact = [name: string, text: string | undefined];

const SOCKET_SIGNS = { connecting: '…', open: '✓', sent: '↑', received: '↓', closed: '✕' };

const headerLines = (headers: Record<string, string> = {}): string =>
  Object.entries(headers)
    .map(([name, value]) => `${name}: ${value}`)
    .join('\n');

function requestFacts({ started, settled }: LoggedRequest): TextFact[] {
  const status =
    settled?.status === undefined ? settled?.reason : `${settled.status} ${settled.statusText ?? ''}`;
  return [
    [translate({ id: 'inspector.network.status', message: 'Status' }), status],
    [translate({ id: 'inspector.network.sent', message: 'Sent' }), started.body && prettyBody(started.body)],
    [translate({ id: 'inspector.network.sentHeaders', message: 'Headers' }), headerLines(started.headers)],
    [
      translate({ id: 'inspector.network.answer', message: 'Answer' }),
      settled?.body && prettyBody(settled.body),
    ],
    [translate({ id: 'inspector.network.answerHeaders', message: 'Headers' }), headerLines(settled?.headers)],
  ];
}

function socketFacts({ steps }: LoggedSocket): TextFact[] {
  const lines = steps.map(({ step, data }) => `${SOCKET_SIGNS[step]} ${data ?? step}`);
  return [[translate({ id: 'inspector.network.messages', message: 'Messages' }), lines.join('\n')]];
}

export function ExchangeDetails({ exchange, onClose }: { exchange: Exchange; onClose(): void }): ReactNode {
  const { method, url } = summarize(exchange);
  const facts = exchange.kind === 'request' ? requestFacts(exchange) : socketFacts(exchange);
  return (
    <Details
      heading={
        <b className={parts.code} translate="no">
          {method} {url}
        </b>
      }
      onClose={onClose}
    >
      {facts.map(
        ([name, text], index) =>
          text && (
            <Fact key={index} name={name}>
              <div className={styles.body} translate="no">
                {text}
              </div>
            </Fact>
          ),
      )}
    </Details>
  );
}
