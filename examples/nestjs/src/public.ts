import { applyDecorators } from '@nestjs/common';
import { Extensions, Field, ObjectType } from '@nestjs/graphql';
import type { FieldOptions, ObjectTypeOptions, ReturnTypeFunc } from '@nestjs/graphql';

const Public = () => Extensions({ directives: { public: {} } });

/** `@Field`, open to everyone. */
export function PublicField(type: ReturnTypeFunc, options?: FieldOptions): PropertyDecorator {
  return applyDecorators(Field(type, options), Public());
}

/** `@ObjectType`, with every field open to everyone. */
export function PublicObjectType(options: ObjectTypeOptions = {}): ClassDecorator {
  return applyDecorators(ObjectType(options), Public());
}
