console.log('locale.js is running');

export const LOCALE = 'en-GB';
