import { makeForm } from './form';

const form = makeForm('Sign up', ['email', 'password']);

console.log(form.name);
if (form.errorFor) console.log(form.errorFor('email'));
if (form.steps) console.log(form.steps().next());
