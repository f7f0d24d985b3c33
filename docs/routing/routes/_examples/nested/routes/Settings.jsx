import { NavLink, Redirect, Route, Switch } from 'dva/router';

const Profile = () => <p>Mei Lin, Hangzhou</p>;
const Password = () => <p>Last changed in March</p>;

export default function Settings() {
  return (
    <>
      <h2>Settings</h2>
      <nav>
        <NavLink to="/settings/profile">Profile</NavLink>
        <NavLink to="/settings/password">Password</NavLink>
      </nav>
      <Switch>
        <Route path="/settings/profile" component={Profile} />
        <Route path="/settings/password" component={Password} />
        <Redirect to="/settings/profile" />
      </Switch>
    </>
  );
}
