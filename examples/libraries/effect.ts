import { Effect } from 'effect';

interface Basket { items: string[] }
interface Receipt { total: number }
interface Till { readonly till: true }
class NoBasket { readonly _tag = 'NoBasket' }
class CardDeclined { readonly _tag = 'CardDeclined' }

declare function loadBasket(id: string): Effect.Effect<Basket, NoBasket>;
declare function charge(basket: Basket): Effect.Effect<Receipt, CardDeclined, Till>;

export const total = loadBasket('b-17').pipe(
  Effect.flatMap(charge),
  Effect.map((receipt) => receipt.total),
  Effect.catchTag('NoBasket', () => Effect.succeed(0)),
);
