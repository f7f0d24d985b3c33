import { connect } from 'dva';

const offices = {
  Hangzhou: 'Asia/Shanghai',
  Berlin: 'Europe/Berlin',
  Toronto: 'America/Toronto',
};

const timeIn = (timeZone, now) =>
  new Date(now).toLocaleTimeString('en-GB', { timeZone });

function Clock({ now }) {
  return (
    <table>
      <tbody>
        {Object.entries(offices).map(([city, zone]) => (
          <tr key={city}>
            <th>{city}</th>
            <td>{timeIn(zone, now)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export default connect(({ clock }) => ({ now: clock }))(Clock);
