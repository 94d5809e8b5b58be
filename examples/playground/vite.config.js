export default {
  base: './',
  // Only the worker imports these, and Vite would otherwise reload the page when it first meets them.
  optimizeDeps: { include: ['graphql'] },
  build: { chunkSizeWarningLimit: 800 },
};
