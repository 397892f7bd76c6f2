export const words = [1, 2].map(String).flatMpa((word) => [word]);
