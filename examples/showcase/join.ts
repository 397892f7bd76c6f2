interface Trip { from: string; to: string }
interface Forecast { rain: boolean }
interface Fare { cents: number }

declare function loadTrip(id: string): Promise<Trip>;
declare function loadForecast(town: string): Promise<Forecast>;
declare function loadFares(id: string): Promise<Fare[]>;

const cheapest = loadFares('t-1').then((fares) => Math.min(...fares.map((fare) => fare.cents)));

export const summary = Promise.all([
  loadTrip('t-1').then((trip) => trip.to),
  loadForecast('Leith'),
  cheapest,
])
  .then(([town, forecast, cents]) => ({ town, umbrella: forecast.rain, cents }))
  .then((plan) => JSON.stringify(plan));
