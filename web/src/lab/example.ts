/** From the project's generator. Every strategy meets a dead end on the way to its solution. */
export const EXAMPLE = "9....7..1.4.6..2....7....8..9.28...4.........2...54.3..7....4....3..8.2.5..4....6";
