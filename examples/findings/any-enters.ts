export const title = fetch('/book')
  .then((reply) => reply.json())
  .then((book) => book.titel);
