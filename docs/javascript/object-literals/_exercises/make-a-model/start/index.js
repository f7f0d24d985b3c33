import dva from 'dva';
import { makeSwitch } from './switch';

const app = dva();
app.model(makeSwitch('dialog', 'open', 'close'));
app.model(makeSwitch('player', 'play', 'pause'));
app.router(() => null);
app.start();

function send(type) {
  app._store.dispatch({ type });
  const state = app._store.getState();
  console.log(type, {
    dialog: state.dialog,
    player: state.player,
  });
}

send('dialog/open');
send('player/toggle');
send('player/pause');
