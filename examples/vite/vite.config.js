import sdlkit from 'sdlkit/vite';

export default {
  plugins: [sdlkit({ audience: 'public' })],
  build: { sourcemap: true },
};
