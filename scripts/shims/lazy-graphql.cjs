// Stands for graphql in the CommonJS build. Loading graphql takes longer than most runs of the
// command, and most runs never call it. So it is loaded when one of its exports is first read.
let graphql;

function get(_, name) {
  graphql ??= require('graphql');
  // From now on the export is an own property, and reading it costs nothing.
  Object.defineProperty(module.exports, name, { value: graphql[name] });
  return graphql[name];
}

module.exports = Object.create(new Proxy({}, { get }), { __esModule: { value: true } });
