// The little that the game says about the lab. It is apart from lab.ts, so that players do not download the rest.
export const labDoor = {
  menuItem: "Solver lab",
  loading: "Loading the lab…",
  failed: "The lab could not be loaded. It needs a connection the first time, and works offline after that.",
};
