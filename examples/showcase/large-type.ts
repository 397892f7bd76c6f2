import { z } from 'zod';

const address = z.object({ street: z.string(), town: z.string(), postcode: z.string().optional() });

export const customer = z
  .object({
    id: z.number(),
    name: z.string(),
    password: z.string(),
    billing: address,
    deliveries: z.array(address),
    plan: z.enum(['free', 'team', 'company']),
  })
  .extend({ tags: z.array(z.string()), joined: z.date() })
  .omit({ password: true })
  .partial({ tags: true })
  .parse({});
