import dva from 'dva';
import files from './models/files';
import mail from './models/mail';
import Mail from './Mail';

const app = dva({ onError: (error) => console.error(error) });
app.model(files);
app.model(mail);
app.router(() => <Mail />);
app.start('#root');
