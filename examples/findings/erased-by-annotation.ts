export const rows: { id: number }[] = [1, 2].map((id) => ({ id, label: `#${id}` }));
