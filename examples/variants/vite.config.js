import decant from 'decant-imports/vite';

export default { plugins: [decant()] };
