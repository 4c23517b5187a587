/** The order of an image. The user's code is first for the reader, and what traces leave out is last, in one site. */
export const Rank = { start: 0, user: 1, library: 2, untraced: 3, stub: 4 } as const;
