import { buildSchema, execute } from 'graphql';
import { Books } from './books.graphql';
import sdl from './schema.graphql';

const rootValue = { books: [{ title: 'Middlemarch' }] };
const result = execute({ schema: buildSchema(sdl), document: Books, rootValue });

document.querySelector('#schema').textContent = sdl;
document.querySelector('#result').textContent = JSON.stringify(result);
