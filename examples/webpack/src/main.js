import { buildSchema, execute } from 'graphql';
import { Forecast } from './forecast.graphql';
import sdl from './schema.graphql';

const rootValue = { forecast: { celsius: -4.5 } };
const result = execute({ schema: buildSchema(sdl), document: Forecast, rootValue });

console.log(sdl);
console.log(JSON.stringify(result));
