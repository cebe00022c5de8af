export const statuses = ['published', 'unlisted', 'draft', 'review', 'archived'] as const;
export type Status = (typeof statuses)[number];
