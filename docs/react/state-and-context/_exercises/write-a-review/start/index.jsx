import dva from 'dva';
import reviews from './models/reviews';
import ReviewForm from './ReviewForm';
import Reviews from './Reviews';

const app = dva();
app.model(reviews);
app.router(() => (
  <>
    <ReviewForm product="Green tea" />
    <ReviewForm product="Clay teapot" />
    <Reviews />
  </>
));
app.start('#root');
