export default {
  mode: 'production',
  target: 'node',
  devtool: 'source-map',
  entry: './src/main.js',
  output: { filename: 'main.cjs', module: false },
  module: {
    rules: [
      {
        test: /\.(graphqls?|gql)$/i,
        loader: 'sdlkit/webpack',
        options: { audience: 'public' },
      },
    ],
  },
};
