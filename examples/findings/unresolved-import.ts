import { tidy } from './no-such-file';

export const names = [' Ada '].map(tidy);
