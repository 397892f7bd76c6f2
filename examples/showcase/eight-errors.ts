import { Context, Effect } from 'effect';

class NoSession { readonly _tag = 'NoSession' }
class Expired { readonly _tag = 'Expired' }
class NoAccount { readonly _tag = 'NoAccount' }
class Frozen { readonly _tag = 'Frozen' }
class BadAmount { readonly _tag = 'BadAmount' }
class OverLimit { readonly _tag = 'OverLimit' }
class BankDown { readonly _tag = 'BankDown' }
class MailBounced { readonly _tag = 'MailBounced' }

interface Session { user: string }
interface Account { iban: string }
interface Transfer { cents: number }
interface Receipt { reference: string }
class Ledger extends Context.Service<Ledger, { open: boolean }>()('Ledger') {}
class Mailer extends Context.Service<Mailer, { from: string }>()('Mailer') {}

declare const session: Effect.Effect<Session, NoSession | Expired>;
declare function findAccount(session: Session): Effect.Effect<Account, NoAccount | Frozen, Ledger>;
declare function prepare(account: Account): Effect.Effect<Transfer, BadAmount | OverLimit>;
declare function send(transfer: Transfer): Effect.Effect<Receipt, BankDown, Ledger>;
declare function notify(receipt: Receipt): Effect.Effect<void, MailBounced, Mailer>;

export const payment = session.pipe(
  Effect.flatMap(findAccount),
  Effect.flatMap(prepare),
  Effect.flatMap(send),
  Effect.tap(notify),
  Effect.catchTag('MailBounced', () => Effect.succeed(null)),
  Effect.provideService(Ledger, { open: true }),
);
