import decant from 'decant-imports/webpack';
import HtmlPlugin from 'html-webpack-plugin';

export default {
  entry: './src/main.js',
  output: { clean: true },
  plugins: [decant(), new HtmlPlugin({ title: 'Sales' })],
};
