export default function SignUp(props) {
  return <p>The sign-up box goes here.</p>;
}
