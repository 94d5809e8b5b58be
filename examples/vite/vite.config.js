import sdlkit from 'sdlkit/vite';

export default {
  plugins: [sdlkit({ minify: true, filter: { exclude: ['@internal'] } })],
  build: { sourcemap: true },
};
