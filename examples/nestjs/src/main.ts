import { Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { GraphQLModule } from '@nestjs/graphql';
import { MercuriusDriver } from '@nestjs/mercurius';
import type { MercuriusDriverConfig } from '@nestjs/mercurius';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { loadAudiences } from 'sdlkit/config';
import { applyOptions, guardFields } from 'sdlkit/schema';
import { ShopResolver } from './shops.js';

// The audiences are in graphql.config.yml. One that is not there stops the server from starting.
const audiences = await loadAudiences();
const audience = audiences[process.env.AUDIENCE ?? 'public'];

@Module({
  imports: [
    GraphQLModule.forRoot<MercuriusDriverConfig>({
      driver: MercuriusDriver,
      autoSchemaFile: true,
      transformSchema: (schema) => applyOptions(guardFields(schema), audience),
      // A real server verifies a session here.
      context: ({ headers }) => ({
        user: headers.authorization === 'Bearer example' ? { id: 1 } : undefined,
      }),
    }),
  ],
  providers: [ShopResolver],
})
class AppModule {}

const app = await NestFactory.create(AppModule, new FastifyAdapter(), { logger: ['error'] });
await app.listen(Number(process.env.PORT ?? 4000), '127.0.0.1');
console.log(await app.getUrl());
