import { Extensions, Field, Int, ObjectType, Query, Resolver } from '@nestjs/graphql';
import { PublicField, PublicObjectType } from './public.js';

@PublicObjectType()
export class Address {
  @Field()
  city!: string;
}

@ObjectType()
export class Shop {
  @PublicField(() => String)
  name!: string;

  @PublicField(() => Address)
  address!: Address;

  // Not marked, so it is denied. So is any field that someone adds and forgets to think about.
  @Field(() => Int)
  revenue!: number;

  // The audience "public" does not have this field at all.
  @Field(() => Int)
  @Extensions({ directives: { internal: {} } })
  riskScore!: number;
}

@Resolver(() => Shop)
export class ShopResolver {
  @Query(() => Shop)
  shop(): Shop {
    return { name: 'Corner Books', address: { city: 'Leeds' }, revenue: 125_000, riskScore: 3 };
  }
}
