import { startHelp } from './help';

// The other team's page.
document.getElementById('root').innerHTML = `
  <h2>Check out</h2>
  <fieldset><legend>Where to?</legend>
    <div id="address-help"></div>
  </fieldset>
  <fieldset><legend>How will you pay?</legend>
    <div id="payment-help"></div>
  </fieldset>`;

startHelp('#address-help', '/delivery');
startHelp('#payment-help', '/cards');
