const actions = [1, 2].map((by) => ({ type: 'add', by }));

export const queue: { type: 'add'; by: number }[] = actions;
