declare function get<Body = any>(url: string): Promise<Body>;

export const title = get('/book').then((book) => book.titel);
